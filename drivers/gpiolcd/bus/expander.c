// SPDX-License-Identifier: GPL-2.0
/* The chips that a backpack's port can be. A PCF8574 is nothing but its port. */

#include <linux/string.h>

#include "expander.h"

#define MCP_IODIR	0x00
#define MCP_IPOL	0x01
#define MCP_IOCON	0x05
#define MCP_IOCON_SEQOP	BIT(5)	/* the register pointer stands still */
#define MCP_GPIO	0x09
#define MCP_OLAT	0x0a

/* So many values reach the port even if the pointer moves on, as GPIO and OLAT both set it. */
#define MCP_SAFE_RUN	2

const struct gpiolcd_expander gpiolcd_expander_pcf8574 = {
	.smbus_write = I2C_FUNC_SMBUS_WRITE_BYTE,
	.smbus_read = I2C_FUNC_SMBUS_READ_BYTE,
	.send = gpiolcd_wire_send,
	.recall = gpiolcd_wire_receive,
	.sense = gpiolcd_wire_receive,
};

/*
 * After a power cycle the pointer moves again, and a run would go round all registers,
 * the directions among them. So it is stopped before each run. The pins of such a chip
 * then stay inputs, until the next repair.
 */
static int expander_send_mcp(const struct gpiolcd_wire *wire, const u8 *values, unsigned int count)
{
	u8 message[GPIOLCD_WIRE_MAX_MESSAGE];
	int ret = 0;

	if (count > MCP_SAFE_RUN)
		ret = gpiolcd_wire_write(wire, MCP_IOCON, MCP_IOCON_SEQOP);

	message[0] = MCP_GPIO;
	memcpy(message + 1, values, count);
	return ret ?: gpiolcd_wire_send(wire, message, count + 1);
}

static int expander_recall_mcp(const struct gpiolcd_wire *wire)
{
	return gpiolcd_wire_read(wire, MCP_OLAT);
}

static int expander_sense_mcp(const struct gpiolcd_wire *wire)
{
	return gpiolcd_wire_read(wire, MCP_GPIO);
}

/* This ends each reset. A pointer that moves is how lcdctl setup tells the chip from a PCF8574. */
static int expander_direct_mcp(const struct gpiolcd_wire *wire, u8 inputs)
{
	return gpiolcd_wire_write(wire, MCP_IOCON, 0) ?:
	       gpiolcd_wire_write(wire, MCP_IPOL, 0) ?:
	       gpiolcd_wire_write(wire, MCP_IODIR, inputs);
}

const struct gpiolcd_expander gpiolcd_expander_mcp23008 = {
	.smbus_write = I2C_FUNC_SMBUS_WRITE_BYTE_DATA,
	.smbus_read = I2C_FUNC_SMBUS_READ_BYTE_DATA,
	.lead_bytes = 1,
	.send = expander_send_mcp,
	.recall = expander_recall_mcp,
	.sense = expander_sense_mcp,
	.direct = expander_direct_mcp,
};
