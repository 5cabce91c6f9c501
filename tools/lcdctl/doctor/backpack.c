// SPDX-License-Identifier: GPL-2.0
/* Looks for a backpack that is not at the address that it was given. It only ever reads. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "doctor.h"

#define LAST_ADDRESS	0x3f
/* A PCF8574A can be here, but so is a Grove panel, which a read locks up. */
#define GROVE_ADDRESS	0x3e

/* An address that a driver has is refused, so no one else's chip is disturbed. */
static bool answers(int fd, unsigned long address)
{
	union i2c_smbus_data data;
	struct i2c_smbus_ioctl_data read_byte = {
		.read_write = I2C_SMBUS_READ, .size = I2C_SMBUS_BYTE, .data = &data,
	};

	return !ioctl(fd, I2C_SLAVE, address) && !ioctl(fd, I2C_SMBUS, &read_byte);
}

static const char *search_bus(int fd, unsigned long given)
{
	const char *remedy = NULL;
	unsigned long address;

	for (address = 0; address <= LAST_ADDRESS; address++) {
		if (!parameters_is_backpack_address(address) || address == GROVE_ADDRESS ||
		    !answers(fd, address))
			continue;
		if (address == given)
			return "It answers now. Reboot, and look for a loose wire.";

		remedy = format("%sA chip answers at 0x%02lx. For that, write:\n             %s",
				remedy ? format("%s\n         ", remedy) : "", address,
				overlays_backpack_line(given, address));
	}

	return remedy ?: "Nothing else answers at 0x20 to 0x27 or 0x38 to 0x3f (0x3e is not\n"
			 "         tried). Check the backpack's SDA, SCL, power and ground.";
}

/* @client is the sysfs name of the I2C device that does not answer, such as 1-0027. */
void backpack_search(const char *client)
{
	const char *remedy, *node;
	unsigned long given;
	int bus, fd;

	if (sscanf(client, "%d-%lx", &bus, &given) != 2)
		return;

	node = format("/dev/i2c-%d", bus);
	fd = open(node, O_RDWR);
	if (fd >= 0) {
		remedy = search_bus(fd, given);
		close(fd);
	} else {
		remedy = format("To have the other addresses tried, run %s'sudo lcdctl doctor'.",
				errno == ENOENT ? "'sudo modprobe i2c-dev', then\n         " : "");
	}

	report_bad(format("the backpack at 0x%02lx on I2C bus %d does not answer", given, bus),
		   remedy);
}

/* Whether the sysfs attribute or property @name in @dir has @text in it. */
static bool mentions(const char *dir, const char *name, const char *text)
{
	char value[128];

	return memmem(value, tree_property(dir, name, value, sizeof(value)), text, strlen(text));
}

/* A display that has no node may be waiting for a PCF8574, or have lost its own. */
void backpack_check_expanders(void)
{
	glob_t found;
	size_t i;

	if (glob("/sys/bus/i2c/devices/*-00??", 0, NULL, &found))
		return;

	for (i = 0; i < found.gl_pathc; i++) {
		const char *client = found.gl_pathv[i];
		bool bound = !access(format("%s/driver", client), F_OK);

		if (!mentions(client, "name", "pcf8574") ||
		    !access(format("%s/gpiolcd", client), F_OK))
			continue;

		if (!mentions(client, "of_node/compatible", "gpiolcd,")) {
			if (!bound)
				backpack_search(basename(client));
		} else if (bound) {
			report_bad(format("gpio-pcf857x has taken the backpack %s",
					  basename(client)),
				   "In its node, put \"gpiolcd,backpack\" first in the compatible.");
		}
	}
	globfree(&found);
}

/* The sysfs name of the display's device if that is a backpack, or NULL. */
const char *backpack_of(const struct display *lcd)
{
	char *device = realpath(display_sysfs(lcd, "device"), NULL);

	return device && mentions(device, "uevent", "DRIVER=gpiolcd-pcf8574") ? basename(device) :
										NULL;
}
