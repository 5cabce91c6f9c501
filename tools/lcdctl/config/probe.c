// SPDX-License-Identifier: GPL-2.0
/*
 * Asks the driver's own code whether it would accept a line of config.txt.
 *
 * That code reads a display's properties through the kernel's device_property_*() calls,
 * and logs what it refuses. This file provides those calls.
 */

#include <linux/property.h>
#include <stdarg.h>

#include "config.h"
#include "gpiolcd/boards/pinmap.h"
#include "gpiolcd/display/config.h"
#include "gpiolcd/lib/option.h"

/* What the driver's code takes for a device. @refusal gets the error that it logs. */
struct device {
	struct node node;
	char refusal[200];
};

bool device_property_present(struct device *dev, const char *name)
{
	return node_find(&dev->node, name);
}

bool gpiolcd_option_present(struct device *dev, const char *property)
{
	return device_property_present(dev, property);
}

int device_property_count_u32(struct device *dev, const char *name)
{
	const struct property *property = node_find(&dev->node, name);

	return property ? property->count : -EINVAL;
}

int device_property_read_u32_array(struct device *dev, const char *name, u32 *values, size_t count)
{
	const struct property *property = node_find(&dev->node, name);

	if (!property || property->count < count)
		return -EINVAL;

	memcpy(values, property->values, count * sizeof(*values));
	return 0;
}

int device_property_read_string(struct device *dev, const char *name, const char **text)
{
	const struct property *property = node_find(&dev->node, name);

	if (!property || !property->text)
		return -EINVAL;

	*text = property->text;
	return 0;
}

int gpiolcd_property_blame(struct device *dev, const char *name, const char *why, ...)
{
	int length = sprintf(dev->refusal, "%s ", name);
	va_list args;

	va_start(args, why);
	vsnprintf(dev->refusal + length, sizeof(dev->refusal) - length, why, args);
	va_end(args);
	return -EINVAL;
}

static const char *replace(const char *sentence, const char *old, const char *new)
{
	const char *at = strstr(sentence, old);

	return at ? format("%.*s%s%s", (int)(at - sentence), sentence, new, at + strlen(old)) :
		    sentence;
}

/* Rewrites an error of the driver's, with each property's name turned into its parameter's. */
static const char *in_parameters(const char *sentence, const struct board *board)
{
	const struct parameter *parameter;

	sentence = replace(sentence, "enable-gpios must have 1 line", "pin_en2 must be left out");
	for (parameter = parameters; parameter->name; parameter++)
		if (parameter->property && parameters_belongs(parameter, board))
			sentence = replace(sentence, parameter->property, parameter->name);

	return sentence;
}

/* Fills in @bus as the board's probe in the driver would. Returns 0 or an error. */
static int describe_bus(struct gpiolcd_bus *bus, const struct boot_overlay *overlay)
{
	const struct board *board = boards_find(overlay->name);

	if (board->pinmap)
		return gpiolcd_pinmap_read(bus, board - boards);

	bus->family = board->family;
	bus->chips = device_property_count_u32(bus->dev, "enable-gpios") == 2 ? 2 : 1;
	bus->has_backlight_gpio = device_property_present(bus->dev, "backlight-gpios");
	bus->has_backlight = bus->has_backlight_gpio;
	if (!device_property_present(bus->dev, "rw-gpios"))
		bus->cannot_read = "rw-gpios";
	return 0;
}

/* Returns why the driver would refuse the display that @overlay makes, or NULL. */
const char *probe_refusal(const struct boot_overlay *overlay)
{
	struct device dev = { node_of(overlay) };
	struct gpiolcd_bus bus = { .dev = &dev };
	struct gpiolcd_config config = {};
	int ret = describe_bus(&bus, overlay);

	if (bus.cannot_read)
		bus.cannot_read = "R/W. Take it out, or wire R/W and name it with pin_rw";
	if (!ret && !gpiolcd_config_read(&config, &bus))
		return NULL;

	return in_parameters(format("%s", dev.refusal), boards_find(overlay->name));
}
