// SPDX-License-Identifier: GPL-2.0
/*
 * Reads the udev rule in which lcdctl 1.2 kept a display, as a line for /etc/gpiolcd.conf.
 *
 * The rule's first line matches an adapter by KERNELS and ATTR{name}, and writes a name and
 * an address to its new_device. Each further line sets one attribute of the display.
 */

#include "store.h"

static const struct {
	const char *name;
	enum gpiolcd_board_id board;
	const char *size;
} clients[] = {
	{ "gpiolcd-16x2", GPIOLCD_BOARD_PCF8574, "" },
	{ "gpiolcd-20x4", GPIOLCD_BOARD_PCF8574, ",display_width=20,display_height=4" },
	{ "gpiolcd-mcp-16x2", GPIOLCD_BOARD_MCP23008, "" },
	{ "gpiolcd-mcp-20x4", GPIOLCD_BOARD_MCP23008, ",display_width=20,display_height=4" },
	{ "aip31068", GPIOLCD_BOARD_AIP31068, "" },
	{ "st7032", GPIOLCD_BOARD_ST7032, "" },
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
static const char *line_of(const struct store *store, const char *rule)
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
				      bus < 0 ? path : site_name_bus(bus), clients[i].size,
				      settings_of(rule), store_free_id(store, bus, address));

	return NULL;
}

/*
 * Adds the rule's line to @store->etc, as if the file had it. Nothing is written yet. Returns
 * false if there is a rule that cannot be understood.
 */
bool migrate_read(struct store *store)
{
	const struct boot_file *file = store->etc.files;
	const char *rule = file_read(OLD_UDEV_RULE, NULL) ?: "", *text;

	store->migrated = line_of(store, rule);
	if (!store->migrated)
		return !*rule;

	text = format("%s%s%s", file->bytes ?: "",
		      file->size && file->bytes[file->size - 1] != '\n' ? "\n" : "",
		      store->migrated);
	bootconfig_parse(&store->etc, store_machine(), ETC_CONF, text, strlen(text));
	store_index(store);
	return true;
}

/* The rule is removed last, so that a power cut cannot lose the display. */
void migrate_save(const struct store *store)
{
	replace_file(ETC_CONF, store->etc.files->bytes, store->etc.files->size);
	replace_with_nothing(OLD_UDEV_RULE);
}
