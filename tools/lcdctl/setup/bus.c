// SPDX-License-Identifier: GPL-2.0
/* The I2C bus and the GPIO chip that setup uses, and so the file that keeps the display. */

#include "setup.h"

#define ALIASES		TREE "/aliases"
#define MAX_ALIAS	16

/* The bus on header pins 3 and 5. It is 1 on all but the very first Pis. */
static int header_bus(void)
{
	const char *path = file_line(TREE "/__symbols__", "i2c_arm");
	int bus;

	for (bus = 0; *path && bus < MAX_ALIAS; bus++)
		if (!strcmp(path, file_line(ALIASES, format("i2c%d", bus))))
			return bus;

	return 1;
}

bool bus_is_on(const struct setup *setup)
{
	return file_exists(format(I2C_DEVICES "i2c-%d", setup->site.bus));
}

/* Switches to /etc/gpiolcd.conf as the file that keeps the display. */
static void use_own_file(struct setup *setup)
{
	if (setup->is_own)
		return;

	setup->is_own = true;
	setup->config = &setup->own;
	setup->old = overlay_param(&setup->given, "id") ?
		     identity_find(&setup->own, overlay_number(&setup->given, "id", 0)) : NULL;
}

/* Returns a parameter's value from the command line, or else from the old line; or NULL. */
static const char *wanted(const struct setup *setup, const char *name)
{
	return overlay_value(&setup->given, name,
			     setup->old ? overlay_value(setup->old, name, NULL) : NULL);
}

/* Picks the GPIO chip: that of --chip, or else of the old line, or else a Pi's header. */
void bus_choose_chip(struct setup *setup)
{
	const char *name = setup->request->chip ?: wanted(setup, "gpio-chip");
	const char *header = setup->is_pi ? gpio_header_chip() : NULL;

	setup->site.gpio_chip = name ? gpio_find_chip(name) : header;
	if (name && !setup->site.gpio_chip)
		errx(EXIT_USAGE, "there is no GPIO chip '%s'; there are:%s", name,
		     gpio_list_chips());
	if (name && strcmp(setup->site.gpio_chip, header ?: ""))
		use_own_file(setup);
}

/* Picks the I2C bus: that of --bus, or else of the old line, or else a Pi's header. */
void bus_choose(struct setup *setup)
{
	const char *path = wanted(setup, "i2c-path");
	int *bus = &setup->site.bus;
	bool elsewhere;

	*bus = setup->request->bus;
	setup->header_bus = header_bus();
	if (*bus == UNSET && path && (setup->is_own || sscanf(path, "i2c%d", bus) != 1))
		*bus = site_find_bus(path);
	if (*bus == UNSET && path)
		errx(EXIT_USAGE, "give the number of the bus %s with --bus. %s", path,
		     site_list_buses());
	if (*bus == UNSET && !setup->is_pi)
		errx(EXIT_USAGE, "name the panel's I2C bus with --bus. %s\n%s%s", site_list_buses(),
		     "For a panel on GPIO lines, name their chip with --chip; there are:",
		     gpio_list_chips());
	if (*bus == UNSET)
		*bus = setup->header_bus;

	elsewhere = *bus != setup->header_bus;
	if (elsewhere && !*file_line(ALIASES, format("i2c%d", *bus)))
		use_own_file(setup);

	/* The header's bus, or one that a line names, may be off until the next boot. */
	if (!bus_is_on(setup) && (setup->is_own || (elsewhere && setup->request->bus != UNSET)))
		errx(EXIT_USAGE, "there is no I2C bus %d. %s", *bus, site_list_buses());
}

/* The parameter that names the bus, or NULL if config.txt needs none. */
const char *bus_path_param(const struct setup *setup)
{
	if (setup->is_own)
		return format("i2c-path=%s", site_name_bus(setup->site.bus));

	return setup->site.bus == setup->header_bus ? NULL :
	       format("i2c-path=i2c%d", setup->site.bus);
}

/* Where sysfs has the device at that address, if there is one. */
const char *bus_client(const struct setup *setup, unsigned int address)
{
	return format(I2C_DEVICES "%d-%04x", setup->site.bus, address);
}
