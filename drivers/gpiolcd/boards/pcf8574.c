// SPDX-License-Identifier: GPL-2.0
/* The driver for gpiolcd,pcf8574: reads the wiring of a backpack. */

#include <linux/module.h>
#include <linux/of.h>
#include <linux/property.h>

#include "boards.h"
#include "bus/port.h"
#include "compat.h"
#include "core.h"

#define PCF8574_COMPATIBLE	"gpiolcd,pcf8574"
#define PCF8574_PINS		8

/* Turns a property into @count masks, and adds those to @taken. The default is from @first up. */
static int pcf8574_read_pins(struct device *dev, const char *name, unsigned int first,
			     u8 *masks, unsigned int count, u8 *taken)
{
	u32 pins[GPIOLCD_PORT_DATA_PINS] = { first, first + 1, first + 2, first + 3 };
	unsigned int i;

	if (device_property_present(dev, name) &&
	    (device_property_count_u32(dev, name) != count ||
	     device_property_read_u32_array(dev, name, pins, count)))
		return dev_err_probe(dev, -EINVAL, "%s must be %s\n", name,
				     count == 1 ? "one number" : "four numbers");

	for (i = 0; i < count; i++) {
		if (pins[i] >= PCF8574_PINS)
			return dev_err_probe(dev, -EINVAL, "%s must be 0 to 7\n", name);
		if (*taken & BIT(pins[i]))
			return dev_err_probe(dev, -EINVAL, "%s is %u, and that pin is taken\n",
					     name, pins[i]);
		masks[i] = BIT(pins[i]);
		*taken |= masks[i];
	}

	return 0;
}

/* The defaults are the wiring of nearly every backpack. */
static int pcf8574_read_wiring(struct device *dev, struct gpiolcd_port_pins *pins)
{
	const struct {
		const char *name;
		unsigned int first;
		u8 *masks;
		unsigned int count;
	} groups[] = {
		{ "gpiolcd,data-pins", 4, pins->data, GPIOLCD_PORT_DATA_PINS },
		{ "gpiolcd,rs-pin", 0, &pins->rs, 1 },
		{ "gpiolcd,rw-pin", 1, &pins->rw, 1 },
		{ "gpiolcd,enable-pin", 2, &pins->enable, 1 },
		{ "gpiolcd,backlight-pin", 3, &pins->backlight, 1 },
	};
	unsigned int i;
	u8 taken = 0;
	int ret;

	for (i = 0; i < ARRAY_SIZE(groups); i++) {
		ret = pcf8574_read_pins(dev, groups[i].name, groups[i].first, groups[i].masks,
					groups[i].count, &taken);
		if (ret)
			return ret;
	}

	pins->backlight_active_low = device_property_present(dev, "gpiolcd,backlight-active-low");
	return 0;
}

/* The names for new_device, and the panels that they stand for. */
static const struct {
	u32 cols, rows;
} pcf8574_sizes[] = { { 16, 2 }, { 20, 4 } };

static const struct i2c_device_id pcf8574_ids[] = {
	{ .name = "gpiolcd-16x2", .driver_data = 0 },
	{ .name = "gpiolcd-20x4", .driver_data = 1 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, pcf8574_ids);

/* The backpack need not answer yet. The display starts when it does. */
static int pcf8574_probe(struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(pcf8574_ids, client);
	struct device *dev = &client->dev;
	struct gpiolcd_port *port;
	int ret;

	/* The I2C core ignores the vendor, and offers us gpio-pcf857x's chips too. */
	if (!id && !of_device_is_compatible(dev->of_node, PCF8574_COMPATIBLE))
		return -ENODEV;

	if (!i2c_check_functionality(client->adapter, I2C_FUNC_I2C) &&
	    !i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_READ_BYTE))
		return dev_err_probe(dev, -EOPNOTSUPP, "the I2C adapter cannot read a byte\n");

	port = devm_kzalloc(dev, sizeof(*port), GFP_KERNEL);
	if (!port)
		return -ENOMEM;

	ret = gpiolcd_wire_init(&port->wire, &port->bus, client, I2C_FUNC_SMBUS_WRITE_BYTE);
	if (ret)
		return ret;

	ret = pcf8574_read_wiring(dev, &port->pins);
	if (ret)
		return ret;

	mutex_init(&port->lock);
	/* It stays on where something else, such as a PWM, is the backlight. */
	port->backlight_on = true;
	port->bus.ops = &gpiolcd_port_ops;
	port->bus.width = GPIOLCD_PORT_DATA_PINS;
	port->bus.chips = 1;
	port->bus.has_backlight = true;
	if (id) {
		port->bus.cols = pcf8574_sizes[id->driver_data].cols;
		port->bus.rows = pcf8574_sizes[id->driver_data].rows;
	}

	return gpiolcd_core_add_display(&port->bus);
}

static const struct of_device_id pcf8574_of_match[] = {
	{ .compatible = PCF8574_COMPATIBLE },
	{ }
};
MODULE_DEVICE_TABLE(of, pcf8574_of_match);

struct i2c_driver gpiolcd_pcf8574_driver = {
	.driver = {
		.name = "gpiolcd-pcf8574",
		.of_match_table = pcf8574_of_match,
		.pm = pm_sleep_ptr(&gpiolcd_core_pm),
	},
	.id_table = pcf8574_ids,
	.I2C_PROBE = pcf8574_probe,
};
