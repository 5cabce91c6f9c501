// SPDX-License-Identifier: GPL-2.0
/*
 * Asks the driver's own code whether it would accept a display.
 *
 * That code reads properties through the kernel's device_property_*() calls, and names the one
 * that it refuses. This file provides those calls, from the display's description.
 */

#include <errno.h>
#include <stdarg.h>

#include "gpiolcd/boards/pinmap.h"
#include "gpiolcd/display/config.h"
#include "gpiolcd/lib/device.h"
#include "spec.h"

/* What the driver's code takes for a device. @property and @reason get what it refuses. */
struct device {
	const struct display_spec *spec;
	const char *description;
	const char *property;
	char reason[128];
};

/* The driver's reason for refusing these would mean nothing to someone who writes parameters. */
static const char * const reworded[][2] = {
	{ "enable-gpios", "pin_en2 must be left out unless display_height is 4" },
	{ "gpiolcd,busy-flag",
	  "busy_flag needs R/W. Take it out, or wire R/W and name it with pin_rw" },
	{ "pwms", "give pin_bl or pwm, not both" },
};

bool device_property_present(struct device *dev, const char *name)
{
	return description_find(dev->description, name);
}

/* The only one that is asked for is pwms, which no description has. */
bool gpiolcd_option_present(struct device *dev, const char *property)
{
	return spec_param(dev->spec, "pwm");
}

int device_property_count_u32(struct device *dev, const char *name)
{
	const char *text = description_find(dev->description, name);
	int count = 1;

	for (; text && *text; text++)
		count += *text == ' ';

	return text ? count : -EINVAL;
}

int device_property_read_u32_array(struct device *dev, const char *name, u32 *values, size_t count)
{
	char *text = (char *)description_find(dev->description, name);

	while (text && count--)
		*values++ = strtoul(text, &text, 10);

	return text ? 0 : -EINVAL;
}

int device_property_read_string(struct device *dev, const char *name, const char **text)
{
	*text = description_find(dev->description, name);
	return *text ? 0 : -EINVAL;
}

int gpiolcd_property_blame(struct device *dev, const char *name, const char *why, ...)
{
	va_list args;

	dev->property = name;
	va_start(args, why);
	vsnprintf(dev->reason, sizeof(dev->reason), why, args);
	va_end(args);
	return -EINVAL;
}

static const char *in_parameters(const struct device *dev)
{
	const struct gpiolcd_property *property = gpiolcd_schema_find(dev->property);
	size_t i;

	for (i = 0; i < ARRAY_SIZE(reworded); i++)
		if (!strcmp(reworded[i][0], dev->property))
			return reworded[i][1];

	return format("%s %s", property->parameter ?: property->count > 1 ? "a data pin" :
		      gpiolcd_schema_pins[property->line], dev->reason);
}

/* Fills in @bus as the board's probe in the driver would. Returns 0 or an error. */
static int describe_bus(struct gpiolcd_bus *bus, const struct display_spec *spec)
{
	if (boards_is_backpack(spec->board))
		return gpiolcd_pinmap_read(bus, spec->board - boards);

	bus->family = spec->board->schema->family;
	bus->chips = spec_param(spec, "pin_en2") ? 2 : 1;
	bus->has_backlight_gpio = spec_param(spec, "pin_bl");
	bus->has_backlight = bus->has_backlight_gpio;
	bus->cannot_read = spec_param(spec, "pin_rw") ? NULL : "rw-gpios";
	return 0;
}

/* Returns why the driver would refuse the display, or NULL. */
const char *probe_refusal(const struct display_spec *spec)
{
	struct device dev = { spec, description_of(spec) };
	struct gpiolcd_bus bus = { .dev = &dev };
	struct gpiolcd_config config = {};

	if (!describe_bus(&bus, spec) && !gpiolcd_config_read(&config, &bus))
		return NULL;

	return in_parameters(&dev);
}
