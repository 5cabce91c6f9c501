// SPDX-License-Identifier: GPL-2.0
/* Finds the displays that run now, but that nothing would start again after a reboot. */

#include "doctor.h"

/* Returns whether a line makes the device with that name in sysfs, such as 1-0027 or gpiolcd@0. */
static bool line_makes(const struct boot_overlay *line, const char *device)
{
	const struct board *board = boards_find(line->name);
	unsigned int id = overlay_number(line, "id", 0), bus, address;

	if (!board)
		return false;
	if (sscanf(device, "%u-%x", &bus, &address) == 2)
		return board->chip && overlay_number(line, "addr", board->address) == address;

	return !strcmp(device, format("%s@%x", board->overlay, id)) ||
	       !strcmp(device, describe_device(id) ?: "");
}

static bool has_line_for(const struct boot_config *config, const char *device)
{
	const struct boot_overlay *line = NULL;

	while ((line = bootconfig_next(config, line)))
		if (line_makes(line, device))
			return true;

	return false;
}

static bool is_kept(const struct boot_config *config, const struct boot_config *own,
		    const char *display)
{
	const char *device = file_resolve(format("%s/device", display)), *name = basename(device);
	const char *rule;
	size_t size;

	/*
	 * No line is needed for a simulated display, nor for one in the device tree of a machine
	 * that is no Pi.
	 */
	if ((file_exists(format("%s/software_node", device)) && !describe_has_made(name)) ||
	    (!config->size && file_exists(format("%s/of_node", device))))
		return true;
	if (has_line_for(config, name) || has_line_for(own, name))
		return true;

	rule = file_read(OLD_UDEV_RULE, &size);
	return rule && strstr(rule, format(" 0x%s\"", device + strlen(device) - 2));
}

/* This is a note and not a problem, since some people start a display from a script. */
void unkept_check(const struct boot_config *config, const struct boot_config *own)
{
	const char **display;

	for (display = file_list(DISPLAYS "lcd*"); *display; display++)
		if (!is_kept(config, own, *display))
			printf("note     /dev/%s is running, but no line keeps it." NEXT_LINE
			       "It will be gone after a reboot. 'sudo lcdctl setup' keeps it.\n",
			       basename(*display));
}
