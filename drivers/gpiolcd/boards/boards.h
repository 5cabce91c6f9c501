/* SPDX-License-Identifier: GPL-2.0 */
/* The driver of each kind of board. */
#ifndef GPIOLCD_BOARDS_H
#define GPIOLCD_BOARDS_H

#include <linux/i2c.h>
#include <linux/platform_device.h>

#include "core.h"

extern struct platform_driver gpiolcd_gpio_driver;
extern struct i2c_driver gpiolcd_pcf8574_driver;
extern struct i2c_driver gpiolcd_direct_driver;

static inline void gpiolcd_boards_shutdown(struct i2c_client *client)
{
	gpiolcd_core_shutdown(&client->dev);
}

#endif
