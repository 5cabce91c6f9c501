// SPDX-License-Identifier: GPL-2.0
/*
 * Names an I2C bus or a GPIO chip by something that lasts, since its number can change at the
 * next boot.
 *
 * A bus is PARENT/NAME: the device that the adapter belongs to, and the adapter's own
 * name. A channel of a multiplexer adds /ADDRESS/CHANNEL to the name of the bus above it.
 *
 * A chip is its label. Chips that can be plugged in, on I2C or USB, have the same label as all
 * others of their kind. So theirs follows the name of their place, and a slash.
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

static const char *subsystem_of(const char *device)
{
	return file_name(file_resolve(format("%s/subsystem", device)));
}

/* A HID device is numbered anew each time too, but the USB port above it is not. */
static const char *lasting_parent_of(const char *device)
{
	const char *parent = parent_of(device);

	return strcmp(subsystem_of(parent), "hid") ? parent : parent_of(parent);
}

static const char *simple_name(int bus)
{
	const char *adapter = adapter_of(bus);

	return format("%s/%s", names_plain(file_name(lasting_parent_of(adapter))),
		      name_of(adapter));
}

const char *site_name_bus(int bus)
{
	const char *adapter = adapter_of(bus);
	const char *mux = file_name(file_resolve(format("%s/mux_device", adapter)));
	unsigned int address, channel;
	int above;

	if (sscanf(file_line(adapter, "name"), "i2c-%d-mux (chan_id %u)", &above, &channel) != 2)
		return simple_name(bus);
	if (sscanf(mux, "%*u-%x", &address) == 1)
		mux = format("0x%02x", address);

	return format("%s/%s/%u", site_name_bus(above), names_plain(mux), channel);
}

/* Sets @found to a bus that has that name, and returns how many have. */
static int count_buses(const char *name, const char *(*naming)(int bus), int *found)
{
	const char **adapter;
	int bus, count = 0;

	for (adapter = file_list(I2C_DEVICES "i2c-*"); *adapter; adapter++) {
		if (sscanf(file_name(*adapter), "i2c-%d", &bus) == 1 &&
		    !strcmp(naming(bus), name)) {
			*found = bus;
			count++;
		}
	}

	return count;
}

/*
 * Returns the number of the bus with that name, UNSET if there is none, or SITE_SEVERAL. A name
 * that comes from 1.2's udev rule is PARENT/NAME, even behind a multiplexer.
 */
int site_find_bus(const char *name)
{
	int bus = UNSET;
	int count = count_buses(name, site_name_bus, &bus) ?: count_buses(name, simple_name, &bus);

	return count > 1 ? SITE_SEVERAL : bus;
}

/* Returns the name of the chip with that node in /dev. */
static const char *name_chip(const char *node)
{
	const char *parent = lasting_parent_of(format("/sys/bus/gpio/devices/%s", file_name(node)));
	const char *label = names_plain(gpio_label(node));
	unsigned int address;
	int bus;

	if (!strcmp(subsystem_of(parent), "i2c") &&
	    sscanf(file_name(parent), "%d-%x", &bus, &address) == 2)
		return format("%s/0x%02x/%s", site_name_bus(bus), address, label);

	return is_among(subsystem_of(parent), "usb usb-serial") ?
	       format("%s/%s", names_plain(file_name(strcmp(subsystem_of(parent), "usb") ?
						     parent_of(parent) : parent)), label) : label;
}

/* Returns the name of the chip with that label, which has to be there. */
const char *site_name_chip(const char *label)
{
	return name_chip(gpio_node_of(label));
}

/* @name is what site_name_chip() gives, a label, or a node. Returns the label, or NULL. */
const char *site_find_chip(const char *name)
{
	const char **node, *label;

	for (node = gpio_nodes(); *node; node++) {
		label = gpio_label(*node);
		if (*label && (!strcmp(names_plain(label), names_plain(name)) ||
			       !strcmp(name_chip(*node), name) || !strcmp(*node, name) ||
			       !strcmp(file_name(*node), name)))
			return label;
	}

	return NULL;
}

/*
 * Returns why the driver might get another bus or chip than the one that @spec means, or NULL.
 * The kernel can be asked for a GPIO chip only by its label, and takes the first that has it.
 */
const char *site_doubt(const struct display_spec *spec)
{
	const char *label = spec->site.gpio_chip;

	if (spec->source != SPEC_ETC)
		return NULL;
	if (spec->bus_name && site_find_bus(spec->bus_name) == SITE_SEVERAL)
		return format("several I2C buses have the name '%s'", spec->bus_name);

	return label && spec_uses_gpios(spec) && gpio_count_chips(label) > 1 ?
	       format("several GPIO chips have the label '%s'", label) : NULL;
}

/* Lists the I2C buses for a message, as --bus takes them. */
const char *site_list_buses(void)
{
	const char **adapter, *list = "";

	for (adapter = file_list(I2C_DEVICES "i2c-*"); *adapter; adapter++)
		if (isdigit((unsigned char)file_name(*adapter)[strlen("i2c-")]))
			list = format("%s\n  --bus %-3s %s", list,
				      file_name(*adapter) + strlen("i2c-"),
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
		site->bus = spec->board->address && tree_is_pi() ? tree_find_bus(bus) : UNSET;
		site->gpio_chip = spec_uses_gpios(spec) ? gpio_header_chip() : NULL;
		return NULL;
	}

	site->bus = bus ? site_find_bus(bus) : UNSET;
	site->gpio_chip = chip ? site_find_chip(chip) : NULL;
	if (bus && site->bus == UNSET)
		return format("the I2C bus '%s'", bus);

	return chip && !site->gpio_chip ? format("the GPIO chip '%s'", chip) : NULL;
}
