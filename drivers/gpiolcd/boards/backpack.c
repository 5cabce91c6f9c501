// SPDX-License-Identifier: GPL-2.0
/* The drivers for panels on an expander: a PCF8574, an MCP23008 or an MCP23017. */

#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_device.h>

#include "boards.h"
#include "bus/port.h"
#include "compat.h"
#include "core.h"
#include "pinmap.h"

/* The panels that the names for new_device stand for. */
static const struct {
	u32 cols, rows;
} backpack_sizes[] = { { 16, 2 }, { 20, 4 } };

static int backpack_add_plate(struct gpiolcd_port *port)
{
	int ret = gpiolcd_spare_add(port);

	if (!ret && IS_REACHABLE(CONFIG_INPUT) && gpiolcd_plate_has_keys(port))
		ret = gpiolcd_keys_add(port);
	if (!ret && gpiolcd_pins_has(&port->bus.pins, GPIOLCD_LINE_RED) && !port->bus.has_colors)
		ret = gpiolcd_clone_add(port);

	return ret;
}

/* The backpack need not answer yet. The display starts when it does. */
static int backpack_probe(struct i2c_client *client, const struct gpiolcd_expander *expander,
			  enum gpiolcd_board_id board)
{
	struct device *dev = &client->dev;
	const struct i2c_device_id *id = i2c_match_id(to_i2c_driver(dev->driver)->id_table, client);
	bool is_plate = expander == &gpiolcd_expander_mcp23017;
	struct gpiolcd_port *port;
	int ret;

	/*
	 * The I2C core matches by name and ignores the vendor. So it also offers us expanders that
	 * are meant for the kernel's GPIO drivers.
	 */
	if (!id && !of_match_device(dev->driver->of_match_table, dev))
		return -ENODEV;

	if (!(i2c_get_functionality(client->adapter) & (I2C_FUNC_I2C | expander->smbus_read)))
		return dev_err_probe(dev, -EOPNOTSUPP, "the I2C adapter cannot read a byte\n");

	port = devm_kzalloc(dev, sizeof(*port), GFP_KERNEL);
	if (!port)
		return -ENOMEM;

	ret = gpiolcd_wire_init(&port->wire, &port->bus, client, expander->smbus_write);
	if (ret)
		return ret;

	ret = gpiolcd_pinmap_read(&port->bus, board);
	if (ret)
		return ret;

	gpiolcd_port_init(port, expander);
	if (is_plate && gpiolcd_plate_has_keys(port))
		port->pull_ups = GPIOLCD_KEY_PINS;
	if (id) {
		port->bus.cols = backpack_sizes[id->driver_data].cols;
		port->bus.rows = backpack_sizes[id->driver_data].rows;
	}

	ret = gpiolcd_core_add_display(&port->bus);
	if (ret || !is_plate)
		return ret;

	return backpack_add_plate(port);
}

static const struct i2c_device_id backpack_pcf8574_ids[] = {
	{ .name = "gpiolcd-16x2", .driver_data = 0 },
	{ .name = "gpiolcd-20x4", .driver_data = 1 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, backpack_pcf8574_ids);

static const struct of_device_id backpack_pcf8574_of_match[] = {
	{ .compatible = "gpiolcd,pcf8574" },
	{ }
};
MODULE_DEVICE_TABLE(of, backpack_pcf8574_of_match);

static int backpack_probe_pcf8574(struct i2c_client *client)
{
	return backpack_probe(client, &gpiolcd_expander_pcf8574, GPIOLCD_BOARD_PCF8574);
}

struct i2c_driver gpiolcd_pcf8574_driver = {
	.driver = {
		.name = "gpiolcd-pcf8574",
		.of_match_table = backpack_pcf8574_of_match,
		GPIOLCD_CORE_DRIVER,
	},
	.id_table = backpack_pcf8574_ids,
	.I2C_PROBE = backpack_probe_pcf8574,
};

static const struct i2c_device_id backpack_mcp23008_ids[] = {
	{ .name = "gpiolcd-mcp-16x2", .driver_data = 0 },
	{ .name = "gpiolcd-mcp-20x4", .driver_data = 1 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, backpack_mcp23008_ids);

static const struct of_device_id backpack_mcp23008_of_match[] = {
	{ .compatible = "gpiolcd,mcp23008" },
	{ }
};
MODULE_DEVICE_TABLE(of, backpack_mcp23008_of_match);

static int backpack_probe_mcp23008(struct i2c_client *client)
{
	return backpack_probe(client, &gpiolcd_expander_mcp23008, GPIOLCD_BOARD_MCP23008);
}

struct i2c_driver gpiolcd_mcp23008_driver = {
	.driver = {
		.name = "gpiolcd-mcp23008",
		.of_match_table = backpack_mcp23008_of_match,
		GPIOLCD_CORE_DRIVER,
	},
	.id_table = backpack_mcp23008_ids,
	.I2C_PROBE = backpack_probe_mcp23008,
};

static const struct i2c_device_id backpack_mcp23017_ids[] = {
	{ .name = "gpiolcd-mcp23017", .driver_data = 0 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, backpack_mcp23017_ids);

static const struct of_device_id backpack_mcp23017_of_match[] = {
	{ .compatible = "gpiolcd,mcp23017" },
	{ }
};
MODULE_DEVICE_TABLE(of, backpack_mcp23017_of_match);

static int backpack_probe_mcp23017(struct i2c_client *client)
{
	return backpack_probe(client, &gpiolcd_expander_mcp23017, GPIOLCD_BOARD_MCP23017);
}

struct i2c_driver gpiolcd_mcp23017_driver = {
	.driver = {
		.name = "gpiolcd-mcp23017",
		.of_match_table = backpack_mcp23017_of_match,
		GPIOLCD_CORE_DRIVER,
	},
	.id_table = backpack_mcp23017_ids,
	.I2C_PROBE = backpack_probe_mcp23017,
};
