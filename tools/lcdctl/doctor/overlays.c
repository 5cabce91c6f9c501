// SPDX-License-Identifier: GPL-2.0
/* Finds out why config.txt does not give the display that its owner meant. */

#include "doctor.h"

static void check_pair(const struct boot_overlay *first, const struct boot_overlay *second)
{
	const char *id = overlay_value(first, "id", NULL);
	const char *other_id = overlay_value(second, "id", NULL);

	if (boards_share_a_node(first, second))
		report_bad(format("%s loads %s%s, and overwrites %s", second->where, second->name,
				  strcmp(first->name, second->name) ? "" : " again", first->where),
			   "Take one out. A second panel needs its own id, and pins or address.");
	else if (id && other_id && strtoul(id, NULL, 0) == strtoul(other_id, NULL, 0))
		report_bad(format("%s and %s both have id=%s", first->where, second->where, id),
			   "Give each display an id of its own.");
	else if (!id && !other_id && strcmp(first->name, second->name))
		report_bad(format("%s loads %s, and %s loads %s; either can become /dev/lcd0",
				  first->where, first->name, second->where, second->name),
			   "Take out the one that has no panel. With two panels, add id=0 and id=1.");
}

/*
 * Returns what else uses a GPIO, or NULL. If two lines of ours want the same one, only the
 * later line is reported.
 */
static const char *other_user(const struct boot_config *config, const struct boot_overlay *overlay,
			      unsigned int gpio)
{
	const char *user = header_user_by_setting(config, gpio);
	const struct boot_overlay *other = NULL;

	while (!user && (other = bootconfig_next(config, other)))
		if (!boards_find(other->name) || other < overlay ||
		    (boards_find(other->name)->chip && other != overlay))
			user = header_user(other, gpio);

	return user;
}

static void check_clashes(const struct boot_config *config, const struct boot_overlay *overlay)
{
	const struct board *board = boards_find(overlay->name);
	struct boot_overlay pins = pins_of(overlay);
	const struct boot_overlay *other = NULL;
	const char *user = NULL;
	size_t i;

	for (i = 0; i < pins.count && !user && !boards_is_backpack(board); i++) {
		user = other_user(config, overlay, overlay_param_number(&pins.params[i]));
		if (user)
			report_param(&pins.params[i], format("is also used for %s", user),
				     format("Both want GPIO %lu. Take one out, or use another.",
					    overlay_param_number(&pins.params[i])));
	}

	while ((other = bootconfig_next(config, other)))
		if (boards_find_stock(other->name) && boards_share_a_node(other, overlay))
			report_bad(format("%s loads %s for the same backpack as %s", other->where,
					  other->name, overlay->where), "Take that line out.");
}

static void check_line(const struct boot_config *config, const struct boot_overlay *overlay)
{
	unsigned int before = findings_count();
	const struct boot_overlay *earlier = NULL;
	struct dtbo dtbo = {};

	if (overlay->too_long)
		report_bad(format("%s is over %d characters, and the firmware cuts it there",
				  overlay->too_long, BOOT_LINE_MAX),
			   "Move some parameters to the next line, after dtparam=.");

	if (dtbo_read(&dtbo, config, overlay->name))
		spelling_check(config, overlay);
	else
		report_bad(format("%s needs %s%s.dtbo, which is missing or damaged", overlay->where,
				  config->overlay_dir, overlay->name),
			   "Run 'sudo /usr/share/gpiolcd/gpiolcd-overlays install', and reboot.");
	report_findings();

	while ((earlier = bootconfig_next(config, earlier)) != overlay)
		if (boards_find(earlier->name))
			check_pair(earlier, overlay);

	if (findings_count() == before)
		check_clashes(config, overlay);
}

/* Returns how many displays config.txt asks for. */
static unsigned int check_lines(const struct boot_config *config)
{
	const struct boot_overlay *overlay = NULL;
	unsigned int count = 0;

	while ((overlay = bootconfig_next(config, overlay))) {
		if (boards_find(overlay->name)) {
			check_line(config, overlay);
			count++;
		}
	}

	strays_check(config);
	return count;
}

