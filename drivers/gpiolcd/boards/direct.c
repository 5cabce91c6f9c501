// SPDX-License-Identifier: GPL-2.0
/* The driver for chips that are on I2C directly, with no expander: the AiP31068 and the ST7032. */

#include <linux/module.h>

#include "boards.h"
#include "bus/serial.h"
#include "compat.h"
#include "core.h"
#include "display/schema.h"

/* The I2C core names a device after its compatible, so these ids also match device-tree nodes. */
static const struct i2c_device_id direct_ids[] = {
	{ .name = "aip31068", .driver_data = GPIOLCD_BOARD_AIP31068 },
	{ .name = "st7032", .driver_data = GPIOLCD_BOARD_ST7032 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, direct_ids);

/* The bus, and the label of the GPIO chip that switches the backlight. */
struct direct_board {
	struct gpiolcd_serial serial;
	char label[GPIOLCD_LABEL_SIZE];
};

static void direct_release_backlight(void *desc)
{
	gpiod_put(desc);
}

static int direct_claim_backlight(struct direct_board *board)
{
	struct gpiolcd_serial *serial = &board->serial;
	int ret = gpiolcd_claim_backlight(&serial->bus, &serial->backlight);

	if (!serial->backlight)
		return ret;

	gpiolcd_claim_record(&serial->bus.pins, board->label, GPIOLCD_LINE_LIGHT,
			     serial->backlight);
	return devm_add_action_or_reset(serial->bus.dev, direct_release_backlight,
					serial->backlight);
}

/* The chip need not answer yet. The display starts when it does. */
static int direct_probe(struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(direct_ids, client);
	struct gpiolcd_serial *serial;
	struct direct_board *board;
	int ret;

	if (!id)
		return -ENODEV;

	board = devm_kzalloc(&client->dev, sizeof(*board), GFP_KERNEL);
	if (!board)
		return -ENOMEM;

	serial = &board->serial;
	ret = gpiolcd_wire_init(&serial->wire, &serial->bus, client,
				I2C_FUNC_SMBUS_WRITE_BYTE_DATA) ?: direct_claim_backlight(board);
	if (ret)
		return ret;

	serial->bus.ops = &gpiolcd_serial_ops;
	serial->bus.pins.board = gpiolcd_schema_boards[id->driver_data].pins.board;
	serial->bus.width = BITS_PER_BYTE;
	serial->bus.chips = 1;
	serial->bus.cannot_read = "a chip that can be read";
	serial->bus.family = gpiolcd_schema_boards[id->driver_data].family;
	serial->bus.cols = 16;
	serial->bus.rows = 2;

	return gpiolcd_core_add_display(&serial->bus);
}

static const struct of_device_id direct_of_match[] = {
	{ .compatible = "gpiolcd,aip31068" },
	{ .compatible = "gpiolcd,st7032" },
	{ }
};
MODULE_DEVICE_TABLE(of, direct_of_match);

struct i2c_driver gpiolcd_direct_driver = {
	.driver = {
		.name = "gpiolcd-serial",
		.of_match_table = direct_of_match,
		GPIOLCD_CORE_DRIVER,
	},
	.id_table = direct_ids,
	.I2C_PROBE = direct_probe,
};
