// SPDX-License-Identifier: GPL-2.0
/* A driver for HD44780 character LCDs. Documentation/architecture.rst is its map. */

#include <linux/module.h>

#include "boards/boards.h"
#include "core.h"

static struct i2c_driver * const module_i2c_boards[] = {
	&gpiolcd_pcf8574_driver,
	&gpiolcd_mcp23008_driver,
	&gpiolcd_mcp23017_driver,
	&gpiolcd_direct_driver,
};

#define I2C_BOARDS	(IS_ENABLED(CONFIG_I2C) ? ARRAY_SIZE(module_i2c_boards) : 0)

/* Unregister the driver for GPIO lines, and the first @count of those on I2C. */
static void module_remove_boards(int count)
{
	while (IS_ENABLED(CONFIG_I2C) && count--)
		i2c_del_driver(module_i2c_boards[count]);

	platform_driver_unregister(&gpiolcd_gpio_driver);
}

static int module_add_boards(void)
{
	int ret = platform_driver_register(&gpiolcd_gpio_driver), i;

	for (i = 0; !ret && i < I2C_BOARDS; i++) {
		ret = i2c_add_driver(module_i2c_boards[i]);
		if (ret)
			module_remove_boards(i);
	}

	return ret;
}

static int __init module_load_gpiolcd(void)
{
	int ret;

	ret = gpiolcd_core_init();
	if (ret)
		return ret;

	ret = module_add_boards();
	if (ret)
		gpiolcd_core_exit();

	return ret;
}
module_init(module_load_gpiolcd);

static void __exit module_unload_gpiolcd(void)
{
	module_remove_boards(I2C_BOARDS);
	gpiolcd_core_exit();
}
module_exit(module_unload_gpiolcd);

MODULE_DESCRIPTION("HD44780 character LCDs on GPIO lines or I2C");
MODULE_LICENSE("GPL");
