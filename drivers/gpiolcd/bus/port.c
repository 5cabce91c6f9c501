// SPDX-License-Identifier: GPL-2.0
/*
 * Transfers through the port of an expander on I2C.
 *
 * Each byte of an I2C message sets all eight pins, so a character takes four:
 * E high and E low for each nibble. A run of characters goes in one message. A
 * byte on the wire is far longer than any pulse or set-up time, and at 100 kHz
 * also longer than an instruction, so the wire's own time is the wait.
 */

#include <linux/bits.h>

#include "port.h"

/* A longer wait is made by the clock, between two messages, and leaves the wire free. */
#define MAX_PADDING	4

#define NIBBLE_BITS	4

static struct gpiolcd_port *port_of(struct gpiolcd_bus *bus)
{
	return container_of(bus, struct gpiolcd_port, bus);
}

/* The port's bits for the low four bits of @nibble. */
static u8 port_data_bits(const struct gpiolcd_port *port, u8 nibble)
{
	unsigned int i;
	u8 bits = 0;

	for (i = 0; i < GPIOLCD_DATA_PINS; i++)
		if (nibble & BIT(i))
			bits |= port->pins.data[i];

	return bits;
}

static u8 port_nibble_of(const struct gpiolcd_port *port, u8 bits)
{
	unsigned int i;
	u8 nibble = 0;

	for (i = 0; i < GPIOLCD_DATA_PINS; i++)
		if (bits & port->pins.data[i])
			nibble |= BIT(i);

	return nibble;
}

static int port_send(struct gpiolcd_port *port, u8 *values, unsigned int count)
{
	bool high = port->backlight_on != port->pins.backlight_active_low;
	u8 backlight = high ? port->pins.backlight : 0;
	unsigned int i;
	int ret;

	lockdep_assert_held(&port->lock);

	for (i = 0; i < count; i++)
		values[i] = (values[i] & ~port->pins.backlight) | backlight;

	ret = port->expander->send(&port->wire, values, count);
	port->sent = values[count - 1];
	port->known = !ret;
	return ret;
}

/*
 * Read what the port was last set to. On a PCF8574 that is all ones after
 * power-on, which has the chip driving the data lines. They must then be left
 * high, since a PCF8574 only pulls a high pin up, but drives a low one.
 */
static int port_learn(struct gpiolcd_port *port)
{
	int value = port->expander->recall(&port->wire);

	lockdep_assert_held(&port->lock);

	port->known = value >= 0;
	if (value < 0)
		return value;

	port->sent = value & port->pins.rw ? value | port_data_bits(port, 0x0f) : value;
	return 0;
}

static int port_flush(struct gpiolcd_bus *bus)
{
	struct gpiolcd_port *port = port_of(bus);
	int ret;

	if (!port->queued)
		return 0;

	mutex_lock(&port->lock);
	ret = port_send(port, port->queue, port->queued);
	mutex_unlock(&port->lock);

	port->queued = 0;
	port->pace.last_at = ktime_get();
	return ret;
}

/* A full queue is sent only when more comes, so the last value is always still in it. */
static int port_queue(struct gpiolcd_port *port, u8 value)
{
	unsigned int room = port->wire.max_message - port->expander->lead_bytes;
	int ret = port->queued == room ? port_flush(&port->bus) : 0;

	if (ret)
		return ret;

	port->queue[port->queued++] = value;
	port->last = value;
	return 0;
}

/*
 * Make the data pins inputs or outputs, after all that is queued. R/W may be high only
 * while they are inputs. A pin that is wired to nothing always stays one.
 */
static int port_turn(struct gpiolcd_port *port, bool listening)
{
	const struct gpiolcd_pins *pins = &port->pins;
	u8 outputs = pins->rs | pins->rw | pins->enable | pins->backlight;

	if (!port->expander->direct || port->listening == listening)
		return 0;

	port->listening = listening;
	if (!listening)
		outputs |= port_data_bits(port, 0x0f);

	return port_flush(&port->bus) ?: port->expander->direct(&port->wire, ~outputs);
}

/*
 * Queue what has to come before the first pulse of @transfer, for which the pins
 * in @mask must stand at @levels. RS and R/W never change together with E.
 */
