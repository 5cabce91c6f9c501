// SPDX-License-Identifier: GPL-2.0
/* The one I2C bus that setup looks at. */

#include <unistd.h>

#include "bus.h"
#include "config/overlay.h"
#include "setup.h"
#include "system/file.h"
#include "system/i2c.h"
#include "system/tree.h"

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
	return file_exists(format(I2C_DEVICES "i2c-%d", setup->bus));
}

/* Without --bus, a display stays on the bus that its line names. */
void bus_choose(struct setup *setup)
{
	const char *path = overlay_value(&setup->given, "i2c-path", NULL);
	bool elsewhere;

	setup->bus = setup->request->bus;
	setup->header_bus = header_bus();
	if (setup->bus == UNSET && !setup->is_pi)
		errx(EXIT_USAGE,
		     "this is no Raspberry Pi, so name the I2C bus with --bus; 'i2cdetect -l' lists them");

	if (!path && setup->old)
		path = overlay_value(setup->old, "i2c-path", NULL);
	if (setup->bus == UNSET && path && sscanf(path, "i2c%d", &setup->bus) != 1)
		errx(EXIT_USAGE, "give the number of the bus %s with --bus", path);
	if (setup->bus == UNSET)
		setup->bus = setup->header_bus;

	elsewhere = setup->bus != setup->header_bus;
	setup->by_udev = !setup->is_pi ||
			 (elsewhere && !*file_line(ALIASES, format("i2c%d", setup->bus)));

	/* The header's bus, or one that a line names, may be off until the next boot. */
	if (!bus_is_on(setup) && (setup->by_udev || (elsewhere && setup->request->bus != UNSET)))
		errx(EXIT_USAGE, "there is no I2C bus %d; 'i2cdetect -l' lists them", setup->bus);
}

/* The parameter that names the bus, or NULL if it is the header's. */
const char *bus_path_param(const struct setup *setup)
{
	if (setup->by_udev || setup->bus == setup->header_bus)
		return NULL;

	return format("i2c-path=i2c%d", setup->bus);
}

/* Where sysfs has the device at that address, if there is one. */
const char *bus_client(const struct setup *setup, unsigned int address)
{
	return format(I2C_DEVICES "%d-%04x", setup->bus, address);
}
