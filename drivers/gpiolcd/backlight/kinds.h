/* SPDX-License-Identifier: GPL-2.0 */
/* The kinds of backlight hardware. */
#ifndef GPIOLCD_KINDS_H
#define GPIOLCD_KINDS_H

#include <linux/platform_device.h>

#include "backlight.h"
#include "bus/bus.h"

extern struct platform_driver gpiolcd_leds_driver;

int gpiolcd_kinds_add(struct gpiolcd_backlight *backlight, struct gpiolcd_bus *bus);

/* Each of these registers @backlight with its kind of hardware. Errors have been logged. */
int gpiolcd_pin_add(struct gpiolcd_backlight *backlight, struct gpiolcd_bus *bus);
int gpiolcd_pwm_add(struct gpiolcd_backlight *backlight);
int gpiolcd_chips_add(struct gpiolcd_backlight *backlight);
int gpiolcd_leds_add(struct gpiolcd_backlight *backlight);

#endif
