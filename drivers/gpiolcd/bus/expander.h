/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_EXPANDER_H
#define GPIOLCD_EXPANDER_H

#include "wire.h"

/**
 * struct gpiolcd_expander - a kind of I2C chip with a port of eight pins
 * @smbus_write: the I2C_FUNC_SMBUS_* call that sends it one value
 * @smbus_read: the one that reads it
 * @lead_bytes: what a message has before its first value
 * @send: have the port take @count values in turn
 * @recall: return the value that the port was last given
 * @sense: return the levels of the pins
 * @direct: make the pins in @inputs inputs, and the rest outputs. NULL for a chip
 *	whose pins are inputs whenever they are high.
 *
 * Each call may sleep, and returns a negative errno if it fails.
 */
struct gpiolcd_expander {
	u32 smbus_write;
	u32 smbus_read;
	unsigned int lead_bytes;
	int (*send)(const struct gpiolcd_wire *wire, const u8 *values, unsigned int count);
	int (*recall)(const struct gpiolcd_wire *wire);
	int (*sense)(const struct gpiolcd_wire *wire);
	int (*direct)(const struct gpiolcd_wire *wire, u8 inputs);
};

extern const struct gpiolcd_expander gpiolcd_expander_pcf8574;
extern const struct gpiolcd_expander gpiolcd_expander_mcp23008;

#endif
