// SPDX-License-Identifier: GPL-2.0
/* Holds what config.txt asks for against what is running. */

#include <endian.h>
#include <unistd.h>

#include "doctor.h"

#define REBOOT	"Reboot, for the change to take effect."

/* The line that this display is from, if that can be told. */
static const struct boot_overlay *line_of(const struct boot_config *config,
					  const struct display *lcd)
{
	unsigned long number = atoi(display_sysfs(lcd, "") + strlen(DISPLAYS "lcd"));
	const struct boot_overlay *overlay = NULL, *last = NULL;
	unsigned int count = 0;

	while ((overlay = bootconfig_next(config, overlay))) {
		if (!boards_find(overlay->name))
			continue;
		if (bootconfig_word(overlay, "id") && bootconfig_number(overlay, "id", 0) == number)
			return overlay;
		last = overlay;
		count++;
	}

	return count == 1 && !bootconfig_word(last, "id") && !number ? last : NULL;
}

/* Only properties of the display's own node can be compared. On 8 lines the data's have moved. */
static bool differs(const char *node, const struct boot_word *word,
		    const struct dtbo_parameter *parameter, bool wide)
{
	const char *name = format("%.*s", (int)strcspn(parameter->target, ":?"), parameter->target);
	const char *colon = strchr(parameter->target, ':');
	size_t size, offset = colon ? atoi(colon + 1) : 0;
	__u32 cells[32];

	if ((!strstr(name, "gpiolcd,") && !strstr(name, "-gpios")) ||
	    (wide && strstr(name, "data-gpios")) || !strcmp(word->name, "bl_invert"))
		return false;
	if (parameter->kind == DTBO_SWITCH)
		return bootconfig_is_on(word) == !!access(format("%s/%s", node, name), F_OK);
	if (parameter->kind == DTBO_TEXT)
		return strcmp(tree_text(node, name), word->value ?: "");

	size = tree_property(node, name, cells, sizeof(cells));
	return offset >= size || be32toh(cells[offset / sizeof(*cells)]) != pins_number(word);
}

void running_compare(const struct boot_config *config, const struct display *lcd)
{
	const char *node = format("%s", display_sysfs(lcd, "device/of_node"));
	const struct boot_overlay *overlay = line_of(config, lcd);
	const struct dtbo_parameter *parameter;
	const struct boot_word *word;
	unsigned long columns, rows;
	struct dtbo dtbo = {};

	if (!overlay)
		return;

	columns = bootconfig_number(overlay, "display_width", 16);
	rows = bootconfig_number(overlay, "display_height", 2);
	if (columns != lcd->info.columns || rows != lcd->info.rows) {
		report_bad(format("%s asks for %lux%lu, but %s is running as %ux%u", overlay->where,
				  columns, rows, lcd->path, lcd->info.columns, lcd->info.rows),
			   REBOOT);
		return;
	}

	if (access(node, F_OK) || !dtbo_read(&dtbo, config->overlay_dir, overlay->name))
		return;

	for (word = overlay->words; word < overlay->words + overlay->count; word++) {
		parameter = dtbo_find(&dtbo, word->name);
		if (parameter && word == bootconfig_word(overlay, word->name) &&
		    differs(node, word, parameter, lcd->info.bus_width == 8))
			report_word(word, format("is not what %s is running with", lcd->path),
				    REBOOT);
	}
}

/* There is no node. A GPIO that someone else holds would be why. */
void running_name_holders(const struct boot_config *config)
{
	const struct boot_overlay *overlay = NULL;
	const char *holder = NULL;
	struct boot_overlay pins;
	size_t i;

	while ((overlay = bootconfig_next(config, overlay))) {
		if (boards_find(overlay->name) != &boards[BOARD_PINS] ||
		    !access(format(DISPLAYS "lcd%lu", bootconfig_number(overlay, "id", 0)), F_OK))
			continue;

		pins = pins_of(overlay);
		for (i = 0; i < pins.count; i++) {
			holder = header_holder(pins_number(&pins.words[i]));
			if (holder)
				report_word(&pins.words[i], format("is held by %s", holder),
					    "Stop that, or wire the panel to another GPIO. Then reboot.");
		}
	}
}
