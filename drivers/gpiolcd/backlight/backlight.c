// SPDX-License-Identifier: GPL-2.0
/*
 * Decides how bright the backlight is, and offers it as an LED.
 *
 * Callers only say what they want, and one worker sets the hardware. So an older
 * level can never land after a newer, and no caller waits behind a crowd. Every
 * level, whether from sysfs, a trigger or an ioctl, goes through the LED class
 * to backlight_note_level().
 */

#include <linux/device.h>

#include "backlight.h"
#include "compat.h"
#include "lib/device.h"

#define FLASH_MS	4000

/* When the time-out ends, or has ended. */
static ktime_t backlight_idle_at(const struct gpiolcd_backlight *backlight)
{
	u32 ms = backlight->config.timeout_ms;

	return ms ? ktime_add_ms(backlight->active_at, ms) : KTIME_MAX;
}

/* What the hardware should do at @now. */
static struct gpiolcd_backlight_output backlight_output(struct gpiolcd_backlight *backlight,
							ktime_t now)
{
	struct gpiolcd_backlight_output output = {
		.level = backlight->level * GPIOLCD_BACKLIGHT_MAX / backlight->led.max_brightness,
		.color = backlight->color,
		.asleep = backlight->state == GPIOLCD_BACKLIGHT_ASLEEP,
		.power_lost = backlight->power_lost,
	};

	if (now < backlight->flash_end)
		output.level = output.level ?: GPIOLCD_BACKLIGHT_MAX;
	else if (output.asleep || now >= backlight_idle_at(backlight))
		output.level = 0;

	return output;
}

static void backlight_request(struct gpiolcd_backlight *backlight)
{
	lockdep_assert_held(&backlight->lock);

	gpiolcd_progress_request(&backlight->progress);
	queue_work(system_power_efficient_wq, &backlight->work);
}

/* Returns 0, or the hardware's own errno once the quick tries are over. */
static int backlight_try_hardware(struct gpiolcd_backlight *backlight,
				  const struct gpiolcd_backlight_output *output)
{
	const struct gpiolcd_backlight_hardware *hardware = &backlight->hardware;
	struct gpiolcd_burst burst = {};
	unsigned long start;
	int ret;

	do {
		start = jiffies;
		ret = gpiolcd_retry_blame(start, hardware->ops->set(hardware->data, output));
		if (ret && !burst.failures)
			atomic_inc(&backlight->errors);
	} while (ret && gpiolcd_retry_at_once(&backlight->retry, &burst, ret, false));

	return ret;
}

/* With @urgent, it is tried even in the pause after a failure. Returns 0 or -EIO. */
static int backlight_set_hardware(struct gpiolcd_backlight *backlight,
				  const struct gpiolcd_backlight_output *output, bool urgent)
{
	struct gpiolcd_retry *retry = &backlight->retry;
	const char *chip = backlight->hardware.chip;
	int ret;

	if (gpiolcd_retry_must_wait(retry) && !urgent)
		return -EIO;

	ret = backlight_try_hardware(backlight, output);
	if (ret && !gpiolcd_retry_failing(retry))
		dev_err_ratelimited(backlight->dev,
				    "cannot set the backlight%s%s (%pe); will keep trying\n",
				    chip ? "'s " : "", chip ?: "", ERR_PTR(ret));

	gpiolcd_retry_record(retry, ret);
	return ret ? -EIO : 0;
}

/* Have the worker come back when the output after @now is due to change, or to try again. */
static void backlight_set_timer(struct gpiolcd_backlight *backlight, ktime_t now)
{
	ktime_t next = now < backlight->flash_end ? backlight->flash_end :
						    backlight_idle_at(backlight);
	unsigned long delay = ULONG_MAX;

	if (next > now && next != KTIME_MAX)
		delay = msecs_to_jiffies(max_t(s64, ktime_ms_delta(next, ktime_get()), 0) + 1);
	if (gpiolcd_retry_failing(&backlight->retry))
		delay = min(delay, gpiolcd_retry_delay(&backlight->retry));

	if (delay != ULONG_MAX && backlight->state == GPIOLCD_BACKLIGHT_RUNNING)
		mod_delayed_work(system_power_efficient_wq, &backlight->timer, delay);
	else
		cancel_delayed_work(&backlight->timer);
}

