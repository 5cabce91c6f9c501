/* SPDX-License-Identifier: GPL-2.0 */
/* The driver of each bus. */
#ifndef GPIOLCD_DRIVERS_H
#define GPIOLCD_DRIVERS_H

extern struct platform_driver gpiolcd_gpio_driver;
extern struct i2c_driver gpiolcd_pcf8574_driver;
extern struct i2c_driver gpiolcd_serial_driver;

int gpiolcd_drivers_register(void);
void gpiolcd_drivers_unregister(void);

#endif
