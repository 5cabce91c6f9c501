// SPDX-License-Identifier: GPL-2.0
/*
 * Transfers through the port of an expander on I2C.
 *
 * Each byte of an I2C message sets eight pins, so a character takes four bytes:
 * E high and E low for each nibble. A run of characters goes in one message. A
 * byte on the wire is far longer than any pulse or set-up time, and at 100 kHz
 * also longer than an instruction, so the wire's own time is the wait.
 */

#include <linux/bits.h>

#include "port.h"

/* A longer wait is made by the clock, between two messages, and leaves the wire free. */
#define MAX_PADDING	4

#define NIBBLE_BITS	4

/* The queue holds the lines from DB4 to the second E, which fit into a byte. */
#define SIGNAL(line)	BIT((line) - GPIOLCD_LINE_DB4)
#define SIGNAL_DATA	0x0f
#define SIGNAL_RS	SIGNAL(GPIOLCD_LINE_RS)
#define SIGNAL_RW	SIGNAL(GPIOLCD_LINE_RW)
#define SIGNAL_E(chip)	SIGNAL(GPIOLCD_LINE_E + (chip))

static struct gpiolcd_port *port_of(struct gpiolcd_bus *bus)
{
	return container_of(bus, struct gpiolcd_port, bus);
}

static u16 port_pins(const struct gpiolcd_port *port, u8 signals)
{
	return gpiolcd_pins_from_lines(&port->bus.pins, signals << GPIOLCD_LINE_DB4);
}

static u8 port_signals(const struct gpiolcd_port *port, u16 pins)
{
	return gpiolcd_pins_to_lines(&port->bus.pins, pins) >> GPIOLCD_LINE_DB4;
}

/* After an error, nothing is known of the expander's state. */
static int port_result(struct gpiolcd_port *port, int ret)
{
	if (ret < 0)
		port->known = false;
	return ret;
}

/*
 * Read what the port was last set to, unless that is known. On a PCF8574 it is all
 * ones after power-on, which has the chip driving the data lines. They must then be
 * left high, since a PCF8574 only pulls a high pin up, but drives a low one.
 */
static int port_learn(struct gpiolcd_port *port)
{
	int value;

	lockdep_assert_held(&port->lock);
	if (port->known)
		return 0;

	value = port->expander->recall(&port->wire);
	if (value < 0)
		return value;

	port->known = true;
	port->latched = value;
	port->signals = port_signals(port, value);
	if (port->signals & SIGNAL_RW)
		port->signals |= SIGNAL_DATA;
	return 0;
}

static int port_send(struct gpiolcd_port *port, const u8 *signals, unsigned int count)
{
	u16 values[GPIOLCD_WIRE_MAX_MESSAGE];
	unsigned int i;
	int ret;

	ret = port_learn(port);
	if (ret)
		return ret;

	for (i = 0; i < count; i++)
		values[i] = port_pins(port, signals[i]) | port->steady;

	ret = port->expander->send(&port->wire, port->latched, values, count);
	port->signals = signals[count - 1];
	port->latched = values[count - 1];
	return port_result(port, ret);
}

/* This repeats the panel's signals, which disturbs nothing even in the middle of a pulse. */
int gpiolcd_port_drive(struct gpiolcd_port *port, u16 pins, u16 levels)
{
	int ret;

	mutex_lock(&port->lock);
	port->steady = (port->steady & ~pins) | (levels & pins);
	ret = port_send(port, &port->signals, 1);
	mutex_unlock(&port->lock);

	return ret;
}

/* Of @pins, make those in @outputs outputs, and the others inputs. */
int gpiolcd_port_direct(struct gpiolcd_port *port, u16 pins, u16 outputs)
{
	int ret;

	mutex_lock(&port->lock);
	port->outputs = (port->outputs & ~pins) | (outputs & pins);
	ret = port_learn(port) ?:
	      port_result(port, port->expander->direct(&port->wire, ~port->outputs));
	mutex_unlock(&port->lock);

	return ret;
}

static int port_send_pull_ups(struct gpiolcd_port *port)
{
	return port_learn(port) ?:
	       port_result(port, port->expander->pull_up(&port->wire, port->pull_ups));
}

/* Of @pins, pull up those in @pull_ups, and let the others float. */
int gpiolcd_port_pull_up(struct gpiolcd_port *port, u16 pins, u16 pull_ups)
{
	int ret;

	mutex_lock(&port->lock);
	port->pull_ups = (port->pull_ups & ~pins) | (pull_ups & pins);
	ret = port_send_pull_ups(port);
	mutex_unlock(&port->lock);

	return ret;
}

static int port_sense(struct gpiolcd_port *port, u16 pins)
{
	return port_learn(port) ?: port_result(port, port->expander->sense(&port->wire, pins));
}

/*
 * Returns those of @pins that are high. An expander that has been without power has lost
 * its pull-ups, and its buttons would seem pressed. So a pin that is low is pulled up
 * again, and only the second reading counts.
 */
