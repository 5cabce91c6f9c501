// SPDX-License-Identifier: GPL-2.0
/* Reads which pin of an expander goes to which pin of the panel. lcdctl compiles this too. */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "pinmap.h"

#define DATA_PINS	4
#define CLONE_LIGHT	5

/* The lines that every panel needs. */
#define NEEDED		(GENMASK(GPIOLCD_LINE_RS, GPIOLCD_LINE_DB4) | BIT(GPIOLCD_LINE_E))

const struct gpiolcd_pins gpiolcd_pinmap_pcf8574 = {
	.board = "pcf8574",
	.count = 8,
	.wired = NEEDED | BIT(GPIOLCD_LINE_RW) | BIT(GPIOLCD_LINE_LIGHT),
	.number = {
		[GPIOLCD_LINE_DB4] = 4, 5, 6, 7,
		[GPIOLCD_LINE_RS] = 0, [GPIOLCD_LINE_RW] = 1, [GPIOLCD_LINE_E] = 2,
		[GPIOLCD_LINE_LIGHT] = 3,
	},
};

const struct gpiolcd_pins gpiolcd_pinmap_mcp23008 = {
	.board = "mcp23008",
	.count = 8,
	.wired = NEEDED | BIT(GPIOLCD_LINE_LIGHT),
	.number = {
		[GPIOLCD_LINE_DB4] = 3, 4, 5, 6,
		[GPIOLCD_LINE_RS] = 1, [GPIOLCD_LINE_E] = 2, [GPIOLCD_LINE_LIGHT] = 7,
	},
};

/* Adafruit's plate. */
const struct gpiolcd_pins gpiolcd_pinmap_mcp23017 = {
	.board = "mcp23017",
	.count = 16,
	.wired = NEEDED | BIT(GPIOLCD_LINE_RW) | GPIOLCD_COLOR_LINES,
	.number = {
		[GPIOLCD_LINE_DB4] = 12, 11, 10, 9,
		[GPIOLCD_LINE_RS] = 15, [GPIOLCD_LINE_RW] = 14, [GPIOLCD_LINE_E] = 13,
		[GPIOLCD_LINE_RED] = 6, [GPIOLCD_LINE_GREEN] = 7, [GPIOLCD_LINE_BLUE] = 8,
	},
};

/* A property, and the @count lines that it gives the pins of. */
static const struct pinmap_group {
	const char *name;
	enum gpiolcd_line first;
	unsigned int count;
} pinmap_groups[] = {
	{ "gpiolcd,data-pins", GPIOLCD_LINE_DB4, DATA_PINS },
	{ "gpiolcd,rs-pin", GPIOLCD_LINE_RS, 1 },
	{ "gpiolcd,rw-pin", GPIOLCD_LINE_RW, 1 },
	{ "gpiolcd,enable-pin", GPIOLCD_LINE_E, 1 },
	{ "gpiolcd,enable2-pin", GPIOLCD_LINE_E2, 1 },
	{ "gpiolcd,backlight-pin", GPIOLCD_LINE_LIGHT, 1 },
};

/* Returns a mask of the lines that the property has named, or an error. */
static int pinmap_read_group(struct device *dev, const struct pinmap_group *group,
			     struct gpiolcd_pins *pins)
{
	u32 numbers[DATA_PINS];
	unsigned int i;

	if (!device_property_present(dev, group->name))
		return 0;

	if (device_property_count_u32(dev, group->name) != group->count ||
	    device_property_read_u32_array(dev, group->name, numbers, group->count))
		return dev_err_probe(dev, -EINVAL, "%s must be %s\n", group->name,
				     group->count == 1 ? "one number" : "four numbers");

	for (i = 0; i < group->count; i++) {
		if (numbers[i] >= pins->count)
			return dev_err_probe(dev, -EINVAL, "%s must be 0 to %u\n", group->name,
					     pins->count - 1);
		pins->number[group->first + i] = numbers[i];
	}

	return (BIT(group->count) - 1) << group->first;
}

