/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_CORE_H
#define GPIOLCD_CORE_H

#include <linux/pm.h>

#include "bus/bus.h"

int gpiolcd_core_init(void);
void gpiolcd_core_exit(void);

/* For the driver of a board. */
int gpiolcd_core_add_display(struct gpiolcd_bus *bus);
unsigned int gpiolcd_core_number(const struct gpiolcd_bus *bus);
extern const struct dev_pm_ops gpiolcd_core_pm;

#endif
