// SPDX-License-Identifier: GPL-2.0
/*
 * Transfers to a chip with an I2C port of its own: the AiP31068 and the ST7032.
 *
 * A message is a control byte, which stands for RS, and then whole bytes for the
 * chip. These chips do not hold the clock while they are busy, and lose what comes
 * too soon. So bytes share a message only where the wire is slower than the chip,
 * as it is at 100 kHz. They are never read: that locks some panels up.
 */

#include <linux/gpio/consumer.h>

#include "serial.h"

#define CONTROL_INSTRUCTION	0x00
#define CONTROL_DATA		0x40

/* The address and the control byte pass before the first value, and count towards its wait. */
#define LEAD_BYTES		2

static struct gpiolcd_serial *serial_of(struct gpiolcd_bus *bus)
{
	return container_of(bus, struct gpiolcd_serial, bus);
}

static int serial_reset(struct gpiolcd_bus *bus)
{
	struct gpiolcd_serial *serial = serial_of(bus);

	serial->length = 0;
	serial->pace.last_at = ktime_get();
	return 0;
}

static int serial_flush(struct gpiolcd_bus *bus)
{
	struct gpiolcd_serial *serial = serial_of(bus);
	int ret;

	if (!serial->length)
		return 0;

	ret = gpiolcd_wire_send(&serial->wire, serial->message, serial->length);
	serial_reset(bus);
	return ret;
}

static bool serial_can_join(const struct gpiolcd_serial *serial,
			    const struct gpiolcd_transfer *transfer)
{
	return serial->length && serial->length < serial->wire.max_message &&
	       serial->message[0] == CONTROL_DATA && transfer->reg == GPIOLCD_DATA &&
	       transfer->delay_ns <= serial->wire.byte_ns;
}

static int serial_write(struct gpiolcd_bus *bus, const struct gpiolcd_transfer *transfer)
{
	struct gpiolcd_serial *serial = serial_of(bus);
	int ret;

	if (!serial_can_join(serial, transfer)) {
		ret = serial_flush(bus);
		if (ret)
			return ret;

		gpiolcd_pace_wait(&serial->pace,
				  transfer->delay_ns - LEAD_BYTES * serial->wire.byte_ns);
		serial->message[serial->length++] = transfer->reg == GPIOLCD_DATA ?
						    CONTROL_DATA : CONTROL_INSTRUCTION;
	}

	serial->message[serial->length++] = transfer->value;
	return 0;
}

static int serial_set_backlight(struct gpiolcd_bus *bus, unsigned int colors)
{
	return gpiod_direction_output(serial_of(bus)->backlight, !!colors);
}

const struct gpiolcd_bus_ops gpiolcd_serial_ops = {
	.reset = serial_reset,
	.write = serial_write,
	.flush = serial_flush,
	.set_backlight = serial_set_backlight,
};
