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
static ktime_t backlight_idle_at(const struct gpiolcd_backlight *backlight)
{
	u32 ms = backlight->config.timeout_ms;

	return ms ? ktime_add_ms(backlight->active_at, ms) : KTIME_MAX;
}

/* The level that the hardware should have at @now, from 0 to GPIOLCD_BACKLIGHT_MAX. */
static unsigned int backlight_output(struct gpiolcd_backlight *backlight, ktime_t now)
{
	unsigned int level = READ_ONCE(backlight->level) * GPIOLCD_BACKLIGHT_MAX /
			     backlight->led.max_brightness;

	lockdep_assert_held(&backlight->lock);

	if (backlight->suspended)
		return 0;
	if (now < backlight->flash_end)
		return level ?: GPIOLCD_BACKLIGHT_MAX;

	return now < backlight_idle_at(backlight) ? level : 0;
}

/* Bring the hardware up to date, and have the work come back when that is next due to change. */
static int backlight_apply(struct gpiolcd_backlight *backlight)
{
	const struct gpiolcd_backlight_hardware *hardware = &backlight->hardware;
	struct gpiolcd_backlight_output output = {
		.color = backlight->color,
		.asleep = backlight->suspended,
		.power_lost = backlight->power_lost,
	};
	ktime_t now = ktime_get(), next;

	lockdep_assert_held(&backlight->lock);

	if (backlight->hands_off)
		return 0;
	if (atomic_xchg(&backlight->level_is_new, 0))
		backlight->active_at = now;

	/* This may put off work that a new level has just queued, so the level is read after it. */
	next = now < backlight->flash_end ? backlight->flash_end : backlight_idle_at(backlight);
	if (next > now && next != KTIME_MAX)
		mod_delayed_work(system_power_efficient_wq, &backlight->work,
				 msecs_to_jiffies(ktime_ms_delta(next, now) + 1));

	if (!hardware->ops)
		return 0;

	output.level = backlight_output(backlight, now);
	backlight->power_lost = false;
	return hardware->ops->set(hardware->data, &output);
}

static void backlight_work(struct work_struct *work)
{
	struct gpiolcd_backlight *backlight = container_of(work, typeof(*backlight), work.work);

	mutex_lock(&backlight->lock);
	backlight_apply(backlight);
	mutex_unlock(&backlight->lock);
}

static void backlight_note_level(struct led_classdev *led, enum led_brightness brightness)
{
	struct gpiolcd_backlight *backlight = container_of(led, struct gpiolcd_backlight, led);

	WRITE_ONCE(backlight->level, brightness);
	atomic_set(&backlight->level_is_new, 1);
	mod_delayed_work(system_power_efficient_wq, &backlight->work, 0);
}

/* Give the LED class a level, as sysfs does, and return once the hardware has it. */
static int backlight_set_led(struct gpiolcd_backlight *backlight, unsigned int level,
			     bool end_flash)
{
	int ret;

	if (!level)
		led_trigger_remove(&backlight->led);
	led_set_brightness(&backlight->led, min(level, backlight->led.max_brightness));

	/* The work that this has queued is done here instead, where its error can be seen. */
	cancel_delayed_work(&backlight->work);

	mutex_lock(&backlight->lock);
	if (end_flash)
		backlight->flash_end = 0;
	ret = backlight_apply(backlight);
	mutex_unlock(&backlight->lock);

	return ret ? -EIO : 0;
}

/* @level is 0 to GPIOLCD_BACKLIGHT_MAX. While a trigger blinks, it is the level of the blinks. */
int gpiolcd_backlight_set(struct gpiolcd_backlight *backlight, unsigned int level)
{
	return backlight_set_led(backlight, level, true);
}

unsigned int gpiolcd_backlight_get(struct gpiolcd_backlight *backlight)
{
	unsigned int level;

	mutex_lock(&backlight->lock);
	level = backlight_output(backlight, ktime_get());
	if (level && !(backlight->hardware.capabilities & GPIOLCD_CAP_DIMMING))
		level = GPIOLCD_BACKLIGHT_MAX;
	mutex_unlock(&backlight->lock);

	return level;
}

/* Returns the GPIOLCD_CAP_* flags that are about the backlight. */
u32 gpiolcd_backlight_capabilities(struct gpiolcd_backlight *backlight)
{
	u32 capabilities;

	mutex_lock(&backlight->lock);
	capabilities = backlight->hardware.capabilities;
	mutex_unlock(&backlight->lock);

	return capabilities;
}

int gpiolcd_backlight_set_color(struct gpiolcd_backlight *backlight, u32 color)
{
	int ret;

	mutex_lock(&backlight->lock);
	WRITE_ONCE(backlight->color, color);
	backlight->active_at = ktime_get();
	ret = backlight_apply(backlight);
	mutex_unlock(&backlight->lock);

	return ret ? -EIO : 0;
}

/* The time counts from now. */
void gpiolcd_backlight_set_timeout(struct gpiolcd_backlight *backlight, u32 ms)
{
	mutex_lock(&backlight->lock);
	WRITE_ONCE(backlight->config.timeout_ms, ms);
	backlight->active_at = ktime_get();
	backlight_apply(backlight);
	mutex_unlock(&backlight->lock);
}

