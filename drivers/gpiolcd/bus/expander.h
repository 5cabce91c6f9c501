/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_EXPANDER_H
#define GPIOLCD_EXPANDER_H

#include "wire.h"

/**
 * struct gpiolcd_expander - a kind of I2C chip with a port of 8 or 16 pins
 * @smbus_write: the I2C_FUNC_SMBUS_* call that sends it one value
 * @smbus_read: the one that reads it
 * @lead_bytes: what a message has before its first value
 * @send: have the port go from the value @from through @count values. Each lasts for at
 *	least a byte on the wire.
 * @recall: return the value that the port was last given. This is the first call, and the
 *	next one after an error.
 * @sense: return the levels of at least the pins in @pins
 * @direct: make the pins in @inputs inputs, and the rest outputs. NULL for a chip
 *	whose pins are inputs whenever they are high.
 * @pull_up: pull up just the pins in @pins. NULL for a chip whose spare pins we do not offer.
 *
 * Each call may sleep, and returns a negative errno if it fails.
 */
struct gpiolcd_expander {
	u32 smbus_write;
	u32 smbus_read;
	unsigned int lead_bytes;
	int (*send)(const struct gpiolcd_wire *wire, u16 from, const u16 *values,
		    unsigned int count);
	int (*recall)(const struct gpiolcd_wire *wire);
	int (*sense)(const struct gpiolcd_wire *wire, u16 pins);
	int (*direct)(const struct gpiolcd_wire *wire, u16 inputs);
	int (*pull_up)(const struct gpiolcd_wire *wire, u16 pins);
};

extern const struct gpiolcd_expander gpiolcd_expander_pcf8574;
extern const struct gpiolcd_expander gpiolcd_expander_mcp23008;
extern const struct gpiolcd_expander gpiolcd_expander_mcp23017;

#endif
