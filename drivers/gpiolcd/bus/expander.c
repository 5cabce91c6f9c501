// SPDX-License-Identifier: GPL-2.0
/* The chips that a backpack's port can be. A PCF8574 is nothing but its port. */

#include "expander.h"

/* The registers of an MCP23008. */
#define MCP_IODIR	0x00
#define MCP_IPOL	0x01
#define MCP_IOCON	0x05
#define MCP_IOCON_SEQOP	BIT(5)	/* the register pointer does not run through all registers */
#define MCP_IOCON_BANK	BIT(7)	/* an MCP23017 has the layout of MCP_BANKED() */
#define MCP_GPPU	0x06
#define MCP_GPIO	0x09
#define MCP_OLAT	0x0a

/* An MCP23017 has each of them twice, for its ports 0 and 1. After power-on they are paired. */
#define MCP_PAIRED(reg, port)	(2 * (reg) + (port))
#define MCP_BANKED(reg, port)	((reg) + 0x10 * (port))

/* So many values reach the port even if the pointer moves on, as GPIO and OLAT both set it. */
#define MCP_SAFE_RUN	2

/* Send one message: the register @reg unless that is negative, and byte @port of each value. */
static int expander_send_run(const struct gpiolcd_wire *wire, int reg, unsigned int port,
			     const u16 *values, unsigned int count)
{
	u8 message[GPIOLCD_WIRE_MAX_MESSAGE];
	unsigned int length = 0;

	if (reg >= 0)
		message[length++] = reg;
	while (count--)
		message[length++] = *values++ >> port * BITS_PER_BYTE;

	return gpiolcd_wire_send(wire, message, length);
}

static int expander_send_pcf8574(const struct gpiolcd_wire *wire, u16 from, const u16 *values,
				 unsigned int count)
{
	return expander_send_run(wire, -1, 0, values, count);
}

static int expander_sense_pcf8574(const struct gpiolcd_wire *wire, u16 pins)
{
	return gpiolcd_wire_receive(wire);
}

const struct gpiolcd_expander gpiolcd_expander_pcf8574 = {
	.smbus_write = I2C_FUNC_SMBUS_WRITE_BYTE,
	.smbus_read = I2C_FUNC_SMBUS_READ_BYTE,
	.send = expander_send_pcf8574,
	.recall = gpiolcd_wire_receive,
	.sense = expander_sense_pcf8574,
};

/*
 * After a power cycle the pointer moves again, and a run would go round all registers,
 * the directions among them. So it is stopped before each run. The pins of such a chip
 * then stay inputs, until the next repair.
 */
static int expander_send_mcp23008(const struct gpiolcd_wire *wire, u16 from, const u16 *values,
				  unsigned int count)
{
	int ret = count > MCP_SAFE_RUN ? gpiolcd_wire_write(wire, MCP_IOCON, MCP_IOCON_SEQOP) : 0;

	return ret ?: expander_send_run(wire, MCP_GPIO, 0, values, count);
}

static int expander_recall_mcp23008(const struct gpiolcd_wire *wire)
{
	return gpiolcd_wire_read(wire, MCP_OLAT);
}

static int expander_sense_mcp23008(const struct gpiolcd_wire *wire, u16 pins)
{
	return gpiolcd_wire_read(wire, MCP_GPIO);
}

/* This ends each reset. A pointer that moves is how lcdctl setup tells the chip from a PCF8574. */
static int expander_direct_mcp23008(const struct gpiolcd_wire *wire, u16 inputs)
{
	return gpiolcd_wire_write(wire, MCP_IOCON, 0) ?:
	       gpiolcd_wire_write(wire, MCP_IPOL, 0) ?:
	       gpiolcd_wire_write(wire, MCP_IODIR, inputs);
}

const struct gpiolcd_expander gpiolcd_expander_mcp23008 = {
	.smbus_write = I2C_FUNC_SMBUS_WRITE_BYTE_DATA,
	.smbus_read = I2C_FUNC_SMBUS_READ_BYTE_DATA,
	.lead_bytes = 1,
	.send = expander_send_mcp23008,
	.recall = expander_recall_mcp23008,
	.sense = expander_sense_mcp23008,
	.direct = expander_direct_mcp23008,
};

/* A mask of the MCP23017's two ports, with those that have one of @pins. */
static unsigned int expander_ports(u16 pins)
{
	return (pins & U8_MAX ? BIT(0) : 0) | (pins > U8_MAX ? BIT(1) : 0);
}

