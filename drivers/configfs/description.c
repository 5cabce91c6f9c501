// SPDX-License-Identifier: GPL-2.0
/*
 * Reads the description of a display: a line NAME=VALUE for each property of the bindings.
 * Only the form of a value is checked here. Its meaning is left to the driver's probe.
 */

#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/kernel.h>
#include <linux/string.h>

#include "configfs.h"

/* These lines say where the display is, which a device tree does by its structure. */
enum { KEY_COMPATIBLE, KEY_GPIO_CHIP, KEY_BUS, KEY_REG, KEY_PROPERTIES };

static const struct gpiolcd_property description_place[] = {
	[KEY_COMPATIBLE] = { "compatible", .type = GPIOLCD_TYPE_TEXT },
	[KEY_GPIO_CHIP] = { "gpio-chip", .type = GPIOLCD_TYPE_TEXT },
	[KEY_BUS] = { "i2c-bus", .type = GPIOLCD_TYPE_NUMBER },
	[KEY_REG] = { "reg", .type = GPIOLCD_TYPE_ADDRESS },
};

/* The keys from KEY_PROPERTIES on are the driver's properties. The last has no name. */
static const struct gpiolcd_property *description_key(unsigned int key)
{
	return key < KEY_PROPERTIES ? &description_place[key] :
				      &gpiolcd_schema_properties[key - KEY_PROPERTIES];
}

static int description_refuse(const char *name, const char *why)
{
	pr_err("%s %s\n", name, why);
	return -EINVAL;
}

static int description_find_key(const char *name)
{
	unsigned int key;

	for (key = 0; description_key(key)->name; key++)
		if (!strcmp(description_key(key)->name, name))
			return key;

	return description_refuse(name, "is no property that can be described");
}

/* Sets @given[key] to the value of each line. For a flag, that is an empty string. */
static int description_split(char *text, char **given)
{
	char *value, *name;
	int key;

	while ((value = strsep(&text, "\n"))) {
		if (!*value)
			continue;

		name = strsep(&value, "=");
		key = description_find_key(name);
		if (key < 0)
			return key;
		if (given[key])
			return description_refuse(name, "is given twice");
		if (description_key(key)->type == GPIOLCD_TYPE_FLAG ? !!value : !value)
			return description_refuse(name, value ? "takes no value" : "needs a value");

		given[key] = value ?: name + strlen(name);
	}

	return 0;
}

/* Returns how many numbers there are, with spaces between them; or an error. */
static int description_read_numbers(unsigned int key, char *text, u32 *values, unsigned int most)
{
	unsigned int count;

	for (count = 0; text; count++)
		if (count == most || kstrtou32(strsep(&text, " "), 0, &values[count]))
			return description_refuse(description_key(key)->name, most == 1 ?
						  "must be one number" :
						  "must be up to eight numbers");

	return count;
}

static int description_read_place(struct gpiolcd_description *description, char **given)
{
	unsigned int i = GPIOLCD_BOARDS;

	do {
		if (!i-- || !given[KEY_COMPATIBLE])
			return description_refuse("compatible", "must be one of gpiolcd's");
	} while (strcmp(gpiolcd_schema_boards[i].compatible, given[KEY_COMPATIBLE]));

	description->client = gpiolcd_schema_boards[i].client;
	if (!given[KEY_BUS] != !description->client || !given[KEY_REG] != !description->client)
		return description_refuse(given[KEY_COMPATIBLE], description->client ?
					  "needs i2c-bus and reg" : "is on no I2C bus");
	if (!description->client)
		return 0;

	if (description_read_numbers(KEY_BUS, given[KEY_BUS], &description->bus, 1) < 0 ||
	    description_read_numbers(KEY_REG, given[KEY_REG], &description->address, 1) < 0)
		return -EINVAL;
	if (description->address < GPIOLCD_FIRST_ADDRESS ||
	    description->address > GPIOLCD_LAST_ADDRESS)
		return description_refuse("reg", "must be 0x08 to 0x77");

	return 0;
}

static int description_add_lookups(struct gpiolcd_description *description, char **given,
				   unsigned int key, const u32 *lines, unsigned int count)
{
	const struct gpiolcd_property *list = description_key(key);
	struct gpiod_lookup *lookup = description->lookups;
	bool active_low = list->line == GPIOLCD_LINE_LIGHT &&
			  given[description_find_key("gpiolcd,backlight-active-low")];
	unsigned int i;

	if (!given[KEY_GPIO_CHIP] || !*given[KEY_GPIO_CHIP])
		return description_refuse(list->name, "needs gpio-chip");

	while (lookup->key)
		lookup++;
	if (lookup - description->lookups + count > GPIOLCD_MAX_LOOKUPS)
		return description_refuse(list->name, "has more lines than a display can use");

	for (i = 0; i < count; i++) {
		if (lines[i] >= U16_MAX)
			return description_refuse(list->name, "has a line that no chip has");
		lookup[i] = GPIO_LOOKUP_IDX(given[KEY_GPIO_CHIP], lines[i], list->function, i,
					    active_low ? GPIO_ACTIVE_LOW : GPIO_ACTIVE_HIGH);
	}

	return 0;
}

/**
 * gpiolcd_description_parse() - read a description
 * @description: zeroed, for the result
 * @text: is cut up, and has to last for as long as the result
 *
 * Return: 0, or -EINVAL. The cause has been logged.
 */
int gpiolcd_description_parse(struct gpiolcd_description *description, char *text)
{
	struct property_entry *property = description->properties;
	char *given[KEY_PROPERTIES + GPIOLCD_MAX_PROPERTIES] = {};
	unsigned int key;
	int ret, count;

	ret = description_split(text, given) ?: description_read_place(description, given);
	for (key = KEY_PROPERTIES; !ret && description_key(key)->name; key++) {
		enum gpiolcd_type type = description_key(key)->type;
		const char *name = description_key(key)->name;
		u32 *values = description->values[key - KEY_PROPERTIES];

		if (!given[key])
			continue;

		count = type < GPIOLCD_TYPE_NUMBER ? 0 :
			description_read_numbers(key, given[key], values, GPIOLCD_MAX_VALUES);
		if (count < 0)
			ret = count;
		else if (type == GPIOLCD_TYPE_GPIOS)
			ret = description_add_lookups(description, given, key, values, count);
		else if (count)
			*property++ = PROPERTY_ENTRY_U32_ARRAY_LEN(name, values, count);
		else if (type != GPIOLCD_TYPE_FLAG)
			*property++ = PROPERTY_ENTRY_STRING(name, given[key]);
		else
			*property++ = PROPERTY_ENTRY_BOOL(name);
	}

	return ret;
}
