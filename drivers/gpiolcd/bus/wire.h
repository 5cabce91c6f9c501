/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_WIRE_H
#define GPIOLCD_WIRE_H

#include <linux/i2c.h>

#include "bus.h"

/* A longer message would keep the other chips on the I2C bus waiting. */
#define GPIOLCD_WIRE_MAX_MESSAGE	128

/**
 * struct gpiolcd_wire - an I2C client, and what its adapter can do
 * @client: the client
 * @bus: the bus that is made of it
 * @max_message: the most bytes that gpiolcd_wire_send() takes
 * @byte_ns: the least time that a byte takes on the wire
 */
struct gpiolcd_wire {
	struct i2c_client *client;
	struct gpiolcd_bus *bus;
	unsigned int max_message;
	u32 byte_ns;
};

int gpiolcd_wire_init(struct gpiolcd_wire *wire, struct gpiolcd_bus *bus,
		      struct i2c_client *client, u32 smbus_write);
int gpiolcd_wire_send(const struct gpiolcd_wire *wire, const u8 *bytes, unsigned int count);
int gpiolcd_wire_receive(const struct gpiolcd_wire *wire);
int gpiolcd_wire_read(const struct gpiolcd_wire *wire, u8 reg);
int gpiolcd_wire_write(const struct gpiolcd_wire *wire, u8 reg, u8 value);

#endif
