// SPDX-License-Identifier: GPL-2.0
/* Finds out why config.txt does not give the display that its owner meant. */

#include <unistd.h>

#include "doctor.h"

#define BOOT_DIR	"/boot/firmware"
#define OLD_BOOT_DIR	"/boot"
#define TYPO_DISTANCE	2

/* The overlay of ours that @name is or is a slip for, or NULL. */
static const char *meant_by(const char *name)
{
	size_t best = TYPO_DISTANCE + 1, i;
	const char *nearest = NULL;

	for (i = 0; i < ARRAY_SIZE(boards); i++) {
		size_t distance = parameters_distance(name, boards[i].overlay);

		if (distance < best) {
			best = distance;
			nearest = boards[i].overlay;
		}
	}

	return nearest;
}

static bool is_ours(const struct boot_overlay *overlay)
{
	return boards_find(overlay->name);
}

/* The first line that this Pi reads whose overlay has a name that begins with @prefix. */
static const struct boot_overlay *find(const struct boot_config *config, const char *prefix)
{
	size_t i;

	for (i = 0; i < config->count; i++)
		if (!config->overlays[i].filter &&
		    !strncmp(config->overlays[i].name, prefix, strlen(prefix)))
			return &config->overlays[i];

	return NULL;
}

static unsigned long number_of(const struct boot_overlay *overlay, const char *name,
			       const char *otherwise)
{
	return strtoul(bootconfig_value(overlay, name, otherwise), NULL, 0);
}

/* Whether two lines fill in the same node, so that the second overwrites the first. */
static bool share_a_node(const struct boot_overlay *a, const struct boot_overlay *b)
{
	const struct board *one = boards_find(a->name), *other = boards_find(b->name);

	if (one == other && one->named_by_id && number_of(a, "id", "0") == number_of(b, "id", "0"))
		return true;

	return one->address && other->address &&
	       number_of(a, "addr", one->address) == number_of(b, "addr", other->address) &&
	       !strcmp(bootconfig_value(a, "i2c-path", ""),
		       bootconfig_value(b, "i2c-path", ""));
}

static void check_pair(const struct boot_overlay *first, const struct boot_overlay *second)
{
	const char *id = bootconfig_value(first, "id", NULL);
	const char *other_id = bootconfig_value(second, "id", NULL);

	if (share_a_node(first, second))
		report_bad(format("%s loads %s%s, and overwrites %s", second->where, second->name,
				  strcmp(first->name, second->name) ? "" : " again", first->where),
			   "Take one out. A second panel needs its own id, and pins or address.");
	else if (id && other_id && number_of(first, "id", id) == number_of(second, "id", id))
		report_bad(format("%s and %s both have id=%s", first->where, second->where, id),
			   "Give each display an id of its own.");
	else if (!id && !other_id && strcmp(first->name, second->name))
		report_bad(format("%s loads %s, and %s loads %s; either can become /dev/lcd0",
				  first->where, first->name, second->where, second->name),
			   "Take out the one that has no panel. With two panels, add id=0 and id=1.");
}

static void check_line(const struct boot_config *config, const struct boot_overlay *overlay)
{
	const char *path = format("%s%s.dtbo", config->overlay_dir, overlay->name);
	const struct boot_overlay *earlier;
	struct dtbo dtbo;

	if (overlay->too_long)
		report_bad(format("%s is over %d characters, and the firmware cuts it there",
				  overlay->too_long, BOOT_LINE_MAX),
			   "Move some parameters to the next line, after dtparam=.");

	if (dtbo_read(&dtbo, path))
		parameters_check(overlay, &dtbo);
	else
		report_bad(format("%s needs %s, which is missing or damaged", overlay->where, path),
			   "Run 'sudo /usr/share/gpiolcd/gpiolcd-overlays install', and reboot.");

	if (bootconfig_value(overlay, "pwm", NULL) && !find(config, "pwm"))
		report_bad(format("%s has pwm, but no overlay switches the PWM on", overlay->where),
			   "Add a line such as dtoverlay=pwm,pin=12,func=4 and reboot.");

	for (earlier = config->overlays; earlier < overlay; earlier++)
		if (is_ours(earlier) && !earlier->filter)
			check_pair(earlier, overlay);
}