static void backlight_work(struct work_struct *work)
{
	struct gpiolcd_backlight *backlight = container_of(work, struct gpiolcd_backlight, work);
	struct gpiolcd_backlight_output output;
	bool running, usable, urgent;
	unsigned int request;
	ktime_t now;
	int ret = 0;

	mutex_lock(&backlight->io_lock);

	spin_lock_irq(&backlight->lock);
	now = ktime_get();
	request = gpiolcd_progress_latest(&backlight->progress);
	output = backlight_output(backlight, now);
	running = backlight->state == GPIOLCD_BACKLIGHT_RUNNING;
	usable = backlight->hardware.ops && (running || !backlight->parked);
	urgent = backlight->power_lost || backlight->bus_is_back || !running;
	backlight->bus_is_back = false;
	if (usable)
		backlight->power_lost = false;
	spin_unlock_irq(&backlight->lock);

	if (usable)
		ret = backlight_set_hardware(backlight, &output, urgent);
	backlight->parked = !running;

	spin_lock_irq(&backlight->lock);
	backlight_set_timer(backlight, now);
	spin_unlock_irq(&backlight->lock);

	mutex_unlock(&backlight->io_lock);
	gpiolcd_progress_complete(&backlight->progress, request, ret);
}

static void backlight_timer_work(struct work_struct *work)
{
	struct gpiolcd_backlight *backlight = container_of(work, typeof(*backlight), timer.work);

	spin_lock_irq(&backlight->lock);
	backlight_request(backlight);
	spin_unlock_irq(&backlight->lock);
}

/*
 * The LED class has set a level. That ends a flash which /dev/lcd has asked for, unless the
 * level is only a blink of a trigger.
 */
static void backlight_note_level(struct led_classdev *led, enum led_brightness brightness)
{
	struct gpiolcd_backlight *backlight = container_of(led, struct gpiolcd_backlight, led);
	unsigned long flags;

	spin_lock_irqsave(&backlight->lock, flags);
	backlight->level = brightness;
	backlight->active_at = ktime_get();
	if (!backlight->keep_flash && !led_has_trigger(led))
		backlight->flash_end = 0;
	backlight_request(backlight);
	spin_unlock_irqrestore(&backlight->lock, flags);
}

/* Give the LED class a level, as sysfs does. */
static void backlight_set_led(struct gpiolcd_backlight *backlight, unsigned int level)
{
	if (!level)
		led_trigger_remove(&backlight->led);
	led_set_brightness(&backlight->led, min(level, backlight->led.max_brightness));
}

/* @level is 0 to GPIOLCD_BACKLIGHT_MAX. While a trigger blinks, it is the level of the blinks. */
void gpiolcd_backlight_set(struct gpiolcd_backlight *backlight, unsigned int level)
{
	backlight_set_led(backlight, level);

	spin_lock_irq(&backlight->lock);
	if (backlight->flash_end) {
		backlight->flash_end = 0;
		backlight_request(backlight);
	}
	spin_unlock_irq(&backlight->lock);
}

unsigned int gpiolcd_backlight_get(struct gpiolcd_backlight *backlight)
{
	unsigned int level;

	spin_lock_irq(&backlight->lock);
	level = backlight_output(backlight, ktime_get()).level;
	if (level && !(backlight->hardware.capabilities & GPIOLCD_CAP_DIMMING))
		level = GPIOLCD_BACKLIGHT_MAX;
	spin_unlock_irq(&backlight->lock);

	return level;
}

