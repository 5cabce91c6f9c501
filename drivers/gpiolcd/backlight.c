// SPDX-License-Identifier: GPL-2.0
/*
 * The backlight as an LED, switched by the bus or dimmed by a PWM.
 *
 * Every level, whether from sysfs, a trigger or an ioctl, goes through the LED
 * class to backlight_note_level(). The hardware is then set from the latest one,
 * so an older level can never land after a newer.
 */

#include <linux/device.h>
#include <linux/gpiolcd.h>
#include <linux/property.h>
#include <linux/pwm.h>

#include "backlight.h"
#include "compat.h"

#define FLASH_TIME	(4 * HZ)

/* The brightness that the hardware should have now. */
static unsigned int backlight_output(struct gpiolcd_backlight *light)
{
	lockdep_assert_held(&light->lock);

	if (light->suspended)
		return 0;

	return READ_ONCE(light->level) ?: light->flashing * light->led.max_brightness;
}

static int backlight_drive(struct gpiolcd_backlight *light, unsigned int brightness)
{
	struct pwm_state state;

	if (!light->pwm)
		return gpiolcd_bus_set_light(light->bus, brightness);

	/* A disabled PWM may rest at either level, so it is disabled only to suspend. */
	pwm_init_state(light->pwm, &state);
	pwm_set_relative_duty_cycle(&state, brightness, light->led.max_brightness);
	state.enabled = !light->suspended;
	return pwm_apply_might_sleep(light->pwm, &state);
}

/* Bring the hardware up to date, and have the work come back when a flash is over. */
static int backlight_apply(struct gpiolcd_backlight *light)
{
	unsigned long now = jiffies;

	lockdep_assert_held(&light->lock);

	if (light->frozen)
		return 0;

	light->flashing = light->flashing && time_before(now, light->flash_end);
	if (light->flashing)
		schedule_delayed_work(&light->work, light->flash_end - now);

	return backlight_drive(light, backlight_output(light));
}

static void backlight_work(struct work_struct *work)
{
	struct gpiolcd_backlight *light = container_of(work, struct gpiolcd_backlight, work.work);

	mutex_lock(&light->lock);
	backlight_apply(light);
	mutex_unlock(&light->lock);
}

static void backlight_note_level(struct led_classdev *led, enum led_brightness brightness)
{
	struct gpiolcd_backlight *light = container_of(led, struct gpiolcd_backlight, led);

	WRITE_ONCE(light->level, brightness);
	mod_delayed_work(system_power_efficient_wq, &light->work, 0);
}

/* Give the LED class a level, as sysfs does, and return once the hardware has it. */
static int backlight_set_led(struct gpiolcd_backlight *light, unsigned int level, bool end_flash)
{
	int ret;

	if (!level)
		led_trigger_remove(&light->led);
	led_set_brightness(&light->led, min(level, light->led.max_brightness));

	/* The work that this has queued is done here instead, where its error can be seen. */
	cancel_delayed_work(&light->work);

	mutex_lock(&light->lock);
	light->flashing &= !end_flash;
	ret = backlight_apply(light);
	mutex_unlock(&light->lock);

	return ret ? -EIO : 0;
}

/* @level is 0 to GPIOLCD_BACKLIGHT_MAX. While a trigger blinks, it is the level of the blinks. */
int gpiolcd_backlight_set(struct gpiolcd_backlight *light, unsigned int level)
{
	return backlight_set_led(light, level, true);
}

unsigned int gpiolcd_backlight_get(struct gpiolcd_backlight *light)
{
	unsigned int brightness;

	mutex_lock(&light->lock);
	brightness = backlight_output(light);
	mutex_unlock(&light->lock);

	return brightness * GPIOLCD_BACKLIGHT_MAX / light->led.max_brightness;
}

/*
 * On or off, for /dev/lcd. Its clients ask again with every frame, which must
 * not cost a transfer or undo a dimming. A flash that is under way goes on.
 */
void gpiolcd_backlight_switch(struct gpiolcd_backlight *light, bool on)
{
	if (on != !!READ_ONCE(light->level))
		backlight_set_led(light, on ? GPIOLCD_BACKLIGHT_MAX : 0, false);
}

/* Light it for a few seconds if it is off, for /dev/lcd. */
void gpiolcd_backlight_flash(struct gpiolcd_backlight *light)
{
	mutex_lock(&light->lock);
	light->flash_end = jiffies + FLASH_TIME;
	if (!light->flashing) {
		light->flashing = true;
		backlight_apply(light);
	}
	mutex_unlock(&light->lock);
}

/* Set the hardware once more. If @frozen, that is the last time until the next call. */
static void backlight_settle(struct gpiolcd_backlight *light, bool suspended, bool frozen)
{
	if (!gpiolcd_backlight_present(light))
		return;

	mutex_lock(&light->lock);
	light->flashing = false;
	light->suspended = suspended;
	light->frozen = false;
	backlight_apply(light);
	light->frozen = frozen;
	mutex_unlock(&light->lock);
}

void gpiolcd_backlight_suspend(struct gpiolcd_backlight *light)
{
	backlight_settle(light, true, true);
}

void gpiolcd_backlight_resume(struct gpiolcd_backlight *light)
{
	backlight_settle(light, false, false);
}

/* Leave the light as it was last set, for good. */
void gpiolcd_backlight_freeze(struct gpiolcd_backlight *light)
{
	backlight_settle(light, false, true);
}

/* The LED and the display are gone by now, so nothing can queue the work again. */
static void backlight_remove(void *data)
{
	struct gpiolcd_backlight *light = data;

	gpiolcd_backlight_freeze(light);
	cancel_delayed_work_sync(&light->work);
}

/**
 * gpiolcd_backlight_add() - light the backlight, if there is one
 * @light: zeroed
 * @bus: the bus being probed; the LED lasts while its device is bound
 * @display_name: for the name of the LED
 *
 * Return: 0 or an error.
 */
int gpiolcd_backlight_add(struct gpiolcd_backlight *light, struct gpiolcd_bus *bus,
			  const char *display_name)
{
	struct led_classdev *led = &light->led;
	struct device *dev = bus->dev;

	if (device_property_present(dev, "pwms")) {
		light->pwm = devm_pwm_get(dev, NULL);
		if (IS_ERR(light->pwm))
			return dev_err_probe(dev, PTR_ERR(light->pwm), "cannot get pwms\n");
	} else if (!bus->has_light) {
		return 0;
	}

	light->bus = bus;
	mutex_init(&light->lock);
	INIT_DELAYED_WORK(&light->work, backlight_work);

	scnprintf(light->name, sizeof(light->name), "%s::" LED_FUNCTION_BACKLIGHT, display_name);
	led->name = light->name;
	led->max_brightness = light->pwm ? GPIOLCD_BACKLIGHT_MAX : 1;
	led->brightness = led->max_brightness;
	led->brightness_set = backlight_note_level;
	led->flags = LED_RETAIN_AT_SHUTDOWN;

	/* A failure here is no reason to refuse the display. Its first update reports it. */
	light->level = led->brightness;
	backlight_settle(light, false, false);

	return devm_add_action_or_reset(dev, backlight_remove, light) ?:
	       devm_led_classdev_register(dev, led);
}
