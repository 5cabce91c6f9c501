// SPDX-License-Identifier: GPL-2.0
/* The pins of an MCP23017 that the panel does not use, as GPIO lines. */

#include <linux/gpio/driver.h>
#include <linux/pinctrl/pinconf-generic.h>
#include <linux/property.h>

#include "boards.h"
#include "compat.h"

static const char * const spare_key_names[16] = { "SELECT", "RIGHT", "DOWN", "UP", "LEFT" };

static int spare_request(struct gpio_chip *chip, unsigned int pin)
{
	const struct gpiolcd_port *port = gpiochip_get_data(chip);

	return gpiolcd_pins_to_lines(&port->bus.pins, BIT(pin)) ? -EBUSY : 0;
}

static int spare_get_direction(struct gpio_chip *chip, unsigned int pin)
{
	const struct gpiolcd_port *port = gpiochip_get_data(chip);

	return READ_ONCE(port->outputs) & BIT(pin) ? GPIO_LINE_DIRECTION_OUT :
						     GPIO_LINE_DIRECTION_IN;
}

static int spare_get(struct gpio_chip *chip, unsigned int pin)
{
	struct gpiolcd_port *port = gpiochip_get_data(chip);
	int level;

	mutex_lock(&port->lock);
	level = gpiolcd_port_sense_locked(port, BIT(pin));
	mutex_unlock(&port->lock);

	return level < 0 ? level : !!level;
}

static int spare_drive(struct gpio_chip *chip, unsigned int pin, int value)
{
	return gpiolcd_port_drive(gpiochip_get_data(chip), BIT(pin), value ? BIT(pin) : 0);
}

static GPIO_SET_RESULT spare_set(struct gpio_chip *chip, unsigned int pin, int value)
{
	return (GPIO_SET_RESULT)spare_drive(chip, pin, value);
}

static int spare_make_input(struct gpio_chip *chip, unsigned int pin)
{
	return gpiolcd_port_direct(gpiochip_get_data(chip), BIT(pin), 0);
}

static int spare_make_output(struct gpio_chip *chip, unsigned int pin, int value)
{
	return spare_drive(chip, pin, value) ?:
	       gpiolcd_port_direct(gpiochip_get_data(chip), BIT(pin), BIT(pin));
}

static int spare_set_config(struct gpio_chip *chip, unsigned int pin, unsigned long config)
{
	switch (pinconf_to_config_param(config)) {
	case PIN_CONFIG_BIAS_PULL_UP:
		return gpiolcd_port_pull_up(gpiochip_get_data(chip), BIT(pin), BIT(pin));
	case PIN_CONFIG_BIAS_DISABLE:
		return gpiolcd_port_pull_up(gpiochip_get_data(chip), BIT(pin), 0);
	default:
		return -ENOTSUPP;
	}
}

static void spare_put_node(void *node)
{
	fwnode_handle_put(node);
}

int gpiolcd_spare_add(struct gpiolcd_port *port)
{
	struct device *dev = port->bus.dev;
	struct gpio_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return -ENOMEM;

	chip->label = port->bus.pins.board;
	chip->parent = dev;
	chip->owner = THIS_MODULE;
	chip->base = -1;
	chip->ngpio = port->bus.pins.count;
	chip->names = gpiolcd_plate_has_keys(port) ? spare_key_names : NULL;
	chip->can_sleep = true;
	chip->request = spare_request;
	chip->get_direction = spare_get_direction;
	chip->direction_input = spare_make_input;
	chip->direction_output = spare_make_output;
	chip->get = spare_get;
	chip->set = spare_set;
	chip->set_config = spare_set_config;

	/*
	 * The chip shares our node, and may be its last user: the I2C core lets go of a
	 * software node before it unbinds us. The driver core would then free it too soon.
	 */
	return devm_add_action_or_reset(dev, spare_put_node, fwnode_handle_get(dev_fwnode(dev))) ?:
	       devm_gpiochip_add_data(dev, chip, port);
}
