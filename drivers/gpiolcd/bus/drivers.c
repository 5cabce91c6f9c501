// SPDX-License-Identifier: GPL-2.0
/* Registers the driver of each bus. */

#include <linux/module.h>
#include <linux/platform_device.h>

#include "drivers.h"

int gpiolcd_drivers_register(void)
{
	return platform_driver_register(&gpiolcd_gpio_driver);
}

void gpiolcd_drivers_unregister(void)
{
	platform_driver_unregister(&gpiolcd_gpio_driver);
}