static int port_lead_in(struct gpiolcd_port *port, const struct gpiolcd_transfer *transfer,
			u8 mask, u8 levels)
{
	u8 value = (port->last & ~mask) | levels;
	unsigned int bytes = value != port->last;
	u32 byte_ns = port->wire.byte_ns;
	/* The byte that raises E is itself part of the wait. */
	s64 wait_ns = transfer->delay_ns - byte_ns;
	int ret = 0;

	if (port->queued && wait_ns <= MAX_PADDING * byte_ns) {
		while (bytes * byte_ns < wait_ns)
			bytes++;
	} else {
		ret = port_flush(&port->bus);
		if (!ret)
			gpiolcd_pace_wait(&port->pace, wait_ns);
	}

	while (!ret && bytes--)
		ret = port_queue(port, value);

	return ret;
}

/* The data counts only when E falls, so it can share a byte with the rise. */
static int port_strobe(struct gpiolcd_port *port, u8 rs, u8 nibble)
{
	u8 value = rs | port_data_bits(port, nibble);

	return port_queue(port, value | port->pins.enable) ?: port_queue(port, value);
}

static int port_write(struct gpiolcd_bus *bus, const struct gpiolcd_transfer *transfer)
{
	struct gpiolcd_port *port = port_of(bus);
	u8 rs = transfer->reg == GPIOLCD_DATA ? port->pins.rs : 0;
	int ret;

	ret = port_lead_in(port, transfer, port->pins.rs | port->pins.rw, rs) ?:
	      port_turn(port, false) ?: port_strobe(port, rs, transfer->value >> NIBBLE_BITS);
	if (ret || transfer->one_strobe)
		return ret;

	return port_strobe(port, rs, transfer->value);
}

/* The fall of E is left in the queue. */
static int port_read_nibble(struct gpiolcd_port *port)
{
	u8 idle = port->last;
	int value;

	value = port_queue(port, idle | port->pins.enable) ?: port_flush(&port->bus) ?:
		port->expander->sense(&port->wire);
	if (value < 0)
		return value;

	return port_queue(port, idle) ?: port_nibble_of(port, value);
}

static int port_read(struct gpiolcd_bus *bus, const struct gpiolcd_transfer *transfer)
{
	struct gpiolcd_port *port = port_of(bus);
	u8 rs = transfer->reg == GPIOLCD_DATA ? port->pins.rs : 0;
	u8 listening = port->pins.rw | port_data_bits(port, 0x0f);
	int high, low;

	high = port_turn(port, true) ?:
	       port_lead_in(port, transfer, listening | port->pins.rs, listening | rs) ?:
	       port_read_nibble(port);
	low = high < 0 ? high : port_read_nibble(port);
	if (low < 0)
		return low;

	return port_flush(bus) ?: high << NIBBLE_BITS | low;
}

/* Lower E, then RS and R/W, and the data lines last. Pins become outputs in that order too. */
static int port_reset(struct gpiolcd_bus *bus)
{
	struct gpiolcd_port *port = port_of(bus);
	u8 value;
	int ret;

	mutex_lock(&port->lock);
	ret = port_learn(port);
	value = port->sent;
	mutex_unlock(&port->lock);

	port->queued = 0;
	port->listening = false;
	return ret ?: port_queue(port, value & ~port->pins.enable) ?:
	       port_queue(port, value & port_data_bits(port, 0x0f)) ?:
	       port_queue(port, 0) ?: port_flush(bus) ?:
	       port_turn(port, true) ?: port_turn(port, false);
}

/* This repeats the port's last value, which disturbs nothing even in the middle of a pulse. */
static int port_set_backlight(struct gpiolcd_bus *bus, bool on)
{
	struct gpiolcd_port *port = port_of(bus);
	int ret;

	mutex_lock(&port->lock);
	port->backlight_on = on;
	ret = port->known ? 0 : port_learn(port);
	if (!ret)
		ret = port_send(port, &port->sent, 1);
	mutex_unlock(&port->lock);

	return ret;
}

const struct gpiolcd_bus_ops gpiolcd_port_ops = {
	.reset = port_reset,
	.write = port_write,
	.flush = port_flush,
	.read = port_read,
	.set_backlight = port_set_backlight,
};