/* Write @value to @reg, in each port that has one of @pins. */
static int expander_write_pair(const struct gpiolcd_wire *wire, u8 reg, u16 pins, u16 value)
{
	unsigned int port;
	int ret = 0;

	for (port = 0; !ret && port < 2; port++)
		if (expander_ports(pins) & BIT(port))
			ret = expander_send_run(wire, MCP_PAIRED(reg, port), port, &value, 1);

	return ret;
}

static int expander_read_pair(const struct gpiolcd_wire *wire, u8 reg, u16 pins)
{
	int low = pins & U8_MAX ? gpiolcd_wire_read(wire, MCP_PAIRED(reg, 0)) : 0, high;

	if (low < 0 || pins <= U8_MAX)
		return low;

	high = gpiolcd_wire_read(wire, MCP_PAIRED(reg, 1));
	return high < 0 ? high : high << BITS_PER_BYTE | low;
}

/*
 * In the paired layout, SEQOP has the pointer go back and forth between the two ports. So each
 * value is two bytes of one message.
 */
static int expander_alternate(const struct gpiolcd_wire *wire, const u16 *values,
			      unsigned int count)
{
	u8 message[GPIOLCD_WIRE_MAX_MESSAGE] = { MCP_PAIRED(MCP_GPIO, 0) };
	int ret = gpiolcd_wire_write(wire, MCP_PAIRED(MCP_IOCON, 0), MCP_IOCON_SEQOP);
	unsigned int length;

	while (!ret && count) {
		for (length = 1; count && length + 2 <= wire->max_message; count--, values++) {
			message[length++] = *values;
			message[length++] = *values >> BITS_PER_BYTE;
		}
		ret = gpiolcd_wire_send(wire, message, length);
	}

	return ret ?: gpiolcd_wire_write(wire, MCP_PAIRED(MCP_IOCON, 0), 0);
}

/*
 * Only in the banked layout can the pointer rest on one port, which a run needs. The chip is
 * put back after each run. That way its registers are where we expect them, even if it has
 * been without power meanwhile.
 */
static int expander_send_mcp23017(const struct gpiolcd_wire *wire, u16 from, const u16 *values,
				  unsigned int count)
{
	unsigned int i, port;
	u16 changing = 0;
	int ret = 0;

	for (i = 0; i < count; i++)
		changing |= values[i] ^ from;

	port = changing > U8_MAX;
	if (count > MCP_SAFE_RUN && expander_ports(changing) == BIT(port))
		return gpiolcd_wire_write(wire, MCP_PAIRED(MCP_IOCON, 0),
					  MCP_IOCON_BANK | MCP_IOCON_SEQOP) ?:
		       expander_send_run(wire, MCP_BANKED(MCP_GPIO, port), port, values, count) ?:
		       gpiolcd_wire_write(wire, MCP_BANKED(MCP_IOCON, 0), 0);

	if (count > MCP_SAFE_RUN && expander_ports(changing) == (BIT(0) | BIT(1)))
		return expander_alternate(wire, values, count);

	for (i = 0; !ret && i < count; from = values[i++])
		ret = expander_write_pair(wire, MCP_OLAT, values[i] ^ from ?: BIT(0), values[i]);

	return ret;
}

/* The first write is harmless if the registers are paired already: it disables interrupts. */
static int expander_recall_mcp23017(const struct gpiolcd_wire *wire)
{
	return gpiolcd_wire_write(wire, MCP_BANKED(MCP_IOCON, 0), 0) ?:
	       gpiolcd_wire_write(wire, MCP_PAIRED(MCP_IOCON, 0), 0) ?:
	       expander_write_pair(wire, MCP_IPOL, U16_MAX, 0) ?:
	       expander_read_pair(wire, MCP_OLAT, U16_MAX);
}

static int expander_sense_mcp23017(const struct gpiolcd_wire *wire, u16 pins)
{
	return expander_read_pair(wire, MCP_GPIO, pins);
}

static int expander_direct_mcp23017(const struct gpiolcd_wire *wire, u16 inputs)
{
	return expander_write_pair(wire, MCP_IODIR, U16_MAX, inputs);
}

static int expander_pull_up_mcp23017(const struct gpiolcd_wire *wire, u16 pins)
{
	return expander_write_pair(wire, MCP_GPPU, U16_MAX, pins);
}

const struct gpiolcd_expander gpiolcd_expander_mcp23017 = {
	.smbus_write = I2C_FUNC_SMBUS_WRITE_BYTE_DATA,
	.smbus_read = I2C_FUNC_SMBUS_READ_BYTE_DATA,
	.lead_bytes = 1,
	.send = expander_send_mcp23017,
	.recall = expander_recall_mcp23017,
	.sense = expander_sense_mcp23017,
	.direct = expander_direct_mcp23017,
	.pull_up = expander_pull_up_mcp23017,
};
