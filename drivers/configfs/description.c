// SPDX-License-Identifier: GPL-2.0
/*
 * Reads the description of a display: a line NAME=VALUE for each property of the bindings.
 * Only the form of a value is checked here. Its meaning is left to the driver's probe.
 */

#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/kernel.h>
#include <linux/string.h>

#include "description.h"

enum description_type {
	DESCRIPTION_FLAG,
	DESCRIPTION_TEXT,
	DESCRIPTION_NUMBERS,
	DESCRIPTION_GPIOS,
};

/* The first four say where the display is, which a device tree does by its structure. */
enum { KEY_COMPATIBLE, KEY_GPIO_CHIP, KEY_BUS, KEY_REG, KEY_PROPERTIES };

/* @function is what the driver calls a list of GPIOs. */
static const struct description_key {
	const char *name;
	enum description_type type;
	const char *function;
} description_keys[] = {
	[KEY_COMPATIBLE] = { "compatible", DESCRIPTION_TEXT },
	[KEY_GPIO_CHIP] = { "gpio-chip", DESCRIPTION_TEXT },
	[KEY_BUS] = { "i2c-bus", DESCRIPTION_NUMBERS },
	[KEY_REG] = { "reg", DESCRIPTION_NUMBERS },

	{ "backlight-gpios", DESCRIPTION_GPIOS, "backlight" },
	{ "data-gpios", DESCRIPTION_GPIOS, "data" },
	{ "enable-gpios", DESCRIPTION_GPIOS, "enable" },
	{ "rs-gpios", DESCRIPTION_GPIOS, "rs" },
	{ "rw-gpios", DESCRIPTION_GPIOS, "rw" },

	{ "display-height-chars", DESCRIPTION_NUMBERS },
	{ "display-width-chars", DESCRIPTION_NUMBERS },
	{ "internal-buffer-width", DESCRIPTION_NUMBERS },
	{ "gpiolcd,backlight-active-low", DESCRIPTION_FLAG },
	{ "gpiolcd,backlight-off", DESCRIPTION_FLAG },
	{ "gpiolcd,backlight-pin", DESCRIPTION_NUMBERS },
	{ "gpiolcd,backlight-timeout-ms", DESCRIPTION_NUMBERS },
	{ "gpiolcd,backlight-wake", DESCRIPTION_TEXT },
	{ "gpiolcd,boot-text", DESCRIPTION_TEXT },
	{ "gpiolcd,busy-flag", DESCRIPTION_FLAG },
	{ "gpiolcd,charlcd", DESCRIPTION_FLAG },
	{ "gpiolcd,contrast", DESCRIPTION_NUMBERS },
	{ "gpiolcd,controller", DESCRIPTION_TEXT },
	{ "gpiolcd,data-pins", DESCRIPTION_NUMBERS },
	{ "gpiolcd,delay-percent", DESCRIPTION_NUMBERS },
	{ "gpiolcd,enable-pin", DESCRIPTION_NUMBERS },
	{ "gpiolcd,enable2-pin", DESCRIPTION_NUMBERS },
	{ "gpiolcd,font-5x10", DESCRIPTION_FLAG },
	{ "gpiolcd,glyph-count", DESCRIPTION_NUMBERS },
	{ "gpiolcd,id", DESCRIPTION_NUMBERS },
	{ "gpiolcd,light", DESCRIPTION_TEXT },
	{ "gpiolcd,plate-clone", DESCRIPTION_FLAG },
	{ "gpiolcd,reboot-text", DESCRIPTION_TEXT },
	{ "gpiolcd,refresh-ms", DESCRIPTION_NUMBERS },
	{ "gpiolcd,rgb", DESCRIPTION_NUMBERS },
	{ "gpiolcd,rom", DESCRIPTION_TEXT },
	{ "gpiolcd,rs-pin", DESCRIPTION_NUMBERS },
	{ "gpiolcd,rw-pin", DESCRIPTION_NUMBERS },
	{ "gpiolcd,shutdown-text", DESCRIPTION_TEXT },
	{ "gpiolcd,split-row", DESCRIPTION_FLAG },
	{ "gpiolcd,supply-5v", DESCRIPTION_FLAG },
};

