/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_BACKLIGHT_H
#define GPIOLCD_BACKLIGHT_H

#include <linux/gpiolcd.h>
#include <linux/leds.h>
#include <linux/mutex.h>
#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include "hardware.h"
#include "lib/progress.h"
#include "lib/retry.h"
#include "settings.h"

enum gpiolcd_backlight_state {
	GPIOLCD_BACKLIGHT_RUNNING,
	GPIOLCD_BACKLIGHT_ASLEEP,	/* dark until the machine resumes */
	GPIOLCD_BACKLIGHT_STOPPED,	/* left as it is, for good */
};

/**
 * struct gpiolcd_backlight - the light behind the panel
 * @dev: the device that has its properties
 * @led: its LED class device
 * @name: of @led
 * @errors: how often the hardware has failed
 * @lock: guards the members from @config to @bus_is_back, which say what is wanted.
 *	LED triggers take it in atomic context.
 * @config: its settings
 * @state: whether it follows the rest
 * @level: what the LED class last asked for, up to the LED's maximum
 * @color: 0xRRGGBB
 * @active_at: when the time-out last started
 * @flash_end: until then it is lit, whatever @level and the time-out say
 * @keep_flash: the level that is being set is not to end a flash
 * @power_lost: the board has been without power since @hardware was last set
 * @bus_is_back: the bus that @hardware was waiting for has carried text since
 * @io_lock: guards the next three members; taken before @lock
 * @hardware: what lights the panel; its capabilities may also be read under @lock
 * @retry: when to try @hardware again
 * @parked: @hardware has been set for sleep or for good, and is not to be touched
 * @work: brings @hardware in line with what is wanted
 * @timer: asks for @work when a flash or the time-out ends, or a retry is due
 * @progress: of @work
 */
struct gpiolcd_backlight {
	struct device *dev;
	struct led_classdev led;
	char name[24];
	atomic_t errors;

	spinlock_t lock;	/* what is wanted */
	struct gpiolcd_backlight_config config;
	enum gpiolcd_backlight_state state;
	unsigned int level;
	u32 color;
	ktime_t active_at;
	ktime_t flash_end;
	bool keep_flash;
	bool power_lost;
	bool bus_is_back;

	struct mutex io_lock;	/* the hardware */
	struct gpiolcd_backlight_hardware hardware;
	struct gpiolcd_retry retry;
	bool parked;

	struct work_struct work;
	struct delayed_work timer;
	struct gpiolcd_progress progress;
};

/* For the probe, and for the kinds of hardware. */
void gpiolcd_backlight_init(struct gpiolcd_backlight *backlight, struct device *dev,
			    const struct gpiolcd_backlight_config *config, const char *display);
int gpiolcd_backlight_register(struct gpiolcd_backlight *backlight,
			       const struct gpiolcd_backlight_hardware *hardware);
void gpiolcd_backlight_use(struct gpiolcd_backlight *backlight,
			   const struct gpiolcd_backlight_hardware *hardware);

/*
 * These need a backlight that is present, and a display that is bound. None waits
 * for the hardware: gpiolcd_backlight_wait() does, and needs neither.
 */
void gpiolcd_backlight_set(struct gpiolcd_backlight *backlight, unsigned int level);
unsigned int gpiolcd_backlight_get(struct gpiolcd_backlight *backlight);
void gpiolcd_backlight_set_color(struct gpiolcd_backlight *backlight, u32 color);
void gpiolcd_backlight_set_timeout(struct gpiolcd_backlight *backlight, u32 ms);
void gpiolcd_backlight_set_wake(struct gpiolcd_backlight *backlight,
				enum gpiolcd_backlight_wake wake);
void gpiolcd_backlight_switch(struct gpiolcd_backlight *backlight, bool on);
void gpiolcd_backlight_flash(struct gpiolcd_backlight *backlight);
int gpiolcd_backlight_wait(struct gpiolcd_backlight *backlight);

/* These may sleep, and are harmless if there is no backlight. */
u32 gpiolcd_backlight_capabilities(struct gpiolcd_backlight *backlight);
void gpiolcd_backlight_wake(struct gpiolcd_backlight *backlight);
void gpiolcd_backlight_repair(struct gpiolcd_backlight *backlight, bool power_lost);
void gpiolcd_backlight_bus_works(struct gpiolcd_backlight *backlight);
void gpiolcd_backlight_steady(struct gpiolcd_backlight *backlight);
void gpiolcd_backlight_enter(struct gpiolcd_backlight *backlight,
			     enum gpiolcd_backlight_state state);

static inline bool gpiolcd_backlight_present(const struct gpiolcd_backlight *backlight)
{
	return backlight->led.name;
}

#endif
