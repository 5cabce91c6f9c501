// SPDX-License-Identifier: GPL-2.0
/*
 * The range or the choices of each property, and the functions that read one.
 *
 * lcdctl compiles this file too, so that it refuses in config.txt what the probe would refuse.
 */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "chip/layout.h"
#include "number.h"
#include "property.h"

const char * const gpiolcd_property_roms[] = {
	[GPIOLCD_ROM_A00] = "a00",
	[GPIOLCD_ROM_A02] = "a02",
	[GPIOLCD_ROM_CYRILLIC] = "cyrillic",
	[GPIOLCD_ROM_ST7032] = "st7032",
};

const char * const gpiolcd_property_wakes[] = {
	[GPIOLCD_WAKE_CHANGE] = "change",
	[GPIOLCD_WAKE_MANUAL] = "manual",
};

const char * const gpiolcd_property_lights[] = {
	[GPIOLCD_LIGHT_SN3193] = "sn3193",
	[GPIOLCD_LIGHT_SGM31323] = "sgm31323",
	[GPIOLCD_LIGHT_DFROBOT] = "dfrobot-rgb2",
	[GPIOLCD_LIGHT_PCA9633] = "pca9633",
};

static const char * const property_families[] = {
	[GPIOLCD_HD44780] = "hd44780",
	[GPIOLCD_KS0073] = "ks0073",
	[GPIOLCD_WS0010] = "ws0010",
};

static const struct gpiolcd_property property_table[] = {
	{ "internal-buffer-width", 1, GPIOLCD_DDRAM_SIZE },
	{ "gpiolcd,backlight-timeout-ms", 0, 86400000 },
	{ "gpiolcd,backlight-wake", .choices = gpiolcd_property_wakes,
	  .count = ARRAY_SIZE(gpiolcd_property_wakes) },
	{ "gpiolcd,contrast", 0, GPIOLCD_CONTRAST_MAX },
	{ "gpiolcd,controller", .choices = property_families,
	  .count = ARRAY_SIZE(property_families) },
	{ "gpiolcd,delay-percent", 10, 1000 },
	{ "gpiolcd,glyph-count", 6, 8, .ends_only = true },
	{ "gpiolcd,id", 0, GPIOLCD_MAX_DISPLAYS - 1 },
	{ "gpiolcd,light", .choices = gpiolcd_property_lights,
	  .count = ARRAY_SIZE(gpiolcd_property_lights) },
	{ "gpiolcd,refresh-ms", 100, 3600000, .or_zero = true },
	{ "gpiolcd,rgb", 0x08, 0x77 },
	/* The last ROM comes with an ST7032, and cannot be chosen. */
	{ "gpiolcd,rom", .choices = gpiolcd_property_roms, .count = GPIOLCD_ROM_ST7032 },
};

/* Returns NULL for a property that has no range or choices of its own. */
const struct gpiolcd_property *gpiolcd_property_find(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(property_table); i++)
		if (!strcmp(property_table[i].name, name))
			return &property_table[i];

	return NULL;
}

bool gpiolcd_property_allows(const struct gpiolcd_property *property, u32 value)
{
	if (property->ends_only)
		return value == property->min || value == property->max;

	return (value >= property->min && value <= property->max) || (property->or_zero && !value);
}

/* Leaves @value alone if the property is absent. */
int gpiolcd_property_read_number(struct device *dev, const char *name, u32 *value)
{
	const struct gpiolcd_property *property = gpiolcd_property_find(name);

	if (!device_property_present(dev, name) ||
	    (!device_property_read_u32(dev, name, value) &&
	     gpiolcd_property_allows(property, *value)))
		return 0;

	return dev_err_probe(dev, -EINVAL, "%s must be %s%u %s %u\n", name,
			     property->or_zero ? "0, or " : "", property->min,
			     property->ends_only ? "or" : "to", property->max);
}

/* Returns the index of the choice, which is 0 if the property is absent. */
int gpiolcd_property_read_choice(struct device *dev, const char *name)
{
	const struct gpiolcd_property *property = gpiolcd_property_find(name);
	const char *value = property->choices[0];
	int index = -EINVAL, length = 0;
	char list[64];
	unsigned int i;

	if (!device_property_present(dev, name) || !device_property_read_string(dev, name, &value))
		index = match_string(property->choices, property->count, value);
	if (index >= 0)
		return index;

	for (i = 0; i < property->count - 1; i++)
		length += scnprintf(list + length, sizeof(list) - length, "%s%s", i ? ", " : "",
				    property->choices[i]);

	return dev_err_probe(dev, -EINVAL, "%s must be %.*s or %s\n", name, length, list,
			     property->choices[i]);
}

/* Leaves @text alone if the property is absent. */
int gpiolcd_property_read_text(struct device *dev, const char *name, const char **text)
{
	if (device_property_present(dev, name) && device_property_read_string(dev, name, text))
		return dev_err_probe(dev, -EINVAL, "%s must be a string\n", name);

	return 0;
}

/* Fails if the property is present. @why goes on from its name, as in "needs an st7032". */
int gpiolcd_property_refuse(struct device *dev, const char *name, const char *why)
{
	return device_property_present(dev, name) ?
	       dev_err_probe(dev, -EINVAL, "%s %s\n", name, why) : 0;
}
