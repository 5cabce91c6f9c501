// SPDX-License-Identifier: GPL-2.0
/*
 * Names an I2C bus by something that lasts, since its number can change at the next boot.
 *
 * The name is PARENT/NAME: the device that the adapter belongs to, and the adapter's own
 * name. A channel of a multiplexer adds /ADDRESS/CHANNEL to the name of the bus above it.
 */

#include <ctype.h>

#include "system.h"

static const char *adapter_of(int bus)
{
	return format(I2C_DEVICES "i2c-%d", bus);
}

static const char *parent_of(const char *device)
{
	return file_resolve(format("%s/..", device));
}

/* Adapters on USB end their names in a number that changes each time they are plugged in. */
static const char *name_of(const char *adapter)
{
	static const char * const endings[] = { " at bus ", " USB bus ", " on hidraw" };
	char *name = (char *)file_line(adapter, "name"), *at;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(endings); i++) {
		at = strstr(name, endings[i]);
		if (at)
			*at = 0;
	}

	return names_plain(name);
}

static const char *simple_name(int bus)
{
	const char *adapter = adapter_of(bus), *parent = parent_of(adapter);

	/* A HID device is numbered anew each time too, but the USB port above it is not. */
	if (!strcmp(basename(file_resolve(format("%s/subsystem", parent))), "hid"))
		parent = parent_of(parent);

	return format("%s/%s", names_plain(basename(parent)), name_of(adapter));
}

const char *site_name_bus(int bus)
{
	const char *adapter = adapter_of(bus);
	const char *mux = basename(file_resolve(format("%s/mux_device", adapter)));
	unsigned int address, channel;
	int above;

	if (sscanf(file_line(adapter, "name"), "i2c-%d-mux (chan_id %u)", &above, &channel) != 2)
		return simple_name(bus);
	if (sscanf(mux, "%*u-%x", &address) == 1)
		mux = format("0x%02x", address);

	return format("%s/%s/%u", site_name_bus(above), names_plain(mux), channel);
}

/*
 * Returns the number of the bus with that name, or UNSET if it is not there. A name that comes
 * from 1.2's udev rule is PARENT/NAME, even behind a multiplexer.
 */
int site_find_bus(const char *name)
{
	const char **adapter;
	int bus;

	for (adapter = file_list(I2C_DEVICES "i2c-*"); *adapter; adapter++)
		if (sscanf(basename(*adapter), "i2c-%d", &bus) == 1 &&
		    (!strcmp(site_name_bus(bus), name) || !strcmp(simple_name(bus), name)))
			return bus;

	return UNSET;
}

/* Lists the I2C buses for a message, as --bus takes them. */
const char *site_list_buses(void)
{
	const char **adapter, *list = "";

	for (adapter = file_list(I2C_DEVICES "i2c-*"); *adapter; adapter++)
		if (isdigit((unsigned char)basename(*adapter)[strlen("i2c-")]))
			list = format("%s\n  --bus %-3s %s", list,
				      basename(*adapter) + strlen("i2c-"),
				      file_line(*adapter, "name"));

	return *list ? format("This machine has:%s", list) :
		       "This machine has none. Plug the adapter in, or load its driver.";
}

/* Returns where sysfs has the device at that address, if there is one. */
const char *site_client(int bus, unsigned int address)
{
	return format(I2C_DEVICES "%d-%04x", bus, address);
}

/* Fills in the site of a display that a file keeps. Returns NULL, or in words what is not there. */
const char *site_resolve(struct display_spec *spec)
{
	const char *bus = spec->bus_name, *chip = spec->chip_name;
	struct site *site = &spec->site;

	if (spec->source == SPEC_FIRMWARE) {
		site->bus = spec->board->address ? tree_find_bus(bus) : UNSET;
		site->gpio_chip = spec_uses_gpios(spec) ? gpio_header_chip() : NULL;
		return NULL;
	}

	site->bus = bus ? site_find_bus(bus) : UNSET;
	site->gpio_chip = chip ? gpio_find_chip(chip) : NULL;
	if (bus && site->bus == UNSET)
		return format("the I2C bus '%s'", bus);

	return chip && !site->gpio_chip ? format("the GPIO chip '%s'", chip) : NULL;
}
