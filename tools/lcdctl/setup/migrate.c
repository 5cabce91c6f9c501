// SPDX-License-Identifier: GPL-2.0
/*
 * Reads the udev rule in which lcdctl 1.2 kept a display, as a line for /etc/gpiolcd.conf.
 *
 * The rule's first line matches an adapter by KERNELS and ATTR{name}, and writes a name and
 * an address to its new_device. Each further line sets one attribute of the display.
 */

#include "setup.h"

static const struct {
	const char *name;
	int board;
	const char *size;
} clients[] = {
	{ "gpiolcd-16x2", BOARD_PCF8574, "" },
	{ "gpiolcd-20x4", BOARD_PCF8574, ",display_width=20,display_height=4" },
	{ "gpiolcd-mcp-16x2", BOARD_MCP23008, "" },
	{ "gpiolcd-mcp-20x4", BOARD_MCP23008, ",display_width=20,display_height=4" },
	{ "aip31068", BOARD_AIP31068, "" },
	{ "st7032", BOARD_ST7032, "" },
};

/* Returns the quoted text after @key, less a final *; or NULL. */
static const char *value_of(const char *rule, const char *key)
{
	const char *at = strstr(rule, format("%s\"", key));

	at = at ? at + strlen(key) + 1 : NULL;
	return at ? format("%.*s", (int)strcspn(at, "\"*"), at) : NULL;
}

static const char *settings_of(const char *rule)
{
	static const char * const names[] = { "contrast", "delay_percent", "refresh_ms", "rom" };
	const char *params = "", *value;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(names); i++) {
		value = value_of(rule, format("ATTR{%s}=", names[i]));
		if (value)
			params = format("%s,%s=%s", params, names[i], value);
	}

	return params;
}

/* Returns NULL unless the rule has the form that 1.2 gave it, with one display. */
static const char *line_of(const struct setup *setup, const char *rule)
{
	const char *parent = value_of(rule, "KERNELS=="), *name = value_of(rule, "ATTR{name}==");
	const char *client = value_of(rule, "ATTR{new_device}="), *path;
	unsigned int address;
	char kind[32];
	size_t i;
	int bus;

	if (!parent || !name || !client || sscanf(client, "%31s %x", kind, &address) != 2 ||
	    strstr(strstr(rule, "new_device") + 1, "new_device"))
		return NULL;

	path = format("%s/%s", parent, name);
	bus = site_find_bus(path);
	for (i = 0; i < ARRAY_SIZE(clients); i++)
		if (!strcmp(kind, clients[i].name))
			return format("dtoverlay=%s,addr=0x%02x,i2c-path=%s%s%s,id=%u\n",
				      boards[clients[i].board].overlay, address,
				      bus == UNSET ? path : site_name_bus(bus), clients[i].size,
				      settings_of(rule), identity_for_new(setup, bus, address));

	return NULL;
}

/* Adds the rule's line to @setup->own, as if the file had it. Nothing is written yet. */
void migrate_read(struct setup *setup)
{
	const struct boot_config *own = &setup->own;
	size_t size;
	const char *rule = file_read(OLD_UDEV_RULE, &size), *text;

	setup->migrated = rule ? line_of(setup, rule) : NULL;
	if (rule && !setup->migrated)
		puts(OLD_UDEV_RULE " has been edited, so it is left as it is.");
	if (!setup->migrated)
		return;

	text = format("%s%s%s", own->bytes,
		      own->size && own->bytes[own->size - 1] != '\n' ? "\n" : "", setup->migrated);
	bootconfig_parse(&setup->own, boot_machine(), OWN_CONFIG, text, strlen(text));
}