/* Returns the GPIOLCD_CAP_* flags that are about the backlight. */
u32 gpiolcd_backlight_capabilities(struct gpiolcd_backlight *backlight)
{
	return READ_ONCE(backlight->hardware.capabilities);
}

void gpiolcd_backlight_set_color(struct gpiolcd_backlight *backlight, u32 color)
{
	spin_lock_irq(&backlight->lock);
	WRITE_ONCE(backlight->color, color);
	backlight->active_at = ktime_get();
	backlight_request(backlight);
	spin_unlock_irq(&backlight->lock);
}

/* The time counts from now. */
void gpiolcd_backlight_set_timeout(struct gpiolcd_backlight *backlight, u32 ms)
{
	spin_lock_irq(&backlight->lock);
	WRITE_ONCE(backlight->config.timeout_ms, ms);
	backlight->active_at = ktime_get();
	backlight_request(backlight);
	spin_unlock_irq(&backlight->lock);
}

void gpiolcd_backlight_set_wake(struct gpiolcd_backlight *backlight,
				enum gpiolcd_backlight_wake wake)
{
	WRITE_ONCE(backlight->config.wake, wake);
}

/*
 * On or off, for /dev/lcd. Its clients ask again with every frame, which must
 * not cost a transfer or undo a dimming. A flash that is under way goes on.
 */
void gpiolcd_backlight_switch(struct gpiolcd_backlight *backlight, bool on)
{
	bool needed;

	spin_lock_irq(&backlight->lock);
	needed = on ? !backlight->level : backlight->level || led_has_trigger(&backlight->led);
	backlight->keep_flash = needed;
	spin_unlock_irq(&backlight->lock);

	if (!needed)
		return;

	backlight_set_led(backlight, on ? GPIOLCD_BACKLIGHT_MAX : 0);

	spin_lock_irq(&backlight->lock);
	backlight->keep_flash = false;
	spin_unlock_irq(&backlight->lock);
}

/* Light it for a few seconds if it is off, for /dev/lcd. */
void gpiolcd_backlight_flash(struct gpiolcd_backlight *backlight)
{
	ktime_t now = ktime_get();

	spin_lock_irq(&backlight->lock);
	if (now >= backlight->flash_end)
		backlight_request(backlight);
	backlight->flash_end = ktime_add_ms(now, FLASH_MS);
	spin_unlock_irq(&backlight->lock);
}

/* Wait, with no lock held, until the hardware has been set. Returns 0, -EIO or -EINTR. */
int gpiolcd_backlight_wait(struct gpiolcd_backlight *backlight)
{
	return gpiolcd_progress_wait(&backlight->progress);
}

/* The screen has changed: start the time-out again, and light what it had darkened. */
void gpiolcd_backlight_wake(struct gpiolcd_backlight *backlight)
{
	ktime_t now;
	bool idle;

	if (READ_ONCE(backlight->config.wake) == GPIOLCD_WAKE_MANUAL)
		return;

	spin_lock_irq(&backlight->lock);
	now = ktime_get();
	idle = now >= backlight_idle_at(backlight);
	backlight->active_at = now;
	if (idle)
		backlight_request(backlight);
	spin_unlock_irq(&backlight->lock);

	if (idle)
		flush_work(&backlight->work);
}

/* The panel has been repaired, and the chip that lights it may need the same. */
void gpiolcd_backlight_repair(struct gpiolcd_backlight *backlight, bool power_lost)
{
	const struct gpiolcd_backlight_ops *ops;

	spin_lock_irq(&backlight->lock);
	ops = backlight->hardware.ops;
	backlight->power_lost |= power_lost;
	if (ops && (power_lost || ops->needs_repair))
		backlight_request(backlight);
	spin_unlock_irq(&backlight->lock);

	if (power_lost)
		flush_work(&backlight->work);
}

