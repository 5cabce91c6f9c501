// SPDX-License-Identifier: GPL-2.0
/* Finds out why config.txt does not give the display that its owner meant. */

#include "doctor.h"

/* Returns whether the two displays clash. */
static bool check_pair(const struct display_spec *first, const struct display_spec *second)
{
	const char *one = first->board->overlay, *other = second->board->overlay;

	if (spec_shares_node(first, second))
		report_bad(format("%s loads %s%s, and overwrites %s", second->where, other,
				  one == other ? " again" : "", first->where),
			   "Take one out. A second panel needs its own id, and pins or address.");
	else if (first->has_id && second->has_id && first->id == second->id)
		report_bad(format("%s and %s both have id=%lu", first->where, second->where,
				  first->id), "Give each display an id of its own.");
	else if (!first->has_id && !second->has_id && one != other)
		report_bad(format("%s loads %s, and %s loads %s; either can become /dev/lcd0",
				  first->where, one, second->where, other),
			   "Take out the one that has no panel. With two panels, add id=0 and id=1.");
	else
		return false;

	return true;
}

/*
 * Returns what else uses a GPIO, or NULL. If two lines of ours want the same one, only the
 * later line is reported.
 */
static const char *other_user(const struct boot_config *config, const struct boot_overlay *overlay,
			      unsigned int gpio)
{
	const char *user = header_user_by_setting(config, gpio);
	const struct boot_overlay *other;

	for_each_overlay(other, config)
		if (!user && (!bootconfig_ours(other) || other < overlay ||
			      (other->display->address && other != overlay)))
			user = header_user(other, gpio);

	return user;
}

static void check_clashes(const struct boot_config *config, const struct boot_overlay *overlay)
{
	const struct display_spec *spec = overlay->display;
	const struct boot_overlay *other;
	const struct param *pin;
	const char *user;

	for_each_param(pin, spec->pins) {
		user = spec_uses_gpios(spec) ?
		       other_user(config, overlay, param_number(pin)) : NULL;
		if (user) {
			report_param(pin, format("is also used for %s", user),
				     format("Both want GPIO %lu. Take one out, or use another.",
					    param_number(pin)));
			break;
		}
	}

	for_each_overlay(other, config)
		if (other->display && other->display->is_stock &&
		    spec_shares_node(other->display, spec))
			report_bad(format("%s loads %s for the same backpack as %s", other->where,
					  other->name, overlay->where), "Take that line out.");
}

static void check_line(const struct store *store, const struct boot_overlay *overlay)
{
	const struct boot_config *config = &store->boot;
	struct display_spec **earlier = store->displays;
	size_t before = findings_count();
	struct dtbo dtbo = {};

	if (overlay->too_long)
		report_bad(format("%s is over %d characters, and the firmware cuts it there",
				  overlay->too_long, BOOT_LINE_MAX),
			   "Move some parameters to the next line, after dtparam=.");

	if (dtbo_read(&dtbo, config, overlay->name))
		check_display(store, overlay->display);
	else
		report_bad(format("%s needs %s%s.dtbo, which is missing or damaged", overlay->where,
				  config->overlay_dir, overlay->name),
			   "Run 'sudo /usr/share/gpiolcd/gpiolcd-overlays install', and reboot.");
	report_findings();

	while (*earlier != overlay->display && !check_pair(*earlier, overlay->display))
		earlier++;

	if (findings_count() == before)
		check_clashes(config, overlay);
}

/* Returns how many displays config.txt asks for. */
static unsigned int check_lines(const struct store *store)
{
	const struct boot_overlay *overlay;
	unsigned int count = 0;

	for_each_overlay(overlay, &store->boot) {
		if (!bootconfig_ours(overlay))
			continue;
		if (++count > GPIOLCD_MAX_DISPLAYS) {
			report_bad(format("%s is one display too many", overlay->where),
				   format("The driver serves %d. No later line has been checked.",
					  GPIOLCD_MAX_DISPLAYS));
			return count;
		}
		check_line(store, overlay);
	}

	strays_check(&store->boot);
	return count;
}

/* No line loads our overlay. Look for one under a filter, or in a file that is not read. */
static void check_unread_lines(const struct boot_config *config)
{
	const char *model = *config->machine->model ? config->machine->model : "Pi";
	const struct boot_overlay *overlay;
	struct boot_config old;

	for (overlay = config->overlays; overlay < config->overlays + config->count; overlay++)
		if (bootconfig_ours(overlay))
			report_bad(format("%s is under %s, and this %s skips it", overlay->where,
					  overlay->filter, model),
				   "Put [all] on a line above it, and reboot.");

	if (!strcmp(config->path, OLD_BOOT_CONFIG))
		return;

	store_read_file(&old, OLD_BOOT_CONFIG);
	for_each_overlay(overlay, &old)
		if (bootconfig_ours(overlay))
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
		count += !!describe_text_of(file_name(*found));

	return count;
}

/* On a machine with no config.txt, overlays are not mentioned. */
void overlays_check(const struct store *store)
{
	const struct boot_config *config = &store->boot;
	unsigned int loaded = tree_count_displays(), added = count_added();
	bool simulated = file_exists("/sys/module/gpiolcd_sim");
	unsigned int asked;

	if (config->fault) {
		report_bad(format("%s %s", config->path, config->fault),
			   "Its lines cannot be checked until that is mended.");
		return;
	}

	asked = check_lines(store);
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
	else if (!config->files->bytes)
		report_bad("no display has been set up",
			   "Run 'sudo lcdctl setup 16x2', with your panel's size.");
	else if (tree_count("hit,hd44780"))
		report_bad("the overlay is that of the kernel's own driver",
			   "In config.txt, change hd44780-lcd to gpiolcd (or hd44780-i2c-lcd to"
			   NEXT_LINE "gpiolcd-i2c), and reboot.");
	else
		report_bad("no overlay is loaded",
			   "Run 'sudo lcdctl setup 16x2', with your panel's size. Or, by hand:"
			   NEXT_LINE
			   "Add dtoverlay=gpiolcd (or gpiolcd-i2c) to config.txt, and reboot.");
}