/* Adds the pins of @group to @taken, unless one of them is there already. */
static int pinmap_take_group(struct device *dev, const struct pinmap_group *group,
			     const struct gpiolcd_pins *pins, u16 *taken)
{
	unsigned int line;

	for (line = group->first; line < group->first + group->count; line++) {
		u16 pin = gpiolcd_pins_from_lines(pins, BIT(line));

		if (*taken & pin)
			return dev_err_probe(dev, -EINVAL, "%s is %u, and that pin is taken\n",
					     group->name, pins->number[line]);
		*taken |= pin;
	}

	return 0;
}

/*
 * The plate's R/W and colours are taken for granted only while the wiring looks like the
 * plate's. On an MCP23017 that was wired by hand, anything could hang on those pins.
 */
static void pinmap_adapt_plate(struct device *dev, struct gpiolcd_pins *pins, u16 named)
{
	const struct gpiolcd_pins *plate = &gpiolcd_pinmap_mcp23017;
	bool light_is_named = named & BIT(GPIOLCD_LINE_LIGHT);
	unsigned int line;

	for (line = 0; line < GPIOLCD_LINES; line++)
		if (NEEDED & BIT(line) && pins->number[line] != plate->number[line])
			pins->wired &= NEEDED | named;

	if (light_is_named || gpiolcd_pins_from_lines(pins, named) &
			      gpiolcd_pins_from_lines(pins, GPIOLCD_COLOR_LINES))
		pins->wired &= ~GPIOLCD_COLOR_LINES;

	if (!light_is_named && device_property_present(dev, "gpiolcd,plate-clone")) {
		pins->wired |= BIT(GPIOLCD_LINE_LIGHT);
		pins->number[GPIOLCD_LINE_LIGHT] = CLONE_LIGHT;
		pins->light_active_low = true;
	}
}

/**
 * gpiolcd_pinmap_read() - read the wiring of a panel on an expander
 * @bus: its device has the properties. It gets the wiring, and what that can do.
 * @usual: the board's usual wiring, which the properties change
 *
 * Return: 0, or an error that has been logged.
 */
int gpiolcd_pinmap_read(struct gpiolcd_bus *bus, const struct gpiolcd_pins *usual)
{
	struct gpiolcd_pins *pins = &bus->pins;
	struct device *dev = bus->dev;
	u16 named = 0, taken = 0;
	unsigned int i;
	int ret;

	*pins = *usual;
	for (i = 0; i < ARRAY_SIZE(pinmap_groups); i++) {
		ret = pinmap_read_group(dev, &pinmap_groups[i], pins);
		if (ret < 0)
			return ret;
		named |= ret;
	}

	pins->wired |= named;
	pins->light_active_low = device_property_present(dev, "gpiolcd,backlight-active-low");
	if (usual == &gpiolcd_pinmap_mcp23017)
		pinmap_adapt_plate(dev, pins, named);

	/* With eight pins, a second E has room only where R/W was. R/W is then grounded. */
	if (gpiolcd_pins_has(pins, GPIOLCD_LINE_E2) &&
	    pins->number[GPIOLCD_LINE_E2] == pins->number[GPIOLCD_LINE_RW])
		pins->wired &= ~BIT(GPIOLCD_LINE_RW);

	for (i = 0; i < ARRAY_SIZE(pinmap_groups); i++) {
		ret = pinmap_take_group(dev, &pinmap_groups[i], pins, &taken);
		if (ret)
			return ret;
	}

	bus->width = DATA_PINS;
	bus->chips = gpiolcd_pins_has(pins, GPIOLCD_LINE_E2) ? 2 : 1;
	bus->has_colors = gpiolcd_pins_has(pins, GPIOLCD_LINE_RED) &&
			  !gpiolcd_pins_has(pins, GPIOLCD_LINE_LIGHT);
	bus->has_backlight = bus->has_colors || gpiolcd_pins_has(pins, GPIOLCD_LINE_LIGHT);
	bus->cannot_read = gpiolcd_pins_has(pins, GPIOLCD_LINE_RW) ? NULL : "gpiolcd,rw-pin";
	return 0;
}
