// SPDX-License-Identifier: GPL-2.0
/*
 * The driver for chips with an I2C port of their own: the AiP31068 and the ST7032.
 *
 * A message is a control byte, which stands for RS, and then whole bytes for the
 * chip. These chips do not hold the clock while they are busy, and lose what comes
 * too soon. So bytes share a message only where the wire is slower than the chip,
 * as it is at 100 kHz. They are never read: that locks some panels up.
 */

#include <linux/module.h>

#include "compat.h"
#include "core.h"
#include "drivers.h"
#include "pace.h"
#include "wire.h"

#define CONTROL_INSTRUCTION	0x00
#define CONTROL_DATA		0x40

/* The address and the control byte pass before the first value, and count towards its wait. */
#define LEAD_BYTES		2

/**
 * struct gpiolcd_serial - a bus that is a chip's own I2C port
 * @bus: what the rest of the driver sees of it
 * @wire: the way to the chip
 * @pace: counts from the end of the last message
 * @message: the control byte and the values that are still to be sent
 * @length: of @message
 */
struct gpiolcd_serial {
	struct gpiolcd_bus bus;
	struct gpiolcd_wire wire;
	struct gpiolcd_pace pace;
	u8 message[GPIOLCD_WIRE_MAX_MESSAGE];
	unsigned int length;
};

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

static const struct gpiolcd_bus_ops serial_ops = {
	.reset = serial_reset,
	.write = serial_write,
	.flush = serial_flush,
};

/* The I2C core names a device after its compatible, so these serve device trees too. */
static const struct i2c_device_id serial_ids[] = {
	{ .name = "aip31068", .driver_data = GPIOLCD_AIP31068 },
	{ .name = "st7032", .driver_data = GPIOLCD_ST7032 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, serial_ids);

/* The chip need not answer yet. The display starts when it does. */
static int serial_probe(struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(serial_ids, client);
	struct gpiolcd_serial *serial;
	int ret;

	if (!id)
		return -ENODEV;

	serial = devm_kzalloc(&client->dev, sizeof(*serial), GFP_KERNEL);
	if (!serial)
		return -ENOMEM;

	ret = gpiolcd_wire_init(&serial->wire, &serial->bus, client,
				I2C_FUNC_SMBUS_WRITE_BYTE_DATA);
	if (ret)
		return ret;
	if (serial->wire.max_message < 2)
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the I2C adapter cannot send two bytes in a message\n");

	serial->bus.ops = &serial_ops;
	serial->bus.width = BITS_PER_BYTE;
	serial->bus.chips = 1;
	serial->bus.cannot_read = "a chip that can be read";
	serial->bus.family = id->driver_data;
	serial->bus.cols = 16;
	serial->bus.rows = 2;

	return gpiolcd_core_add_display(&serial->bus);
}

static const struct of_device_id serial_of_match[] = {
	{ .compatible = "gpiolcd,aip31068" },
	{ .compatible = "gpiolcd,st7032" },
	{ }
};
MODULE_DEVICE_TABLE(of, serial_of_match);

struct i2c_driver gpiolcd_serial_driver = {
	.driver = {
		.name = "gpiolcd-serial",
		.of_match_table = serial_of_match,
		.pm = pm_sleep_ptr(&gpiolcd_core_pm),
	},
	.id_table = serial_ids,
	.I2C_PROBE = serial_probe,
	.shutdown = gpiolcd_wire_shutdown,
};
