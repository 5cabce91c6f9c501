// SPDX-License-Identifier: GPL-2.0
/*
 * Decides how bright the backlight is, and offers it as an LED.
 *
 * Every level, whether from sysfs, a trigger or an ioctl, goes through the LED
 * class to backlight_note_level(). The hardware is then set from the latest one,
 * so an older level can never land after a newer.
 */

#include <linux/device.h>
#include <linux/gpiolcd.h>

#include "backlight.h"

#define FLASH_MS	4000

/* When the time-out ends, or has ended. */
static ktime_t backlight_idle_at(const struct gpiolcd_backlight *light)
{
	return light->timeout_ms ? ktime_add_ms(light->active_at, light->timeout_ms) : KTIME_MAX;
}

/* The level that the hardware should have at @now, from 0 to GPIOLCD_BACKLIGHT_MAX. */
static unsigned int backlight_output(struct gpiolcd_backlight *light, ktime_t now)
{
	unsigned int level = READ_ONCE(light->level) * GPIOLCD_BACKLIGHT_MAX /
			     light->led.max_brightness;

	lockdep_assert_held(&light->lock);

	if (light->suspended)
		return 0;
	if (now < light->flash_end)
		return level ?: GPIOLCD_BACKLIGHT_MAX;

	return now < backlight_idle_at(light) ? level : 0;
}

/* Bring the hardware up to date, and have the work come back when that is next due to change. */
static int backlight_apply(struct gpiolcd_backlight *light)
{
	ktime_t now = ktime_get(), next;

	lockdep_assert_held(&light->lock);

	if (light->frozen)
		return 0;
	if (atomic_xchg(&light->asked, 0))
		light->active_at = now;

	/* This may put off work that a new level has just queued, so the level is read after it. */
	next = now < light->flash_end ? light->flash_end : backlight_idle_at(light);
	if (next > now && next != KTIME_MAX)
		mod_delayed_work(system_power_efficient_wq, &light->work,
				 msecs_to_jiffies(ktime_ms_delta(next, now) + 1));

	return gpiolcd_lamp_set(&light->lamp, backlight_output(light, now), light->suspended);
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
	atomic_set(&light->asked, 1);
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
	if (end_flash)
		light->flash_end = 0;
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
	unsigned int level;

	mutex_lock(&light->lock);
	level = backlight_output(light, ktime_get());
	if (level && !(gpiolcd_lamp_capabilities(&light->lamp) & GPIOLCD_CAP_DIMMING))
		level = GPIOLCD_BACKLIGHT_MAX;
	mutex_unlock(&light->lock);

	return level;
}

/* Returns the GPIOLCD_CAP_* flags that are about the backlight. */
u32 gpiolcd_backlight_capabilities(struct gpiolcd_backlight *light)
{
	u32 capabilities;

	mutex_lock(&light->lock);
	capabilities = gpiolcd_lamp_capabilities(&light->lamp);
	mutex_unlock(&light->lock);

	return capabilities;
}

int gpiolcd_backlight_set_color(struct gpiolcd_backlight *light, u32 color)
{
	int ret;

	mutex_lock(&light->lock);
	WRITE_ONCE(light->lamp.color, color);
	light->active_at = ktime_get();
	ret = backlight_apply(light);
	mutex_unlock(&light->lock);

	return ret ? -EIO : 0;
}

/* The time counts from now. */
void gpiolcd_backlight_set_timeout(struct gpiolcd_backlight *light, u32 ms)
{
	mutex_lock(&light->lock);
	WRITE_ONCE(light->timeout_ms, ms);
	light->active_at = ktime_get();
	backlight_apply(light);
	mutex_unlock(&light->lock);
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
	ktime_t now = ktime_get();
	bool flashing;

	mutex_lock(&light->lock);
	flashing = now < light->flash_end;
	light->flash_end = ktime_add_ms(now, FLASH_MS);
	if (!flashing)
		backlight_apply(light);
	mutex_unlock(&light->lock);
}

