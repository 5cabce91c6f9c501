/* SPDX-License-Identifier: GPL-2.0 */
/* The driver of each kind of board. */
#ifndef GPIOLCD_BOARDS_H
#define GPIOLCD_BOARDS_H

#include <linux/i2c.h>
#include <linux/platform_device.h>

extern struct platform_driver gpiolcd_gpio_driver;
extern struct i2c_driver gpiolcd_pcf8574_driver;
extern struct i2c_driver gpiolcd_mcp23008_driver;
extern struct i2c_driver gpiolcd_mcp23017_driver;
extern struct i2c_driver gpiolcd_direct_driver;

#endif
