// SPDX-License-Identifier: GPL-2.0
/* Decides which display a run of setup is about: its id, and the line that it has so far. */

#include "setup.h"

/* Returns the line with that id, or NULL. Our overlays count before the kernel's own. */
const struct boot_overlay *identity_find(const struct boot_config *config, unsigned long id)
{
	const struct boot_overlay *line = NULL, *found = NULL;

	while ((line = bootconfig_next(config, line)))
		if (overlay_number(line, "id", 0) == id &&
		    (boards_find(line->name) || (boards_find_stock(line->name) && !found)))
			found = line;

	return found;
}

/* Adds a bit to @taken for each line of ours. One with no id gets the lowest that is free. */
static void take_ids(const struct boot_config *config, __u64 *taken)
{
	const struct boot_overlay *line = NULL;
	unsigned int unnumbered = 0;

	while ((line = bootconfig_next(config, line))) {
		if (!boards_find(line->name))
			continue;
		if (overlay_param(line, "id"))
			*taken |= 1ULL << overlay_number(line, "id", 0) % MAX_DISPLAYS;
		else
			unnumbered++;
	}

	while (unnumbered--)
		*taken |= *taken + 1;
}

/*
 * Returns the id for a display that has no line yet. One that runs at that address already
 * keeps its number. Any other gets the lowest that is free.
 */
unsigned int identity_for_new(const struct setup *setup, int bus, unsigned int address)
{
	const char *running = display_on(format(I2C_DEVICES "%d-%04x", bus, address));
	__u64 taken = 0;
	unsigned int id;

	take_ids(&setup->own, &taken);
	take_ids(&setup->boot, &taken);
	if (running && sscanf(running, "/dev/lcd%u", &id) == 1 && !(taken & 1ULL << id))
		return id;

	for (id = 0; id < MAX_DISPLAYS; id++)
		if (!(taken & 1ULL << id) && !file_exists(format(DISPLAYS "lcd%u", id)))
			return id;

	errx(EXIT_FAILURE, "there are %d displays already, and the driver serves no more", id);
}

/* Returns whether @line is for this panel: at the same address, or with the same pin for E. */
static bool is_same_panel(const struct setup *setup, const struct boot_overlay *line,
			  const struct board *board, unsigned int address)
{
	const struct board *other = boards_find(line->name);
	struct site site = setup->site;

	if (!other || !other->chip != !board->chip || (setup->is_own && site_of(&site, line)))
		return false;
	if (board->chip)
		return site.bus == setup->site.bus &&
		       overlay_number(line, "addr", other->address) == address;

	return (!setup->is_own || !strcmp(site.gpio_chip ?: "", setup->site.gpio_chip)) &&
	       (!overlay_param(&setup->given, "pin_en") ||
		overlay_number(line, "pin_en", 0) == overlay_number(&setup->given, "pin_en", 0));
}

/* Exits if the id that was given belongs to a display in the other file. */
void identity_check(const struct setup *setup)
{
	const struct boot_config *other = setup->is_own ? &setup->boot : &setup->own;
	const struct boot_param *id = overlay_param(&setup->given, "id");
	const struct boot_overlay *line;

	line = id ? identity_find(other, overlay_param_number(id)) : NULL;
	if (line && boards_find(line->name))
		errx(EXIT_FAILURE, "%s has that id; give another, or first run setup --remove %s",
		     line->where, overlay_spell(id));
}

/*
 * Decides what a command with no id means. In config.txt that is display 0, unless
 * /etc/gpiolcd.conf has that id. Otherwise it is the display that this panel has already, or
 * else a new one.
 */
void identity_settle(struct setup *setup, const struct board *board, unsigned int address)
{
	const struct boot_overlay *line = NULL;

	if (overlay_param(&setup->given, "id") ||
	    (!setup->is_own && !identity_find(&setup->own, 0)))
		return;

	setup->old = NULL;
	while ((line = bootconfig_next(setup->config, line)))
		if (is_same_panel(setup, line, board, address))
			setup->old = line;

	if (!setup->old || overlay_param(setup->old, "id"))
		overlay_add(&setup->given,
			    format("id=%lu", setup->old ? overlay_number(setup->old, "id", 0) :
				   identity_for_new(setup, setup->site.bus, address)),
			    COMMAND_LINE, false);
}