int gpiolcd_port_sense_locked(struct gpiolcd_port *port, u16 pins)
{
	int levels = port_sense(port, pins);

	if (levels >= 0 && ~levels & pins & port->pull_ups)
		levels = port_send_pull_ups(port) ?: port_sense(port, pins);

	return levels < 0 ? levels : levels & pins;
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
static int port_queue(struct gpiolcd_port *port, u8 signals)
{
	unsigned int room = port->wire.max_message - port->expander->lead_bytes;
	int ret = port->queued == room ? port_flush(&port->bus) : 0;

	if (ret)
		return ret;

	port->queue[port->queued++] = signals;
	port->last = signals;
	return 0;
}

/*
 * Make the data pins inputs or outputs, after all that is queued. R/W may be high only
 * while they are inputs. A pin that is wired to nothing always stays one.
 */
static int port_turn(struct gpiolcd_port *port, bool listening)
{
	u16 ours = gpiolcd_pins_from_lines(&port->bus.pins, U16_MAX);

	if (!port->expander->direct || port->listening == listening)
		return 0;

	port->listening = listening;
	return port_flush(&port->bus) ?:
	       gpiolcd_port_direct(port, ours, listening ? ~port_pins(port, SIGNAL_DATA) : ours);
}

/*
 * Queue what has to come before the first pulse of @transfer, for which the signals
 * in @mask must stand at @levels. RS and R/W never change together with E.
 */
static int port_lead_in(struct gpiolcd_port *port, const struct gpiolcd_transfer *transfer,
			u8 mask, u8 levels)
{
	u8 signals = (port->last & ~mask) | levels;
	unsigned int bytes = signals != port->last;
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
		ret = port_queue(port, signals);

	return ret;
}

/* The data counts only when E falls, so it can share a byte with the rise. */
static int port_strobe(struct gpiolcd_port *port, unsigned int chip, u8 signals)
{
	return port_queue(port, signals | SIGNAL_E(chip)) ?: port_queue(port, signals);
}

static int port_write(struct gpiolcd_bus *bus, const struct gpiolcd_transfer *transfer)
{
	u8 rs = transfer->reg == GPIOLCD_DATA ? SIGNAL_RS : 0;
	struct gpiolcd_port *port = port_of(bus);
	int ret;

	ret = port_lead_in(port, transfer, SIGNAL_RS | SIGNAL_RW, rs) ?: port_turn(port, false) ?:
	      port_strobe(port, transfer->chip, rs | transfer->value >> NIBBLE_BITS);
	if (ret || transfer->one_strobe)
		return ret;

	return port_strobe(port, transfer->chip, rs | (transfer->value & SIGNAL_DATA));
}

/* The fall of E is left in the queue. */
static int port_read_nibble(struct gpiolcd_port *port, unsigned int chip)
{
	u8 idle = port->last;
	int levels;

	levels = port_queue(port, idle | SIGNAL_E(chip)) ?: port_flush(&port->bus);
	if (levels)
		return levels;

	mutex_lock(&port->lock);
	levels = port_sense(port, port_pins(port, SIGNAL_DATA));
	mutex_unlock(&port->lock);
	if (levels < 0)
		return levels;

	return port_queue(port, idle) ?: port_signals(port, levels) & SIGNAL_DATA;
}

static int port_read(struct gpiolcd_bus *bus, const struct gpiolcd_transfer *transfer)
{
	u8 rs = transfer->reg == GPIOLCD_DATA ? SIGNAL_RS : 0;
	struct gpiolcd_port *port = port_of(bus);
	u8 listening = SIGNAL_RW | SIGNAL_DATA;
	int high, low;

	high = port_turn(port, true) ?:
	       port_lead_in(port, transfer, listening | SIGNAL_RS, listening | rs) ?:
	       port_read_nibble(port, transfer->chip);
	low = high < 0 ? high : port_read_nibble(port, transfer->chip);
	if (low < 0)
		return low;

	return port_flush(bus) ?: high << NIBBLE_BITS | low;
}

/* Lower E, then RS and R/W, and the data lines last. Pins become outputs in that order too. */
static int port_reset(struct gpiolcd_bus *bus)
{
	struct gpiolcd_port *port = port_of(bus);
	u8 signals;
	int ret;

	mutex_lock(&port->lock);
	port->known = false;
	ret = port->expander->pull_up ? port_send_pull_ups(port) : port_learn(port);
	signals = port->signals;
	mutex_unlock(&port->lock);

	port->queued = 0;
	port->listening = false;
	return ret ?: port_queue(port, signals & ~(SIGNAL_E(0) | SIGNAL_E(1))) ?:
	       port_queue(port, signals & SIGNAL_DATA) ?:
	       port_queue(port, 0) ?: port_flush(bus) ?:
	       port_turn(port, true) ?: port_turn(port, false);
}

/* The levels of the pins of all lights, when the lines in @lit are to shine. */
static u16 port_light_levels(const struct gpiolcd_pins *pins, u16 lit)
{
	u16 active_low = GPIOLCD_COLOR_LINES | pins->light_active_low << GPIOLCD_LINE_LIGHT;

	return gpiolcd_pins_from_lines(pins, lit ^ active_low);
}

static int port_set_backlight(struct gpiolcd_bus *bus, unsigned int colors)
{
	u16 lines = bus->has_colors ? GPIOLCD_COLOR_LINES : BIT(GPIOLCD_LINE_LIGHT);
	u16 lit = bus->has_colors ? colors << GPIOLCD_LINE_RED : colors ? lines : 0;

	return gpiolcd_port_drive(port_of(bus), gpiolcd_pins_from_lines(&bus->pins, lines),
				  port_light_levels(&bus->pins, lit));
}

static const struct gpiolcd_bus_ops port_ops = {
	.reset = port_reset,
	.write = port_write,
	.flush = port_flush,
	.read = port_read,
	.set_backlight = port_set_backlight,
};

/* Prepare a zeroed port, whose wire and pins have been filled in. Nothing is sent yet. */
void gpiolcd_port_init(struct gpiolcd_port *port, const struct gpiolcd_expander *expander)
{
	mutex_init(&port->lock);
	port->expander = expander;
	port->bus.ops = &port_ops;
	/* The pin of the backlight stays on if something else, such as a PWM, dims the panel. */
	port->steady = port_light_levels(&port->bus.pins, BIT(GPIOLCD_LINE_LIGHT));
}
