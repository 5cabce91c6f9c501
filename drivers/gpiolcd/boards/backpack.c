// SPDX-License-Identifier: GPL-2.0
/* The drivers for gpiolcd,pcf8574 and gpiolcd,mcp23008: read the wiring of a backpack. */

#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_device.h>
#include <linux/property.h>

#include "boards.h"
#include "bus/port.h"
#include "compat.h"
#include "core.h"

#define PORT_PINS	8
#define GROUNDED	PORT_PINS

/**
 * struct backpack_kind - an expander, and how its commonest board is wired
 * @expander: the chip
 * @db4: the pin of DB4, which DB5 to DB7 follow
 * @rs: that of RS
 * @rw: that of R/W, or GROUNDED
 * @enable: that of E
 * @backlight: that of the backlight
 */
struct backpack_kind {
	const struct gpiolcd_expander *expander;
	u8 db4, rs, rw, enable, backlight;
};

/* The panels that the names for new_device stand for. */
static const struct {
	u32 cols, rows;
} backpack_sizes[] = { { 16, 2 }, { 20, 4 } };

/* Turns a property into @count masks, and adds those to @taken. The default is from @first up. */
static int backpack_read_pins(struct device *dev, const char *name, unsigned int first,
			      u8 *masks, unsigned int count, u8 *taken)
{
	u32 pins[GPIOLCD_PORT_DATA_PINS] = { first, first + 1, first + 2, first + 3 };
	unsigned int i;

	if (!device_property_present(dev, name) && first == GROUNDED)
		return 0;

	if (device_property_present(dev, name) &&
	    (device_property_count_u32(dev, name) != count ||
	     device_property_read_u32_array(dev, name, pins, count)))
		return dev_err_probe(dev, -EINVAL, "%s must be %s\n", name,
				     count == 1 ? "one number" : "four numbers");

	for (i = 0; i < count; i++) {
		if (pins[i] >= PORT_PINS)
			return dev_err_probe(dev, -EINVAL, "%s must be 0 to 7\n", name);
		if (*taken & BIT(pins[i]))
			return dev_err_probe(dev, -EINVAL, "%s is %u, and that pin is taken\n",
					     name, pins[i]);
		masks[i] = BIT(pins[i]);
		*taken |= masks[i];
	}

	return 0;
}

static int backpack_read_wiring(struct device *dev, const struct backpack_kind *kind,
				struct gpiolcd_port_pins *pins)
{
	const struct {
		const char *name;
		unsigned int first;
		u8 *masks;
		unsigned int count;
	} groups[] = {
		{ "gpiolcd,data-pins", kind->db4, pins->data, GPIOLCD_PORT_DATA_PINS },
		{ "gpiolcd,rs-pin", kind->rs, &pins->rs, 1 },
		{ "gpiolcd,rw-pin", kind->rw, &pins->rw, 1 },
		{ "gpiolcd,enable-pin", kind->enable, &pins->enable, 1 },
		{ "gpiolcd,backlight-pin", kind->backlight, &pins->backlight, 1 },
	};
	unsigned int i;
	u8 taken = 0;
	int ret;

	for (i = 0; i < ARRAY_SIZE(groups); i++) {
		ret = backpack_read_pins(dev, groups[i].name, groups[i].first, groups[i].masks,
					 groups[i].count, &taken);
		if (ret)
			return ret;
	}

	pins->backlight_active_low = device_property_present(dev, "gpiolcd,backlight-active-low");
	return 0;
}

/* The backpack need not answer yet. The display starts when it does. */
static int backpack_probe(struct i2c_client *client, const struct backpack_kind *kind)
{
	struct device *dev = &client->dev;
	const struct i2c_device_id *id = i2c_match_id(to_i2c_driver(dev->driver)->id_table, client);
	struct gpiolcd_port *port;
	int ret;

	/* The I2C core ignores the vendor, and offers us the chips of the GPIO drivers too. */
	if (!id && !of_match_device(dev->driver->of_match_table, dev))
		return -ENODEV;

	if (!(i2c_get_functionality(client->adapter) & (I2C_FUNC_I2C | kind->expander->smbus_read)))
		return dev_err_probe(dev, -EOPNOTSUPP, "the I2C adapter cannot read a byte\n");

	port = devm_kzalloc(dev, sizeof(*port), GFP_KERNEL);
	if (!port)
		return -ENOMEM;

	ret = gpiolcd_wire_init(&port->wire, &port->bus, client, kind->expander->smbus_write);
	if (ret)
		return ret;

	ret = backpack_read_wiring(dev, kind, &port->pins);
	if (ret)
		return ret;

	mutex_init(&port->lock);
	port->expander = kind->expander;
	/* It stays on where something else, such as a PWM, is the backlight. */
	port->backlight_on = true;
	port->bus.ops = &gpiolcd_port_ops;
	port->bus.width = GPIOLCD_PORT_DATA_PINS;
	port->bus.chips = 1;
	port->bus.has_backlight = true;
	port->bus.cannot_read = port->pins.rw ? NULL : "gpiolcd,rw-pin";
	if (id) {
		port->bus.cols = backpack_sizes[id->driver_data].cols;
		port->bus.rows = backpack_sizes[id->driver_data].rows;
	}

	return gpiolcd_core_add_display(&port->bus);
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
	static const struct backpack_kind kind = {
		.expander = &gpiolcd_expander_pcf8574,
		.rs = 0, .rw = 1, .enable = 2, .backlight = 3, .db4 = 4,
	};

	return backpack_probe(client, &kind);
}

struct i2c_driver gpiolcd_pcf8574_driver = {
	.driver = {
		.name = "gpiolcd-pcf8574",
		.of_match_table = backpack_pcf8574_of_match,
		.pm = pm_sleep_ptr(&gpiolcd_core_pm),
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
	static const struct backpack_kind kind = {
		.expander = &gpiolcd_expander_mcp23008,
		.rs = 1, .rw = GROUNDED, .enable = 2, .db4 = 3, .backlight = 7,
	};

	return backpack_probe(client, &kind);
}

struct i2c_driver gpiolcd_mcp23008_driver = {
	.driver = {
		.name = "gpiolcd-mcp23008",
		.of_match_table = backpack_mcp23008_of_match,
		.pm = pm_sleep_ptr(&gpiolcd_core_pm),
	},
	.id_table = backpack_mcp23008_ids,
	.I2C_PROBE = backpack_probe_mcp23008,
};
