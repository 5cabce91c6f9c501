// SPDX-License-Identifier: GPL-2.0
/*
 * A backlight made of LEDs that belong to another driver.
 *
 * That driver may come late, or never, and the text must not wait for it. So
 * the node that names the LEDs gets a device of its own. The driver core retries its
 * probe until the LEDs are there, and unbinds it before they go.
 */

#include <linux/math64.h>
#include <linux/property.h>

#include "kinds.h"

#define LEDS_NAME	"gpiolcd-leds"

/**
 * struct gpiolcd_leds - the LEDs that a display names
 * @backlight: the backlight that they are
 * @pdev: the device that is bound while they can be used
 * @count: 1, or 3 for red, green and blue
 * @leds: the LEDs, while @pdev is bound
 */
struct gpiolcd_leds {
	struct gpiolcd_backlight *backlight;
	struct platform_device *pdev;
	unsigned int count;
	struct led_classdev *leds[GPIOLCD_BACKLIGHT_COLORS];
};

static unsigned int leds_brightness(const struct led_classdev *led, unsigned int index,
				    const struct gpiolcd_backlight_output *output)
{
	u8 part = gpiolcd_hardware_part(output, index);

	if (led->max_brightness > 1)
		return DIV_ROUND_UP_ULL((u64)led->max_brightness * output->level * part,
					GPIOLCD_BACKLIGHT_MAX * U8_MAX);

	/* An LED that cannot be dimmed is on if its part is at least half of the largest. */
	return output->level && 2 * part >= max3(gpiolcd_hardware_part(output, 0),
						 gpiolcd_hardware_part(output, 1),
						 gpiolcd_hardware_part(output, 2));
}

static int leds_set_each(struct gpiolcd_leds *leds, const struct gpiolcd_backlight_output *output)
{
	unsigned int i;

	for (i = 0; i < leds->count; i++) {
		struct led_classdev *led = leds->leds[i];
		unsigned int brightness = leds_brightness(led, i, output);
		int ret = led_set_brightness_sync(led, brightness);

		/* That call refuses an LED that never sleeps, and one that is blinking. */
		if (ret == -ENOTSUPP || ret == -EBUSY)
			led_set_brightness(led, brightness);
		else if (ret)
			return ret;
	}

	return 0;
}

/* The driver of an LED chip wakes it again only once all of its LEDs have been off. */
static int leds_set(void *leds, const struct gpiolcd_backlight_output *output)
{
	static const struct gpiolcd_backlight_output dark;
	int ret = output->power_lost ? leds_set_each(leds, &dark) : 0;

	return ret ?: leds_set_each(leds, output);
}

static const struct gpiolcd_backlight_ops leds_ops = {
	.set = leds_set,
	.needs_repair = true,
};

static const struct gpiolcd_backlight_hardware leds_absent;

static struct gpiolcd_leds *leds_of(struct device *dev)
{
	return *(struct gpiolcd_leds **)dev_get_platdata(dev);
}

static void leds_stop_using(void *data)
{
	struct gpiolcd_leds *leds = data;

	gpiolcd_backlight_use(leds->backlight, &leds_absent);
}

static int leds_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct gpiolcd_leds *leds = leds_of(dev);
	struct gpiolcd_backlight_hardware hardware = {
		.ops = &leds_ops,
		.data = leds,
		.capabilities = GPIOLCD_CAP_BACKLIGHT,
	};
	unsigned int i;

	for (i = 0; i < leds->count; i++) {
		struct led_classdev *led = devm_of_led_get(dev, i);

		if (IS_ERR(led))
			return dev_err_probe(dev, PTR_ERR(led), "cannot get LED %u of leds\n", i);
		if (!device_link_add(dev, led->dev->parent, DL_FLAG_AUTOPROBE_CONSUMER))
			return dev_err_probe(dev, -EINVAL, "cannot link to LED %u of leds\n", i);
		leds->leds[i] = led;
	}

	if (leds->leds[0]->max_brightness > 1)
		hardware.capabilities |= GPIOLCD_CAP_DIMMING;
	if (leds->count == GPIOLCD_BACKLIGHT_COLORS)
		hardware.capabilities |= GPIOLCD_CAP_COLOR;

	gpiolcd_backlight_use(leds->backlight, &hardware);
	return devm_add_action_or_reset(dev, leds_stop_using, leds);
}

struct platform_driver gpiolcd_leds_driver = {
	.driver.name = LEDS_NAME,
	.probe = leds_probe,
};

static void leds_remove_device(void *data)
{
	struct gpiolcd_leds *leds = data;

	platform_device_unregister(leds->pdev);
}

static int leds_add_device(struct gpiolcd_backlight *backlight, struct fwnode_handle *node)
{
	int count = fwnode_property_count_u32(node, "leds");
	struct device *dev = backlight->dev;
	struct gpiolcd_leds *leds;
	const struct platform_device_info info = {
		.parent = dev,
		.fwnode = node,
		.name = LEDS_NAME,
		.id = PLATFORM_DEVID_AUTO,
		.data = &leds,
		.size_data = sizeof(struct gpiolcd_leds *),
	};
	int ret;

	if (count != 1 && count != GPIOLCD_BACKLIGHT_COLORS)
		return dev_err_probe(dev, -EINVAL,
				     "leds must name one LED, or a red, a green and a blue\n");
	if (device_property_present(dev, "pwms") || device_property_present(dev, "backlight-gpios"))
		return dev_err_probe(dev, -EINVAL,
				     "give only one of leds, pwms and backlight-gpios\n");

	leds = devm_kzalloc(dev, sizeof(*leds), GFP_KERNEL);
	if (!leds)
		return -ENOMEM;

	leds->backlight = backlight;
	leds->count = count;

	ret = gpiolcd_backlight_register(backlight, &leds_absent);
	if (ret)
		return ret;

	leds->pdev = platform_device_register_full(&info);
	if (IS_ERR(leds->pdev))
		return PTR_ERR(leds->pdev);

	return devm_add_action_or_reset(dev, leds_remove_device, leds);
}

int gpiolcd_leds_add(struct gpiolcd_backlight *backlight)
{
	struct fwnode_handle *node = device_get_named_child_node(backlight->dev, GPIOLCD_LEDS_NODE);
	int ret = leds_add_device(backlight, node);

	fwnode_handle_put(node);
	return ret;
}
