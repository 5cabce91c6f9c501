// SPDX-License-Identifier: GPL-2.0
/* Describes displays to the kernel, as Documentation/ABI/testing/configfs-gpiolcd says. */

#include <err.h>
#include <glob.h>
#include <string.h>
#include <sys/mount.h>
#include <sys/stat.h>

#include "described.h"
#include "machine.h"

/* This also removes the descriptions that an earlier test has left. */
void load_configfs(void)
{
	if (exists("/modules/configfs.ko"))
		load("configfs", "");
	load("gpiolcd-configfs", "");
	if (!exists(DESCRIBED))
		mount("configfs", "/sys/kernel/config", "configfs", 0, NULL);
	shell("rmdir " DESCRIBED "*");
}

/* Returns 0 once the display is live, or an errno. */
int describe(const char *name, const char *properties)
{
	mkdir(format(DESCRIBED "%s", name), 0755);
	return try_store(format(DESCRIBED "%s/properties", name), properties) ?:
	       try_store(format(DESCRIBED "%s/live", name), "1");
}

/* The first lines of a description, for a chip on the bus of a simulated panel. */
const char *on_bus_of(const struct display *lcd, const char *compatible, unsigned int address)
{
	glob_t found;

	if (glob(format(SIM_DEVICE "%u/i2c-*", lcd->id), 0, NULL, &found))
		errx(1, "# panel%u has no bus", lcd->id);

	return format("compatible=gpiolcd,%s\ni2c-bus=%s\nreg=%#x\n", compatible,
		      strrchr(found.gl_pathv[0], '-') + 1, address);
}

/* A whole description of a simulated 16x2 panel on GPIO lines. */
const char *on_pins_of(const struct display *lcd)
{
	return format("compatible=gpiolcd,hd44780\ngpio-chip=panel%u\n"
		      "data-gpios=4 5 6 7\nrs-gpios=8\nrw-gpios=9\nenable-gpios=10\n"
		      "display-width-chars=16\ndisplay-height-chars=2\n", lcd->id);
}
