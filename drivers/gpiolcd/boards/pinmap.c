// SPDX-License-Identifier: GPL-2.0
/* Reads which pin of an expander goes to which pin of the panel. lcdctl compiles this too. */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "display/property.h"
#include "pinmap.h"

#define DATA_PINS	4
#define CLONE_LIGHT	5

/* Returns a mask of the lines that the property has named, or an error. */
static int pinmap_read_group(struct device *dev, const struct gpiolcd_property *group,
			     struct gpiolcd_pins *pins)
{
	u32 numbers[DATA_PINS];
	unsigned int i;

	if (!device_property_present(dev, group->name))
		return 0;

	if (device_property_count_u32(dev, group->name) != group->count ||
	    device_property_read_u32_array(dev, group->name, numbers, group->count))
		return gpiolcd_property_blame(dev, group->name, "must be %s",
					      group->count == 1 ? "one number" : "four numbers");

	for (i = 0; i < group->count; i++) {
		if (numbers[i] >= pins->count)
			return gpiolcd_property_blame(dev, group->name, "must be 0 to %u",
						      pins->count - 1);
		pins->number[group->line + i] = numbers[i];
	}

	return (BIT(group->count) - 1) << group->line;
}

/* Adds the pins of @group to @taken, unless one of them is there already. */
static int pinmap_take_group(struct device *dev, const struct gpiolcd_property *group,
			     const struct gpiolcd_pins *pins, u16 *taken)
{
	unsigned int line;

	for (line = group->line; line < group->line + group->count; line++) {
		u16 pin = gpiolcd_pins_from_lines(pins, BIT(line));

		if (*taken & pin)
			return gpiolcd_property_blame(dev, group->name,
						      "is %u, and that pin is taken",
						      pins->number[line]);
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
	const struct gpiolcd_pins *plate = &gpiolcd_schema_boards[GPIOLCD_BOARD_MCP23017].pins;
	bool light_is_named = named & BIT(GPIOLCD_LINE_LIGHT);
	unsigned int line;

	for (line = 0; line < GPIOLCD_LINES; line++)
		if (GPIOLCD_NEEDED_LINES & BIT(line) && pins->number[line] != plate->number[line])
			pins->wired &= GPIOLCD_NEEDED_LINES | named;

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
 * @board: the expander. The properties change its usual wiring.
 *
 * Return: 0, or an error that has been logged.
 */
int gpiolcd_pinmap_read(struct gpiolcd_bus *bus, enum gpiolcd_board_id board)
{
	const struct gpiolcd_property *group;
	struct gpiolcd_pins *pins = &bus->pins;
	struct device *dev = bus->dev;
	u16 named = 0, taken = 0;
	int ret;

	*pins = gpiolcd_schema_boards[board].pins;
	for (group = gpiolcd_schema_properties; group->name; group++) {
		ret = group->type == GPIOLCD_TYPE_PINS ? pinmap_read_group(dev, group, pins) : 0;
		if (ret < 0)
			return ret;
		named |= ret;
	}

	pins->wired |= named;
	pins->light_active_low = device_property_present(dev, "gpiolcd,backlight-active-low");
	if (board == GPIOLCD_BOARD_MCP23017)
		pinmap_adapt_plate(dev, pins, named);

	/* With eight pins, a second E has room only where R/W was. R/W is then grounded. */
	if (gpiolcd_pins_has(pins, GPIOLCD_LINE_E2) &&
	    pins->number[GPIOLCD_LINE_E2] == pins->number[GPIOLCD_LINE_RW])
		pins->wired &= ~BIT(GPIOLCD_LINE_RW);

	for (group = gpiolcd_schema_properties; group->name; group++) {
		if (group->type != GPIOLCD_TYPE_PINS)
			continue;

		ret = pinmap_take_group(dev, group, pins, &taken);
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