/* No line loads our overlay. Look for one under a filter, or in a file that is not read. */
static void check_unread_lines(const struct boot_config *config)
{
	const char *model = *config->machine->model ? config->machine->model : "Pi";
	const struct boot_overlay *overlay;
	struct boot_config old;

	for (overlay = config->overlays; overlay < config->overlays + config->count; overlay++)
		if (boards_find(overlay->name))
			report_bad(format("%s is under %s, and this %s skips it", overlay->where,
					  overlay->filter, model),
				   "Put [all] on a line above it, and reboot.");

	if (!boot_read_file(&old, OLD_BOOT_CONFIG) || !strcmp(old.path, config->path))
		return;

	for (overlay = NULL; (overlay = bootconfig_next(&old, overlay));)
		if (boards_find(overlay->name))
			report_bad(format("%s is in a file that the firmware does not read",
					  overlay->where),
				   format("Move it to %s, and reboot.", config->path));
}

/* The displays that were described to the running kernel, or made through new_device. */
static unsigned int count_added(void)
{
	unsigned int count = 0;
	const char **found;

	for (found = file_list(I2C_DEVICES "*-00*/gpiolcd"); *found; found++)
		count += !file_exists(format("%s/../of_node", *found));
	for (found = file_list("/sys/bus/platform/devices/gpiolcd.*"); *found; found++)
		count += describe_has_made(basename(*found));

	return count;
}

/* On a machine where no config.txt @exists, @config is empty, and overlays are not mentioned. */
void overlays_check(const struct boot_config *config, bool exists)
{
	unsigned int loaded = tree_count_displays(), added = count_added();
	bool simulated = file_exists("/sys/module/gpiolcd_sim");
	unsigned int asked;

	if (config->fault) {
		report_bad(format("%s %s", config->path, config->fault),
			   "Its lines cannot be checked until that is mended.");
		return;
	}

	asked = check_lines(config);
	if (!asked && !loaded)
		check_unread_lines(config);

	if (asked > loaded + added && !findings_count())
		report_bad(format("%s is right, but the Pi has not booted with it", config->path),
			   "Reboot. If you have, 'sudo vclog --msg' has the firmware's complaint.");
	else if (loaded)
		report_good("the device tree has a gpiolcd display");
	else if (findings_count())
		return;
	else if (added)
		report_good("a display was added to the running kernel");
	else if (simulated)
		report_good("the simulator is loaded");
	else if (!exists)
		report_bad("no display has been set up",
			   "Run 'sudo lcdctl setup 16x2', with your panel's size.");
	else if (tree_count("hit,hd44780"))
		report_bad("the overlay is that of the kernel's own driver",
			   "In config.txt, change hd44780-lcd to gpiolcd (or hd44780-i2c-lcd to\n"
			  "         gpiolcd-i2c), and reboot.");
	else
		report_bad("no overlay is loaded",
			   "Run 'sudo lcdctl setup 16x2', with your panel's size. Or, by hand:\n"
			  "         Add dtoverlay=gpiolcd (or gpiolcd-i2c) to config.txt, and reboot.");
}

/* Returns the config.txt line of the backpack at @old_address, rewritten for @address. */
const char *overlays_backpack_line(const struct boot_config *config, const struct board *board,
				   unsigned long old_address, unsigned long address)
{
	const char *line = format("dtoverlay=%s,addr=0x%02lx", board->overlay, address);
	const struct boot_overlay *overlay = NULL;
	const struct boot_param *param;

	while ((overlay = bootconfig_next(config, overlay))) {
		if (strcmp(overlay->name, board->overlay) ||
		    overlay_number(overlay, "addr", board->address) != old_address)
			continue;

		for (param = overlay->params; param < overlay->params + overlay->count; param++)
			if (!param->from_dtparam && strcmp(param->name, "addr"))
				line = format("%s,%s", line, overlay_spell(param));
		return format("%s  (in place of %s)", line, overlay->where);
	}

	return line;
}
