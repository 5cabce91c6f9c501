// SPDX-License-Identifier: GPL-2.0
/* Registers the driver of each bus. */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "drivers.h"

static struct i2c_driver * const drivers_on_i2c[] = {
	&gpiolcd_pcf8574_driver,
	&gpiolcd_serial_driver,
};

#define I2C_DRIVERS	(IS_ENABLED(CONFIG_I2C) ? ARRAY_SIZE(drivers_on_i2c) : 0)

/* The GPIO driver, and the first @count of those on I2C. */
static void drivers_unregister_some(int count)
{
	while (IS_ENABLED(CONFIG_I2C) && count--)
		i2c_del_driver(drivers_on_i2c[count]);

	platform_driver_unregister(&gpiolcd_gpio_driver);
}

int gpiolcd_drivers_register(void)
{
	int ret = platform_driver_register(&gpiolcd_gpio_driver), i;

	for (i = 0; !ret && i < I2C_DRIVERS; i++) {
		ret = i2c_add_driver(drivers_on_i2c[i]);
		if (ret)
			drivers_unregister_some(i);
	}

	return ret;
}

void gpiolcd_drivers_unregister(void)
{
	drivers_unregister_some(I2C_DRIVERS);
}