/* The LEDs that the display names have come or, if there are none in @named, are about to go. */
void gpiolcd_backlight_use_leds(struct gpiolcd_backlight *light,
				const struct gpiolcd_lamp_leds *named)
{
	mutex_lock(&light->lock);
	light->lamp.named = *named;
	backlight_apply(light);
	mutex_unlock(&light->lock);
}

/* The screen has changed: start the time-out again, and light what it had darkened. */
void gpiolcd_backlight_wake(struct gpiolcd_backlight *light)
{
	ktime_t now = ktime_get();
	bool idle;

	mutex_lock(&light->lock);
	idle = now >= backlight_idle_at(light);
	light->active_at = now;
	if (idle)
		backlight_apply(light);
	mutex_unlock(&light->lock);
}

/*
 * The panel has been repaired, and the chip that lights it may need the same. An
 * expander's driver can have forgotten its pins after @power_lost. An LED chip's
 * driver wakes that chip only once all of its LEDs have been off.
 */
void gpiolcd_backlight_repair(struct gpiolcd_backlight *light, bool power_lost)
{
	bool leds = light->lamp.kind == GPIOLCD_LAMP_LEDS;

	if (!gpiolcd_backlight_present(light) || (!power_lost && !leds))
		return;

	mutex_lock(&light->lock);
	if (power_lost && leds && !light->frozen)
		gpiolcd_lamp_set(&light->lamp, 0, false);
	backlight_apply(light);
	mutex_unlock(&light->lock);
}

/* Set the hardware once more. If @frozen, that is the last time until the next call. */
static void backlight_settle(struct gpiolcd_backlight *light, bool suspended, bool frozen)
{
	if (!gpiolcd_backlight_present(light))
		return;

	mutex_lock(&light->lock);
	light->flash_end = 0;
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

/* Leave the light for good: off if @dark, and otherwise as it is. */
void gpiolcd_backlight_freeze(struct gpiolcd_backlight *light, bool dark)
{
	if (dark && gpiolcd_backlight_present(light))
		gpiolcd_backlight_set(light, 0);
	backlight_settle(light, false, true);
}

/* The LED and the display are gone by now, so nothing can queue the work again. */
static void backlight_remove(void *data)
{
	struct gpiolcd_backlight *light = data;

	gpiolcd_backlight_freeze(light, false);
	cancel_delayed_work_sync(&light->work);
}

/**
 * gpiolcd_backlight_add() - take charge of the backlight, if there is one
 * @light: zeroed
 * @bus: the bus being probed; the LED lasts while its device is bound
 * @config: the display's properties
 * @display_name: for the name of the LED
 *
 * Return: 0 or an error.
 */
int gpiolcd_backlight_add(struct gpiolcd_backlight *light, struct gpiolcd_bus *bus,
			  const struct gpiolcd_backlight_config *config, const char *display_name)
{
	struct led_classdev *led = &light->led;
	struct device *dev = bus->dev;
	int ret;

	mutex_init(&light->lock);
	INIT_DELAYED_WORK(&light->work, backlight_work);

	ret = gpiolcd_lamp_init(&light->lamp, bus);
	if (ret)
		return ret;

	if (!gpiolcd_backlight_present(light)) {
		if (!config->off && !config->timeout_ms)
			return 0;
		return dev_err_probe(dev, -EINVAL, "gpiolcd,backlight-%s needs a backlight\n",
				     config->off ? "off" : "timeout-ms");
	}

	scnprintf(light->name, sizeof(light->name), "%s::" LED_FUNCTION_BACKLIGHT, display_name);
	led->name = light->name;
	led->max_brightness = light->lamp.kind == GPIOLCD_LAMP_ON_BUS ? 1 : GPIOLCD_BACKLIGHT_MAX;
	led->brightness = config->off ? 0 : led->max_brightness;
	led->brightness_set = backlight_note_level;
	led->flags = LED_RETAIN_AT_SHUTDOWN;

	/* A failure here is no reason to refuse the display. Its first update reports it. */
	light->level = led->brightness;
	gpiolcd_backlight_set_timeout(light, config->timeout_ms);

	return devm_add_action_or_reset(dev, backlight_remove, light) ?:
	       devm_led_classdev_register(dev, led);
}
