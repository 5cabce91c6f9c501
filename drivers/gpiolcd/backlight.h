/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_BACKLIGHT_H
#define GPIOLCD_BACKLIGHT_H

#include <linux/leds.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "bus/bus.h"

struct pwm_device;

/**
 * struct gpiolcd_backlight - the light behind the panel; all zero if there is none
 * @led: its LED class device
 * @name: of @led
 * @bus: the bus that switches it, unless there is a @pwm
 * @pwm: the PWM that dims it, or NULL
 * @level: what the LED class last asked for; written in atomic context
 * @work: brings the hardware in line with @level, and ends a flash
 * @lock: guards the hardware and the members below
 * @flashing: it is lit until @flash_end, whatever @level is
 * @flash_end: in jiffies
 * @suspended: the machine is asleep, and the light is off
 * @frozen: the hardware is not to be touched
 */
struct gpiolcd_backlight {
	struct led_classdev led;
	char name[24];
	struct gpiolcd_bus *bus;
	struct pwm_device *pwm;
	unsigned int level;
	struct delayed_work work;

	struct mutex lock;	/* the hardware */
	bool flashing;
	unsigned long flash_end;
	bool suspended;
	bool frozen;
};

int gpiolcd_backlight_add(struct gpiolcd_backlight *light, struct gpiolcd_bus *bus,
			  const char *display_name);

/* These may sleep. They need a backlight that is present, and a display that is bound. */
int gpiolcd_backlight_set(struct gpiolcd_backlight *light, unsigned int level);
unsigned int gpiolcd_backlight_get(struct gpiolcd_backlight *light);
void gpiolcd_backlight_switch(struct gpiolcd_backlight *light, bool on);
void gpiolcd_backlight_flash(struct gpiolcd_backlight *light);

/* These do nothing if there is no backlight. */
void gpiolcd_backlight_suspend(struct gpiolcd_backlight *light);
void gpiolcd_backlight_resume(struct gpiolcd_backlight *light);
void gpiolcd_backlight_freeze(struct gpiolcd_backlight *light);

static inline bool gpiolcd_backlight_present(const struct gpiolcd_backlight *light)
{
	return light->bus;
}

static inline bool gpiolcd_backlight_dims(const struct gpiolcd_backlight *light)
{
	return light->led.max_brightness > 1;
}

#endif
