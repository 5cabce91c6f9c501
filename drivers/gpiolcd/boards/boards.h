/* SPDX-License-Identifier: GPL-2.0 */
/* The driver of each kind of board, and what they share. pinmap.h is apart, for lcdctl. */
#ifndef GPIOLCD_BOARDS_H
#define GPIOLCD_BOARDS_H

#include <linux/gpio/consumer.h>
#include <linux/i2c.h>
#include <linux/platform_device.h>

#include "bus/port.h"

extern struct platform_driver gpiolcd_gpio_driver;
extern struct i2c_driver gpiolcd_pcf8574_driver;
extern struct i2c_driver gpiolcd_mcp23008_driver;
extern struct i2c_driver gpiolcd_mcp23017_driver;
extern struct i2c_driver gpiolcd_direct_driver;

/* Room for the label of a GPIO chip, as the character device gives it. */
#define GPIOLCD_LABEL_SIZE	32

int gpiolcd_claim_count(struct device *dev, const char *name);
struct gpio_desc *gpiolcd_claim_line(struct device *dev, const char *name, unsigned int index,
				     enum gpiod_flags flags);
int gpiolcd_claim_backlight(struct gpiolcd_bus *bus, struct gpio_desc **desc);
void gpiolcd_claim_record(struct gpiolcd_pins *pins, char *label, enum gpiolcd_line line,
			  struct gpio_desc *desc);

/* The five buttons of Adafruit's plate connect these pins to ground. */
#define GPIOLCD_KEY_PINS	0x1f

/* What an MCP23017 offers beside the panel. Each lasts for as long as the device is bound. */
int gpiolcd_keys_add(struct gpiolcd_port *port);
int gpiolcd_spare_add(struct gpiolcd_port *port);
int gpiolcd_clone_add(struct gpiolcd_port *port);

/* Whether the panel leaves the pins of the buttons free. */
static inline bool gpiolcd_plate_has_keys(const struct gpiolcd_port *port)
{
	return !gpiolcd_pins_to_lines(&port->bus.pins, GPIOLCD_KEY_PINS);
}

#endif