/* Returns how many displays config.txt asks for. */
static unsigned int check_lines(const struct boot_config *config)
{
	const struct boot_overlay *stock = find(config, "hd44780-"), *overlay;
	unsigned int count = 0;

	for (overlay = config->overlays; overlay < config->overlays + config->count; overlay++) {
		if (overlay->filter || !meant_by(overlay->name))
			continue;

		if (is_ours(overlay)) {
			check_line(config, overlay);
			count++;
		} else if (access(format("%s%s.dtbo", config->overlay_dir, overlay->name), F_OK)) {
			report_bad(format("%s: there is no overlay '%s'", overlay->where,
					  overlay->name),
				   format("Write %s.", meant_by(overlay->name)));
		}
	}

	if (stock && count && !tree_count_displays())
		printf("note     %s also loads the kernel's own driver, which may take the pins\n",
		       stock->where);
	return count;
}

/* With no line that counts, look for one that the firmware does not read. */
static void check_unread_lines(const struct boot_config *config, const char *model)
{
	const struct boot_overlay *overlay;
	struct boot_config old;

	for (overlay = config->overlays; overlay < config->overlays + config->count; overlay++)
		if (is_ours(overlay))
			report_bad(format("%s is under %s, and this %s skips it", overlay->where,
					  overlay->filter, *model ? model : "Pi"),
				   "Put [all] on a line above it, and reboot.");

	if (!bootconfig_read(&old, OLD_BOOT_DIR, model) || !strcmp(old.path, config->path))
		return;

	overlay = find(&old, "gpiolcd");
	if (overlay)
		report_bad(format("%s is in a file that the firmware does not read",
				  overlay->where),
			   format("Move it to %s, and reboot.", config->path));
}

static bool read_config(struct boot_config *config, char *model, size_t size)
{
	model[tree_property(TREE, "model", model, size - 1)] = 0;

	return bootconfig_read(config, BOOT_DIR, model) ||
	       bootconfig_read(config, OLD_BOOT_DIR, model);
}

void overlays_check(void)
{
	unsigned int loaded = tree_count_displays(), asked = 0;
	bool simulated = !access("/sys/module/gpiolcd_sim", F_OK);
	struct boot_config config;
	char model[128];

	if (read_config(&config, model, sizeof(model))) {
		asked = check_lines(&config);
		if (!asked && !loaded)
			check_unread_lines(&config, model);
	}

	if (asked > loaded && !report_problems())
		report_bad(format("%s is right, but the Pi has not booted with it", config.path),
			   "Reboot. If you have, 'sudo vclog --msg' has the firmware's complaint.");
	else if (loaded)
		report_good("the device tree has a gpiolcd display");
	else if (report_problems())
		return;
	else if (simulated)
		report_good("no overlay, but the simulator is loaded");
	else if (tree_count("hit,hd44780"))
		report_bad("the overlay is that of the kernel's own driver",
			   "In config.txt, change hd44780-lcd to gpiolcd (or hd44780-i2c-lcd to\n"
			  "         gpiolcd-i2c), and reboot.");
	else
		report_bad("no overlay is loaded",
			   "Add dtoverlay=gpiolcd (or gpiolcd-i2c) to /boot/firmware/config.txt,\n"
			  "         under [all], and reboot.");
}

/* The line for a backpack at @old_address, as it should be for @address. */
const char *overlays_backpack_line(const struct board *board, unsigned long old_address,
				   unsigned long address)
{
	const char *line = format("dtoverlay=%s,addr=0x%02lx", board->overlay, address);
	const struct boot_overlay *overlay;
	const struct boot_word *word;
	struct boot_config config;
	char model[128];

	read_config(&config, model, sizeof(model));
	for (overlay = config.overlays; overlay < config.overlays + config.count; overlay++) {
		if (overlay->filter || strcmp(overlay->name, board->overlay) ||
		    number_of(overlay, "addr", board->address) != old_address)
			continue;

		for (word = overlay->words; word < overlay->words + overlay->count; word++)
			if (!word->from_dtparam && strcmp(word->name, "addr"))
				line = format("%s,%s%s%s", line, word->name, word->value ? "=" : "",
					      word->value ?: "");
		return format("%s  (in place of %s)", line, overlay->where);
	}

	return line;
}