/*
 * On or off, for /dev/lcd. Its clients ask again with every frame, which must
 * not cost a transfer or undo a dimming. A flash that is under way goes on.
 */
void gpiolcd_backlight_switch(struct gpiolcd_backlight *backlight, bool on)
{
	if (on != !!READ_ONCE(backlight->level))
		backlight_set_led(backlight, on ? GPIOLCD_BACKLIGHT_MAX : 0, false);
}

/* Light it for a few seconds if it is off, for /dev/lcd. */
void gpiolcd_backlight_flash(struct gpiolcd_backlight *backlight)
{
	ktime_t now = ktime_get();
	bool flashing;

	mutex_lock(&backlight->lock);
	flashing = now < backlight->flash_end;
	backlight->flash_end = ktime_add_ms(now, FLASH_MS);
	if (!flashing)
		backlight_apply(backlight);
	mutex_unlock(&backlight->lock);
}

/* Other hardware takes the place of the one in use. After this, the old one is not touched. */
void gpiolcd_backlight_use(struct gpiolcd_backlight *backlight,
			   const struct gpiolcd_backlight_hardware *hardware)
{
	mutex_lock(&backlight->lock);
	backlight->hardware = *hardware;
	backlight_apply(backlight);
	mutex_unlock(&backlight->lock);
}

/* The screen has changed: start the time-out again, and light what it had darkened. */
void gpiolcd_backlight_wake(struct gpiolcd_backlight *backlight)
{
	ktime_t now = ktime_get();
	bool idle;

	mutex_lock(&backlight->lock);
	idle = now >= backlight_idle_at(backlight);
	backlight->active_at = now;
	if (idle)
		backlight_apply(backlight);
	mutex_unlock(&backlight->lock);
}

/* The panel has been repaired, and the chip that lights it may need the same. */
void gpiolcd_backlight_repair(struct gpiolcd_backlight *backlight, bool power_lost)
{
	mutex_lock(&backlight->lock);
	backlight->power_lost = power_lost;
	if (backlight->hardware.ops && (power_lost || backlight->hardware.ops->needs_repair))
		backlight_apply(backlight);
	mutex_unlock(&backlight->lock);
}

/* End a flash, set the hardware once more, and then leave it alone. */
static void backlight_let_go(struct gpiolcd_backlight *backlight)
{
	backlight->flash_end = 0;
	backlight_apply(backlight);
	backlight->hands_off = true;
}

void gpiolcd_backlight_suspend(struct gpiolcd_backlight *backlight)
{
	mutex_lock(&backlight->lock);
	backlight->suspended = true;
	backlight_let_go(backlight);
	mutex_unlock(&backlight->lock);
}

void gpiolcd_backlight_resume(struct gpiolcd_backlight *backlight)
{
	mutex_lock(&backlight->lock);
	backlight->suspended = false;
	backlight->hands_off = false;
	backlight_apply(backlight);
	mutex_unlock(&backlight->lock);
}

/* Leave the backlight as it is, for good. */
void gpiolcd_backlight_stop(struct gpiolcd_backlight *backlight)
{
	mutex_lock(&backlight->lock);
	backlight_let_go(backlight);
	mutex_unlock(&backlight->lock);
}

/* The LED and the display are gone by now, so nothing can queue the work again. */
static void backlight_remove(void *data)
{
	struct gpiolcd_backlight *backlight = data;

	gpiolcd_backlight_stop(backlight);
	cancel_delayed_work_sync(&backlight->work);
}

/* Prepare the zeroed backlight of the display of that name. It is not present until registered. */
void gpiolcd_backlight_init(struct gpiolcd_backlight *backlight, struct device *dev,
			    const struct gpiolcd_backlight_config *config, const char *display)
{
	mutex_init(&backlight->lock);
	INIT_DELAYED_WORK(&backlight->work, backlight_work);
	scnprintf(backlight->name, sizeof(backlight->name), "%s::" LED_FUNCTION_BACKLIGHT, display);
	backlight->dev = dev;
	backlight->config = *config;
	backlight->color = GPIOLCD_BACKLIGHT_WHITE;
}

/* Take charge of @hardware, and offer it as an LED, while the device is bound. */
int gpiolcd_backlight_register(struct gpiolcd_backlight *backlight,
			       const struct gpiolcd_backlight_hardware *hardware)
{
	bool switched = hardware->capabilities == GPIOLCD_CAP_BACKLIGHT;
	struct led_classdev *led = &backlight->led;
	int ret;

	led->name = backlight->name;
	led->max_brightness = switched ? 1 : GPIOLCD_BACKLIGHT_MAX;
	led->brightness = backlight->config.off ? 0 : led->max_brightness;
	led->brightness_set = backlight_note_level;
	led->flags = LED_RETAIN_AT_SHUTDOWN;

	/* A failure here is no reason to refuse the display. Its first update reports it. */
	backlight->level = led->brightness;
	backlight->active_at = ktime_get();
	gpiolcd_backlight_use(backlight, hardware);

	ret = devm_add_action_or_reset(backlight->dev, backlight_remove, backlight);
	if (ret)
		return ret;

	return devm_led_classdev_register(backlight->dev, led);
}
