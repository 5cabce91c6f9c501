/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_BACKLIGHT_H
#define GPIOLCD_BACKLIGHT_H

#include <linux/leds.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "lamp.h"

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
 * @led: its LED class device
 * @name: of @led
 * @level: what the LED class last asked for; written in atomic context
 * @asked: set with @level, until that has restarted the time-out
 * @work: brings the hardware in line with @level, and ends a flash or the time-out
 * @lock: guards the members below
 * @lamp: the hardware; its kind is fixed after the probe
 * @timeout_ms: it goes dark this long after @active_at, unless this is 0
 * @active_at: when the screen last changed, or the light was last set
 * @flash_end: until then it is lit, whatever the rest says
 * @suspended: the machine is asleep, and the light is off
 * @frozen: the hardware is not to be touched
 */
struct gpiolcd_backlight {
	struct led_classdev led;
	char name[24];
	unsigned int level;
	atomic_t asked;
	struct delayed_work work;

	struct mutex lock;	/* the hardware */
	struct gpiolcd_lamp lamp;
	u32 timeout_ms;
	ktime_t active_at;
	ktime_t flash_end;
	bool suspended;
	bool frozen;
};

/* All of these may sleep, and need a display that is bound. */
int gpiolcd_backlight_add(struct gpiolcd_backlight *light, struct gpiolcd_bus *bus,
			  const struct gpiolcd_backlight_config *config, const char *display_name);
u32 gpiolcd_backlight_capabilities(struct gpiolcd_backlight *light);

/* These need a backlight that is present. */
int gpiolcd_backlight_set(struct gpiolcd_backlight *light, unsigned int level);
unsigned int gpiolcd_backlight_get(struct gpiolcd_backlight *light);
int gpiolcd_backlight_set_color(struct gpiolcd_backlight *light, u32 color);
void gpiolcd_backlight_set_timeout(struct gpiolcd_backlight *light, u32 ms);
void gpiolcd_backlight_switch(struct gpiolcd_backlight *light, bool on);
void gpiolcd_backlight_flash(struct gpiolcd_backlight *light);
void gpiolcd_backlight_use_leds(struct gpiolcd_backlight *light,
				const struct gpiolcd_lamp_leds *named);

/* These do nothing if there is no backlight. */
void gpiolcd_backlight_wake(struct gpiolcd_backlight *light);
void gpiolcd_backlight_repair(struct gpiolcd_backlight *light, bool power_lost);
void gpiolcd_backlight_suspend(struct gpiolcd_backlight *light);
void gpiolcd_backlight_resume(struct gpiolcd_backlight *light);
void gpiolcd_backlight_freeze(struct gpiolcd_backlight *light, bool dark);

static inline bool gpiolcd_backlight_present(const struct gpiolcd_backlight *light)
{
	return light->lamp.kind != GPIOLCD_LAMP_NONE;
}

#endif
