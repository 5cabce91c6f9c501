/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_LEDS_H
#define GPIOLCD_LEDS_H

#include <linux/platform_device.h>

#include "backlight.h"

extern struct platform_driver gpiolcd_leds_driver;

int gpiolcd_leds_add(struct gpiolcd_backlight *light, struct device *parent);

#endif
