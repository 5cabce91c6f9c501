// SPDX-License-Identifier: GPL-2.0
/* Reads which pin of an expander goes to which pin of the panel. lcdctl compiles this too. */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/property.h>

#include "pinmap.h"

const struct gpiolcd_pins gpiolcd_pinmap_pcf8574 = {
	.count = 8, .data = { BIT(4), BIT(5), BIT(6), BIT(7) },
	.rs = BIT(0), .rw = BIT(1), .enable = BIT(2), .backlight = BIT(3),
};

const struct gpiolcd_pins gpiolcd_pinmap_mcp23008 = {
	.count = 8, .data = { BIT(3), BIT(4), BIT(5), BIT(6) },
	.rs = BIT(1), .enable = BIT(2), .backlight = BIT(7),
};

/* A property, and the @count masks that it sets. */
struct pinmap_group {
	const char *name;
	u16 *masks;
	unsigned int count;
};

/* The masks keep their defaults if the property is absent. */
static int pinmap_read_group(struct device *dev, const struct pinmap_group *group,
			     unsigned int pin_count)
{
	u32 numbers[GPIOLCD_DATA_PINS];
	unsigned int i;

	if (!device_property_present(dev, group->name))
		return 0;

	if (device_property_count_u32(dev, group->name) != group->count ||
	    device_property_read_u32_array(dev, group->name, numbers, group->count))
		return dev_err_probe(dev, -EINVAL, "%s must be %s\n", group->name,
				     group->count == 1 ? "one number" : "four numbers");

	for (i = 0; i < group->count; i++) {
		if (numbers[i] >= pin_count)
			return dev_err_probe(dev, -EINVAL, "%s must be 0 to %u\n", group->name,
					     pin_count - 1);
		group->masks[i] = BIT(numbers[i]);
	}

	return 0;
}

/* Adds the pins of @group to @taken, unless one of them is there already. */
static int pinmap_take_group(struct device *dev, const struct pinmap_group *group, u16 *taken)
{
	unsigned int i;

	for (i = 0; i < group->count; i++) {
		if (*taken & group->masks[i])
			return dev_err_probe(dev, -EINVAL, "%s is %d, and that pin is taken\n",
					     group->name, fls(group->masks[i]) - 1);
		*taken |= group->masks[i];
	}

	return 0;
}

/**
 * gpiolcd_pinmap_read() - read the wiring of a panel on an expander
 * @pins: the board's usual wiring, which the properties change
 * @bus: its device has the properties. It is told what the wiring can do.
 *
 * Return: 0, or an error that has been logged.
 */
int gpiolcd_pinmap_read(struct gpiolcd_pins *pins, struct gpiolcd_bus *bus)
{
	const struct pinmap_group groups[] = {
		{ "gpiolcd,data-pins", pins->data, GPIOLCD_DATA_PINS },
		{ "gpiolcd,rs-pin", &pins->rs, 1 },
		{ "gpiolcd,rw-pin", &pins->rw, 1 },
		{ "gpiolcd,enable-pin", &pins->enable, 1 },
		{ "gpiolcd,backlight-pin", &pins->backlight, 1 },
	};
	struct device *dev = bus->dev;
	unsigned int i;
	u16 taken = 0;
	int ret;

	for (i = 0; i < ARRAY_SIZE(groups); i++) {
		ret = pinmap_read_group(dev, &groups[i], pins->count) ?:
		      pinmap_take_group(dev, &groups[i], &taken);
		if (ret)
			return ret;
	}

	pins->backlight_active_low = device_property_present(dev, "gpiolcd,backlight-active-low");
	bus->width = GPIOLCD_DATA_PINS;
	bus->chips = 1;
	bus->has_backlight = true;
	bus->cannot_read = pins->rw ? NULL : "gpiolcd,rw-pin";
	return 0;
}
