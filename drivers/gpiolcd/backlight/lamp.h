/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_LAMP_H
#define GPIOLCD_LAMP_H

#include "bus/bus.h"

#define GPIOLCD_LAMP_NODE	"backlight"
#define GPIOLCD_LAMP_COLORS	3
#define GPIOLCD_LAMP_WHITE	0xffffff

struct led_classdev;
struct pwm_device;

enum gpiolcd_lamp_kind {
	GPIOLCD_LAMP_NONE,
	GPIOLCD_LAMP_ON_BUS,	/* switched by a line or pin of the display's bus */
	GPIOLCD_LAMP_PWM,
	GPIOLCD_LAMP_LEDS,	/* LEDs that belong to another driver */
};

/**
 * struct gpiolcd_lamp_leds - the LEDs of a lamp
 * @count: 1, or 3 for red, green and blue; 0 while their driver is not there
 * @leds: the LEDs
 */
struct gpiolcd_lamp_leds {
	unsigned int count;
	struct led_classdev *leds[GPIOLCD_LAMP_COLORS];
};

/**
 * struct gpiolcd_lamp - the hardware of a backlight
 * @kind: which of the next three members lights it
 * @bus: the display's bus
 * @pwm: its PWM
 * @named: its LEDs
 * @color: 0xRRGGBB, for three LEDs
 */
struct gpiolcd_lamp {
	enum gpiolcd_lamp_kind kind;
	struct gpiolcd_bus *bus;
	struct pwm_device *pwm;
	struct gpiolcd_lamp_leds named;
	u32 color;
};

int gpiolcd_lamp_init(struct gpiolcd_lamp *lamp, struct gpiolcd_bus *bus);
u32 gpiolcd_lamp_capabilities(const struct gpiolcd_lamp *lamp);
int gpiolcd_lamp_set(struct gpiolcd_lamp *lamp, unsigned int level, bool suspended);

#endif
