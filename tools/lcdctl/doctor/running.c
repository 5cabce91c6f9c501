// SPDX-License-Identifier: GPL-2.0
/* Holds what config.txt asks for against what is running. */

#include <endian.h>

#include "config/boards.h"
#include "config/bootconfig.h"
#include "config/dtbo.h"
#include "config/overlay.h"
#include "config/pins.h"
#include "dialog/report.h"
#include "running.h"
#include "system/display.h"
#include "system/file.h"
#include "system/gpio.h"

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
		if (overlay_param(overlay, "id") && overlay_number(overlay, "id", 0) == number)
			return overlay;
		last = overlay;
		count++;
	}

	return count == 1 && !overlay_param(last, "id") && !number ? last : NULL;
}

/* Only properties of the display's own node can be compared. On 8 lines the data's have moved. */
static bool differs(const char *node, const struct boot_param *param,
		    const struct dtbo_parameter *parameter, bool wide)
{
	const char *name = format("%.*s", (int)strcspn(parameter->target, ":?"), parameter->target);
	const char *colon = strchr(parameter->target, ':');
	size_t size, offset = colon ? atoi(colon + 1) : 0;
	__u32 cells[32];

	if ((!strstr(name, "gpiolcd,") && !strstr(name, "-gpios")) ||
	    (wide && strstr(name, "data-gpios")) || !strcmp(param->name, "bl_invert"))
		return false;
	if (parameter->kind == DTBO_SWITCH)
		return overlay_is_on(param) == !file_exists(format("%s/%s", node, name));
	if (parameter->kind == DTBO_TEXT)
		return strcmp(file_line(node, name), param->value ?: "");

	size = file_peek(node, name, cells, sizeof(cells));
	return offset >= size || be32toh(cells[offset / sizeof(*cells)]) != pins_number(param);
}

void running_compare(const struct boot_config *config, const struct display *lcd)
{
	const char *node = format("%s", display_sysfs(lcd, "device/of_node"));
	const struct boot_overlay *overlay = line_of(config, lcd);
	const struct dtbo_parameter *parameter;
	const struct boot_param *param;
	unsigned long columns, rows;
	struct dtbo dtbo = {};

	if (!overlay)
		return;

	columns = overlay_number(overlay, "display_width", 16);
	rows = overlay_number(overlay, "display_height", 2);
	if (columns != lcd->info.columns || rows != lcd->info.rows) {
		report_bad(format("%s asks for %lux%lu, but %s is running as %ux%u", overlay->where,
				  columns, rows, lcd->path, lcd->info.columns, lcd->info.rows),
			   REBOOT);
		return;
	}

	if (!file_exists(node) || !dtbo_read(&dtbo, config, overlay->name))
		return;

	for (param = overlay->params; param < overlay->params + overlay->count; param++) {
		parameter = dtbo_find(&dtbo, param->name);
		if (parameter && param == overlay_param(overlay, param->name) &&
		    differs(node, param, parameter, lcd->info.bus_width == 8))
			report_param(param, format("is not what %s is running with", lcd->path),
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
		    file_exists(format(DISPLAYS "lcd%lu", overlay_number(overlay, "id", 0))))
			continue;

		pins = pins_of(overlay);
		for (i = 0; i < pins.count; i++) {
			holder = gpio_holder(pins_number(&pins.params[i]));
			if (holder)
				report_param(&pins.params[i], format("is held by %s", holder),
					     "Stop that, or wire the panel to another GPIO. Then reboot.");
		}
	}
}
