/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_CORE_H
#define GPIOLCD_CORE_H

#include <linux/pm.h>

#include "bus/bus.h"

int gpiolcd_core_init(void);
void gpiolcd_core_exit(void);

/* For the driver of a board. */
/*
 * What every board's struct device_driver has. The probe is quick, and whoever makes a device
 * through configfs has to learn at once whether it was taken.
 */
#define GPIOLCD_CORE_DRIVER \
	.pm = pm_sleep_ptr(&gpiolcd_core_pm), .probe_type = PROBE_FORCE_SYNCHRONOUS

int gpiolcd_core_add_display(struct gpiolcd_bus *bus);
unsigned int gpiolcd_core_number(const struct gpiolcd_bus *bus);
extern const struct dev_pm_ops gpiolcd_core_pm;

#endif
