// SPDX-License-Identifier: GPL-2.0
/* Sets the hardware of a backlight: a pin of the bus, a PWM, or another driver's LEDs. */

#include <linux/device.h>
#include <linux/gpiolcd.h>
#include <linux/leds.h>
#include <linux/property.h>
#include <linux/pwm.h>

#include "compat.h"
#include "lamp.h"

/* Returns how many LEDs the display names, or an error that has been logged. */
static int lamp_count_leds(struct device *dev)
{
	struct fwnode_handle *node = device_get_named_child_node(dev, GPIOLCD_LAMP_NODE);
	int count;

	if (!node)
		return 0;

	count = fwnode_property_count_u32(node, "leds");
	fwnode_handle_put(node);

	if (count != 1 && count != GPIOLCD_LAMP_COLORS)
		return dev_err_probe(dev, -EINVAL,
				     "leds must name one LED, or a red, a green and a blue\n");
	if (device_property_present(dev, "pwms") || device_property_present(dev, "backlight-gpios"))
		return dev_err_probe(dev, -EINVAL,
				     "give only one of leds, pwms and backlight-gpios\n");

	return count;
}

/* Find out what lights the display on @bus. Returns 0, or an error that has been logged. */
int gpiolcd_lamp_init(struct gpiolcd_lamp *lamp, struct gpiolcd_bus *bus)
{
	struct device *dev = bus->dev;
	int leds = lamp_count_leds(dev);

	if (leds < 0)
		return leds;

	lamp->bus = bus;
	lamp->color = GPIOLCD_LAMP_WHITE;

	if (leds) {
		lamp->kind = GPIOLCD_LAMP_LEDS;
	} else if (device_property_present(dev, "pwms")) {
		lamp->pwm = devm_pwm_get(dev, NULL);
		if (IS_ERR(lamp->pwm))
			return dev_err_probe(dev, PTR_ERR(lamp->pwm), "cannot get pwms\n");
		lamp->kind = GPIOLCD_LAMP_PWM;
	} else if (bus->has_light) {
		lamp->kind = GPIOLCD_LAMP_ON_BUS;
	}

	return 0;
}

/* Returns the GPIOLCD_CAP_* flags that are about the backlight. */
u32 gpiolcd_lamp_capabilities(const struct gpiolcd_lamp *lamp)
{
	const struct gpiolcd_lamp_leds *named = &lamp->named;

	if (lamp->kind == GPIOLCD_LAMP_ON_BUS)
		return GPIOLCD_CAP_BACKLIGHT;
	if (lamp->kind == GPIOLCD_LAMP_PWM)
		return GPIOLCD_CAP_BACKLIGHT | GPIOLCD_CAP_DIMMING;
	if (!named->count)
		return 0;

	return GPIOLCD_CAP_BACKLIGHT |
	       (named->leds[0]->max_brightness > 1 ? GPIOLCD_CAP_DIMMING : 0) |
	       (named->count == GPIOLCD_LAMP_COLORS ? GPIOLCD_CAP_COLOR : 0);
}

/* A disabled PWM may rest at either level, so it is disabled only to suspend. */
static int lamp_set_pwm(struct pwm_device *pwm, unsigned int level, bool suspended)
{
	struct pwm_state state;

	pwm_init_state(pwm, &state);
	pwm_set_relative_duty_cycle(&state, level, GPIOLCD_BACKLIGHT_MAX);
	state.enabled = !suspended;
	return pwm_apply_might_sleep(pwm, &state);
}

/* How much of @color is red, green or blue. */
static u8 lamp_share(u32 color, unsigned int index)
{
	return color >> BITS_PER_BYTE * (GPIOLCD_LAMP_COLORS - 1 - index);
}

static unsigned int lamp_brightness(const struct gpiolcd_lamp *lamp, unsigned int index,
				    unsigned int level)
{
	unsigned int full = lamp->named.leds[index]->max_brightness;
	u8 share = lamp_share(lamp->color, index);

	if (full > 1)
		return DIV_ROUND_UP_ULL((u64)full * level * share, GPIOLCD_BACKLIGHT_MAX * U8_MAX);

	/* An LED that cannot be dimmed is on if its share is at least half of the largest. */
	return level && 2 * share >= max3(lamp_share(lamp->color, 0), lamp_share(lamp->color, 1),
					  lamp_share(lamp->color, 2));
}

static int lamp_set_leds(const struct gpiolcd_lamp *lamp, unsigned int level)
{
	unsigned int i;

	for (i = 0; i < lamp->named.count; i++) {
		unsigned int brightness = lamp_brightness(lamp, i, level);
		struct led_classdev *led = lamp->named.leds[i];
		int ret = led_set_brightness_sync(led, brightness);

		/* That call refuses an LED that never sleeps, and one that is blinking. */
		if (ret == -ENOTSUPP || ret == -EBUSY)
			led_set_brightness(led, brightness);
		else if (ret)
			return ret;
	}

	return 0;
}

/* @level is 0 to GPIOLCD_BACKLIGHT_MAX. May sleep. */
int gpiolcd_lamp_set(struct gpiolcd_lamp *lamp, unsigned int level, bool suspended)
{
	if (lamp->kind == GPIOLCD_LAMP_ON_BUS)
		return gpiolcd_bus_set_light(lamp->bus, level);
	if (lamp->kind == GPIOLCD_LAMP_PWM)
		return lamp_set_pwm(lamp->pwm, level, suspended);

	return lamp_set_leds(lamp, level);
}