/* Text has got through. If the backlight is waiting for the same bus, its pause can end. */
void gpiolcd_backlight_bus_works(struct gpiolcd_backlight *backlight)
{
	enum gpiolcd_backlight_kind kind = backlight->config.kind;

	if (!gpiolcd_retry_must_wait(&backlight->retry) ||
	    (kind != GPIOLCD_BACKLIGHT_PIN && kind != GPIOLCD_BACKLIGHT_CHIP))
		return;

	spin_lock_irq(&backlight->lock);
	backlight->bus_is_back = true;
	backlight_request(backlight);
	spin_unlock_irq(&backlight->lock);
}

/* If a trigger is blinking the backlight, end that and leave it lit. */
void gpiolcd_backlight_steady(struct gpiolcd_backlight *backlight)
{
	struct led_classdev *led = &backlight->led;
	unsigned int level;

	if (!gpiolcd_backlight_present(backlight) || !led_has_trigger(led))
		return;

	level = READ_ONCE(led->blink_brightness) ?: led->max_brightness;
	led_trigger_remove(led);
	flush_work(&led->set_brightness_work);
	led_set_brightness(led, level);
}

/* End a flash, and return once the hardware is set for @state. One that has stopped stays so. */
void gpiolcd_backlight_enter(struct gpiolcd_backlight *backlight,
			     enum gpiolcd_backlight_state state)
{
	if (!gpiolcd_backlight_present(backlight))
		return;

	spin_lock_irq(&backlight->lock);
	if (backlight->state != GPIOLCD_BACKLIGHT_STOPPED)
		backlight->state = state;
	backlight->flash_end = 0;
	backlight_request(backlight);
	spin_unlock_irq(&backlight->lock);

	flush_work(&backlight->work);
}

/* Have @hardware take the place of what is in use, which is not touched once this returns. */
void gpiolcd_backlight_use(struct gpiolcd_backlight *backlight,
			   const struct gpiolcd_backlight_hardware *hardware)
{
	mutex_lock(&backlight->io_lock);
	gpiolcd_retry_record(&backlight->retry, 0);

	spin_lock_irq(&backlight->lock);
	backlight->hardware = *hardware;
	backlight_request(backlight);
	spin_unlock_irq(&backlight->lock);

	mutex_unlock(&backlight->io_lock);
	flush_work(&backlight->work);
}

/* Once the LED and the display are gone, only the timer can still ask for the worker. */
static void backlight_stop(void *data)
{
	struct gpiolcd_backlight *backlight = data;

	gpiolcd_backlight_enter(backlight, GPIOLCD_BACKLIGHT_STOPPED);
	cancel_delayed_work_sync(&backlight->timer);
	flush_work(&backlight->work);
}

/* Prepare the zeroed backlight of the display of that name. It is not present until registered. */
void gpiolcd_backlight_init(struct gpiolcd_backlight *backlight, struct device *dev,
			    const struct gpiolcd_backlight_config *config, const char *display)
{
	spin_lock_init(&backlight->lock);
	mutex_init(&backlight->io_lock);
	INIT_WORK(&backlight->work, backlight_work);
	INIT_DELAYED_WORK(&backlight->timer, backlight_timer_work);
	gpiolcd_progress_init(&backlight->progress);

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
	struct gpiolcd_backlight_output output;

	led->name = backlight->name;
	led->max_brightness = switched ? 1 : GPIOLCD_BACKLIGHT_MAX;
	led->brightness = backlight->config.off ? 0 : led->max_brightness;
	led->brightness_set = backlight_note_level;
	led->flags = LED_RETAIN_AT_SHUTDOWN;

	backlight->hardware = *hardware;
	backlight->level = led->brightness;
	backlight->active_at = ktime_get();

	/* The board may be away. Once the panel answers, its repair sets the backlight again. */
	output = backlight_output(backlight, backlight->active_at);
	if (hardware->ops)
		hardware->ops->set(hardware->data, &output);
	backlight_set_timer(backlight, backlight->active_at);

	return devm_add_action_or_reset(backlight->dev, backlight_stop, backlight) ?:
	       gpiolcd_led_register(backlight->dev, led);
}
