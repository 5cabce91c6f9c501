// SPDX-License-Identifier: GPL-2.0
/* Decides which display a run of setup is about, where it is, and which kind of file keeps it. */

#include "setup.h"

/* Returns the kind of file that a new line goes to, as far as that does not depend on the bus. */
static enum spec_source first_choice(const struct setup *setup)
{
	const struct store *store = &setup->store;
	const char *path = setup->request->file;

	if (!path)
		return store_can_use_firmware(store) ? SPEC_FIRMWARE : SPEC_ETC;
	if (store_file_at(&store->etc, path))
		return SPEC_ETC;
	if (!store->boot.files->bytes)
		errx(EXIT_USAGE, "no display starts from %s; here only " ETC_CONF " keeps them",
		     path);
	if (!store_file_at(&store->boot, path))
		errx(EXIT_USAGE,
		     "no display starts from %s; give %s, a file that it includes, or %s",
		     path, store->boot.path, ETC_CONF);

	return SPEC_FIRMWARE;
}

/* Takes the display with the given id, or else 0, for the old one. where_settle() may differ. */
void where_begin(struct setup *setup)
{
	setup->old = store_find(&setup->store, max(setup->id, 0));
	setup->home = first_choice(setup);
	if (setup->old && (setup->old->source == SPEC_FIRMWARE || setup->id != UNSET))
		setup->home = setup->old->source;
	if (setup->old && setup->old->source != setup->home)
		setup->old = NULL;
	setup->site.bus = UNSET;
}

/* For a bus or chip that config.txt cannot name. */
static void leave_firmware(struct setup *setup)
{
	const struct display_spec *old = setup->old;

	if (setup->home == SPEC_ETC)
		return;
	if (old && !old->is_stock && setup->id != UNSET)
		errx(EXIT_FAILURE,
		     "%s has that id; give another, or first run setup --remove id=%d",
		     old->where, setup->id);

	setup->home = SPEC_ETC;
	setup->old = NULL;
}

/* Picks the GPIO chip: that of --chip, or else of the old line, or else a Pi's header. */
void where_choose_chip(struct setup *setup)
{
	const char *header = setup->store.is_pi ? gpio_header_chip() : NULL;
	const char *name = setup->request->chip ?: params_text(&setup->given, "gpio-chip");

	if (!name && setup->old)
		name = setup->old->chip_name;

	setup->site.gpio_chip = name ? site_find_chip(name) : header;
	if (name && !setup->site.gpio_chip)
		errx(EXIT_USAGE, "there is no GPIO chip '%s'; there are:%s", name,
		     gpio_list_chips());
	if (name && strcmp(setup->site.gpio_chip, header ?: ""))
		leave_firmware(setup);
}

/* Returns whether the display's GPIO chip is that of a Pi's header. */
bool where_is_header(const struct setup *setup)
{
	return setup->home == SPEC_FIRMWARE ||
	       (setup->store.is_pi && setup->site.gpio_chip &&
		!strcmp(setup->site.gpio_chip, gpio_header_chip() ?: ""));
}

bool where_bus_is_on(const struct setup *setup)
{
	return file_exists(format(I2C_DEVICES "i2c-%d", setup->site.bus));
}

/* Picks the I2C bus: that of --bus, or else of the old line, or else a Pi's header. */
void where_choose_bus(struct setup *setup)
{
	const char *name = params_text(&setup->given, "i2c-path");
	int *bus = &setup->site.bus;

	if (!name && setup->old)
		name = setup->old->bus_name;

	*bus = setup->request->bus;
	if (*bus == UNSET && name && setup->home == SPEC_FIRMWARE)
		*bus = tree_find_bus(name);
	if (*bus == UNSET && name)
		*bus = site_find_bus(name);
	if (*bus < 0 && name)
		errx(EXIT_USAGE, "give the number of the bus %s with --bus. %s", name,
		     site_list_buses());
	if (*bus == UNSET && !setup->store.is_pi)
		errx(EXIT_USAGE, "name the panel's I2C bus with --bus. %s\n%s%s", site_list_buses(),
		     "For a panel on GPIO lines, name their chip with --chip; there are:",
		     gpio_list_chips());
	if (*bus == UNSET)
		*bus = tree_header_bus();

	if (!tree_names_bus(*bus))
		leave_firmware(setup);

	/* The header's bus, or one that a line names, may be off until the next boot. */
	if (!where_bus_is_on(setup) && setup->home == SPEC_ETC && setup->store.is_pi &&
	    *bus == tree_header_bus())
		errx(EXIT_FAILURE, "the I2C bus of the header is off. %s, and reboot",
		     "Add dtparam=i2c_arm=on to config.txt in the way that this system wants");
	if (!where_bus_is_on(setup) &&
	    (setup->home == SPEC_ETC ||
	     (*bus != tree_header_bus() && setup->request->bus != UNSET)))
		errx(EXIT_USAGE, "there is no I2C bus %d. %s", *bus, site_list_buses());
}

/* Returns the i2c-path for the bus, or NULL if config.txt needs none. */
const char *where_bus_name(const struct setup *setup)
{
	if (setup->home == SPEC_ETC)
		return site_name_bus(setup->site.bus);

	return setup->site.bus == tree_header_bus() ? NULL : format("i2c%d", setup->site.bus);
}

/* Returns whether @line is for this panel: at the same address, or with the same pin for E. */
static bool is_same_panel(const struct setup *setup, struct display_spec *line,
			  unsigned int address)
{
	unsigned long e = params_number(&line->pins, "pin_en", 0);

	if (line->address != address || site_resolve(line))
		return false;
	if (address)
		return line->site.bus == setup->site.bus;

	return !strcmp(line->site.gpio_chip ?: "", setup->site.gpio_chip ?: "") &&
	       params_number(&setup->given, "pin_en", e) == e;
}

static void explain_new_id(const struct setup *setup)
{
	struct display_spec **line = setup->store.displays;
	const char *owner = display_foreign_owner("/dev/lcd0");

	if (owner)
		printf("/dev/lcd0 belongs to the driver '%s', so this display gets id=%d.\n", owner,
		       setup->id);

	while (*line && !site_resolve(*line))
		line++;
	if (*line)
		printf("This will be a further display, /dev/lcd%d. %s\n%s\n", setup->id,
		       format("If it is /dev/lcd%lu, and has moved,", (*line)->id),
		       format("end setup, and run it with id=%lu.", (*line)->id));
}

/*
 * Decides what a command with no id means, once the panel's place is known. It is the display
 * that this panel has in /etc/gpiolcd.conf. Otherwise, in config.txt, it is display 0, unless
 * the other file has that id. Otherwise it is the display that this panel has, or a new one.
 */
void where_settle(struct setup *setup, const struct board *board, unsigned int address)
{
	const struct display_spec *first = store_find(&setup->store, 0);
	struct display_spec **line, *same = NULL;

	if (setup->id != UNSET)
		return;

	for (line = setup->store.displays; *line; line++)
		if (is_same_panel(setup, *line, address))
			same = *line;
	if (setup->home == SPEC_FIRMWARE && (!first || first->source == SPEC_FIRMWARE) &&
	    (!same || same->source == SPEC_FIRMWARE))
		return;

	setup->old = same;
	if (same)
		setup->home = same->source;
	if (same && !same->has_id)
		return;

	setup->id = same ? same->id : store_free_id(&setup->store, setup->site.bus, address);
	if (!same)
		explain_new_id(setup);
	params_add(&setup->given, format("id=%d", setup->id), COMMAND_LINE, false);
}
