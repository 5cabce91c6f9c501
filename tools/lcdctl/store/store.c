// SPDX-License-Identifier: GPL-2.0
/* Reads all files that keep displays, finds a display in them, and picks a file for a new one. */

#include <errno.h>

#include "store.h"

static bool has_parameter(const char *name)
{
	return file_exists(format(TREE "/__overrides__/%s", name));
}

struct boot_machine *store_machine(void)
{
	static struct boot_machine machine = {
		.read = file_read, .exists = file_exists, .has_parameter = has_parameter,
	};

	machine.model = machine.model ?: file_line(TREE, "model");
	machine.serial = machine.serial ?: file_line(TREE, "serial-number");
	return &machine;
}

/* If there is no such file, @config is empty. If it cannot be read, @config also says why. */
void store_read_file(struct boot_config *config, const char *path)
{
	size_t size;
	const char *bytes = file_read(path, &size);
	int error = bytes ? 0 : errno;

	bootconfig_parse(config, store_machine(), path, bytes, bytes ? size : 0);
	if (error == EFBIG)
		config->fault = "is over 1 MiB, so it has probably been overwritten or damaged";
	else if (error && error != ENOENT && error != ENOTDIR)
		config->fault = format("cannot be read: %s", strerror(error));
}

/* Fills in @store->displays. */
void store_index(struct store *store)
{
	const struct boot_config *configs[] = { &store->boot, &store->etc };
	const struct boot_overlay *overlay;
	size_t count = 0, i;

	store->displays = grow(NULL, 0, sizeof(*store->displays));
	for (i = 0; i < ARRAY_SIZE(configs); i++) {
		for_each_overlay(overlay, configs[i]) {
			if (!bootconfig_ours(overlay))
				continue;
			store->displays[count++] = overlay->display;
			store->displays = grow(store->displays, count, sizeof(*store->displays));
		}
	}
	store->displays[count] = NULL;
}

void store_read(struct store *store)
{
	/* The config.txt in /boot has been a stub since bookworm. */
	bool is_old = !file_exists(BOOT_CONFIG) && file_exists(OLD_BOOT_CONFIG);

	*store = (struct store){ .is_pi = tree_is_pi() };
	store_read_file(&store->boot, is_old ? OLD_BOOT_CONFIG : BOOT_CONFIG);
	store_read_file(&store->etc, ETC_CONF);
	store_index(store);
}

/* Returns the display with that id, or NULL. Our overlays count before the kernel's own. */
struct display_spec *store_find(const struct store *store, unsigned long id)
{
	struct display_spec **display, *found = NULL;
	const struct boot_overlay *overlay;

	for (display = store->displays; *display; display++)
		if ((*display)->id == id)
			found = *display;

	for_each_overlay(overlay, &store->boot)
		if (!found && overlay->display && overlay->display->id == id)
			found = overlay->display;

	return found;
}

/* Returns which lines of different displays both count as @id, in words; or NULL if none do. */
const char *store_doubt(const struct store *store, unsigned long id)
{
	const struct display_spec *last = store_find(store, id);
	struct display_spec **other;

	for (other = store->displays; *other; other++)
		if ((*other)->id == id && !spec_shares_node(*other, last))
			return format("%s and %s both count as id=%lu", (*other)->where,
				      last->where, id);

	return NULL;
}

/*
 * Returns the id for a display that has no line yet. One that runs at that address already
 * keeps its number. Any other gets the lowest that is free.
 */
unsigned int store_free_id(const struct store *store, int bus, unsigned int address)
{
	const char *running = display_on(site_client(bus, address));
	struct display_spec **display;
	__u64 taken = 0;
	unsigned int id;

	for (display = store->displays; *display; display++)
		if ((*display)->has_id)
			taken |= 1ULL << (*display)->id % GPIOLCD_MAX_DISPLAYS;
	/* A display with no id gets the lowest that is free. */
	for (display = store->displays; *display; display++)
		if (!(*display)->has_id)
			taken |= taken + 1;

	if (running && sscanf(running, "/dev/lcd%u", &id) == 1 && !(taken & 1ULL << id))
		return id;

	for (id = 0; id < GPIOLCD_MAX_DISPLAYS; id++)
		if (!(taken & 1ULL << id) && !file_exists(format(DISPLAYS "lcd%u", id)) &&
		    !display_foreign_owner(format("/dev/lcd%u", id)))
			return id;

	errx(EXIT_FAILURE, "there are %d displays already, and the driver serves no more", id);
}

/* Returns whether the comment at the top of a file says that some program writes it. */
static bool is_generated(const struct boot_config *config)
{
	const char *text;
	size_t i;

	for (i = 0; i < config->line_count; i++) {
		text = config->lines[i].text;
		if (*text && *text != '#')
			break;
		if (strcasestr(text, "do not edit") || strcasestr(text, "do not modify"))
			return true;
	}

	return false;
}

/* Returns the file that a new line for the firmware belongs in, or NULL if there is none. */
static const struct boot_file *users_file(const struct boot_config *boot)
{
	size_t i;

	if (!is_generated(boot))
		return boot->files;

	for (i = 1; i < boot->file_count; i++)
		if (is_among(file_name(boot->files[i].path), "userconfig.txt usercfg.txt"))
			return &boot->files[i];

	return NULL;
}

/* Returns whether the firmware can load our overlays, from a line that will stay. */
bool store_can_use_firmware(const struct store *store)
{
	const struct boot_config *boot = &store->boot;

	return store->is_pi && boot->files->bytes && file_exists(boot->overlay_dir) &&
	       users_file(boot);
}

/* Returns the file of @config that @path leads to, or NULL. */
const struct boot_file *store_file_at(const struct boot_config *config, const char *path)
{
	const char *real = file_resolve(path);
	size_t i;

	for (i = 0; i < config->file_count; i++)
		if (!strcmp(config->files[i].path, path) ||
		    !strcmp(file_name(config->files[i].path), path) ||
		    (*real && !strcmp(file_resolve(config->files[i].path), real)))
			return &config->files[i];

	return NULL;
}

/*
 * Returns the change that keeps @wanted. If it has no line yet, that goes to the file at @path,
 * unless that is NULL.
 */
struct edit store_edit(const struct store *store, const struct display_spec *wanted,
		       const char *path)
{
	const struct boot_config *config = wanted->source == SPEC_ETC ? &store->etc : &store->boot;
	const struct boot_file *home = path ? store_file_at(config, path) :
				       config == &store->boot ? users_file(config) : NULL;
	struct edit edit = { config, wanted, .home = home ? home - config->files : 0 };

	edit_make(&edit);
	return edit;
}
