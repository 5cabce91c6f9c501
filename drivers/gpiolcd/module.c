// SPDX-License-Identifier: GPL-2.0
/* A driver for HD44780 character LCDs. Documentation/architecture.rst is its map. */

#include <linux/module.h>

#include "bus/drivers.h"
#include "core.h"

static int __init module_load_gpiolcd(void)
{
	int ret;

	ret = gpiolcd_core_init();
	if (ret)
		return ret;

	ret = gpiolcd_drivers_register();
	if (ret)
		gpiolcd_core_exit();

	return ret;
}
module_init(module_load_gpiolcd);

static void __exit module_unload_gpiolcd(void)
{
	gpiolcd_drivers_unregister();
	gpiolcd_core_exit();
}
module_exit(module_unload_gpiolcd);

MODULE_DESCRIPTION("HD44780 character LCDs on GPIO lines or I2C");
MODULE_LICENSE("GPL");