#define KEYS	ARRAY_SIZE(description_keys)
static_assert(KEYS <= GPIOLCD_MAX_PROPERTIES);

/* A device with a software node finds its driver by name, and not by the compatible. */
static const struct {
	const char *compatible, *client;
} description_boards[] = {
	{ "gpiolcd,hd44780" },
	{ "gpiolcd,pcf8574", "gpiolcd-16x2" },
	{ "gpiolcd,mcp23008", "gpiolcd-mcp-16x2" },
	{ "gpiolcd,mcp23017", "gpiolcd-mcp23017" },
	{ "gpiolcd,aip31068", "aip31068" },
	{ "gpiolcd,st7032", "st7032" },
};

static int description_refuse(const char *name, const char *why)
{
	pr_err("%s %s\n", name, why);
	return -EINVAL;
}

static int description_find_key(const char *name)
{
	unsigned int key;

	for (key = 0; key < KEYS; key++)
		if (!strcmp(description_keys[key].name, name))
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
		if (description_keys[key].type == DESCRIPTION_FLAG ? !!value : !value)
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
			return description_refuse(description_keys[key].name, most == 1 ?
						  "must be one number" :
						  "must be up to eight numbers");

	return count;
}

static int description_read_place(struct gpiolcd_description *description, char **given)
{
	unsigned int i = ARRAY_SIZE(description_boards);

	do {
		if (!i-- || !given[KEY_COMPATIBLE])
			return description_refuse("compatible", "must be one of gpiolcd's");
	} while (strcmp(description_boards[i].compatible, given[KEY_COMPATIBLE]));

	description->client = description_boards[i].client;
	if (!given[KEY_BUS] != !description->client || !given[KEY_REG] != !description->client)
		return description_refuse(given[KEY_COMPATIBLE], description->client ?
					  "needs i2c-bus and reg" : "is on no I2C bus");
	if (!description->client)
		return 0;

	if (description_read_numbers(KEY_BUS, given[KEY_BUS], &description->bus, 1) < 0 ||
	    description_read_numbers(KEY_REG, given[KEY_REG], &description->address, 1) < 0)
		return -EINVAL;
	if (description->address < 0x08 || description->address > 0x77)
		return description_refuse("reg", "must be 0x08 to 0x77");

	return 0;
}

static int description_add_lookups(struct gpiolcd_description *description, char **given,
				   unsigned int key, const u32 *lines, unsigned int count)
{
	const struct description_key *list = &description_keys[key];
	struct gpiod_lookup *lookup = description->lookups;
	bool active_low = !strcmp(list->function, "backlight") &&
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
	char *given[KEYS] = {};
	unsigned int key;
	int ret, count;

	ret = description_split(text, given) ?: description_read_place(description, given);
	for (key = KEY_PROPERTIES; !ret && key < KEYS; key++) {
		enum description_type type = description_keys[key].type;
		const char *name = description_keys[key].name;
		u32 *values = description->values[key];

		if (!given[key])
			continue;

		count = type < DESCRIPTION_NUMBERS ? 0 :
			description_read_numbers(key, given[key], values, GPIOLCD_MAX_VALUES);
		if (count < 0)
			ret = count;
		else if (type == DESCRIPTION_GPIOS)
			ret = description_add_lookups(description, given, key, values, count);
		else if (type == DESCRIPTION_NUMBERS)
			*property++ = PROPERTY_ENTRY_U32_ARRAY_LEN(name, values, count);
		else if (type == DESCRIPTION_TEXT)
			*property++ = PROPERTY_ENTRY_STRING(name, given[key]);
		else
			*property++ = PROPERTY_ENTRY_BOOL(name);
	}

	return ret;
}
