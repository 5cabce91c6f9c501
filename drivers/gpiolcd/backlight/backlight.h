/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_BACKLIGHT_H
#define GPIOLCD_BACKLIGHT_H

#include <linux/gpiolcd.h>
#include <linux/leds.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "hardware.h"

/**
 * struct gpiolcd_backlight_config - how a backlight starts
 * @off: it is dark
 * @timeout_ms: its time-out, or 0
 */
struct gpiolcd_backlight_config {
	bool off;
	u32 timeout_ms;
};

/**
 * struct gpiolcd_backlight - the light behind the panel
 * @dev: the device that has its properties
 * @led: its LED class device
 * @name: of @led
 * @level: what the LED class last asked for; written in atomic context
 * @level_is_new: set with @level, until that has restarted the time-out
 * @work: brings the hardware in line with @level, and ends a flash or the time-out
 * @lock: guards the members below
 * @config: its settings; it goes dark the time-out after @active_at
 * @hardware: what lights the panel
 * @color: 0xRRGGBB
 * @active_at: when the screen last changed, or the light was last set
 * @flash_end: until then it is lit, whatever the rest says
 * @suspended: the machine is asleep, and the light is off
 * @power_lost: the hardware has been without power since it was last set
 * @hands_off: the hardware is not to be touched
 */
struct gpiolcd_backlight {
	struct device *dev;
	struct led_classdev led;
	char name[24];
	unsigned int level;
	atomic_t level_is_new;
	struct delayed_work work;

	struct mutex lock;	/* the hardware */
	struct gpiolcd_backlight_config config;
	struct gpiolcd_backlight_hardware hardware;
	u32 color;
	ktime_t active_at;
	ktime_t flash_end;
	bool suspended;
	bool power_lost;
	bool hands_off;
};

/* All of these may sleep, and need a display that is bound. */
void gpiolcd_backlight_init(struct gpiolcd_backlight *backlight, struct device *dev,
			    const struct gpiolcd_backlight_config *config, const char *display);
int gpiolcd_backlight_register(struct gpiolcd_backlight *backlight,
			       const struct gpiolcd_backlight_hardware *hardware);
u32 gpiolcd_backlight_capabilities(struct gpiolcd_backlight *backlight);

/* These need a backlight that is present. */
int gpiolcd_backlight_set(struct gpiolcd_backlight *backlight, unsigned int level);
unsigned int gpiolcd_backlight_get(struct gpiolcd_backlight *backlight);
int gpiolcd_backlight_set_color(struct gpiolcd_backlight *backlight, u32 color);
void gpiolcd_backlight_set_timeout(struct gpiolcd_backlight *backlight, u32 ms);
void gpiolcd_backlight_switch(struct gpiolcd_backlight *backlight, bool on);
void gpiolcd_backlight_flash(struct gpiolcd_backlight *backlight);
void gpiolcd_backlight_use(struct gpiolcd_backlight *backlight,
			   const struct gpiolcd_backlight_hardware *hardware);

/* These do nothing if there is no backlight. */
void gpiolcd_backlight_wake(struct gpiolcd_backlight *backlight);
void gpiolcd_backlight_repair(struct gpiolcd_backlight *backlight, bool power_lost);
void gpiolcd_backlight_suspend(struct gpiolcd_backlight *backlight);
void gpiolcd_backlight_resume(struct gpiolcd_backlight *backlight);
void gpiolcd_backlight_stop(struct gpiolcd_backlight *backlight);

static inline bool gpiolcd_backlight_present(const struct gpiolcd_backlight *backlight)
{
	return backlight->led.name;
}

#endif
