// SPDX-License-Identifier: GPL-2.0
/* Holds what config.txt asks for against what is running. */

#include <endian.h>

#include "doctor.h"

#define REBOOT		"Reboot, for the change to take effect."

/* Returns the config.txt line that has made this display, or NULL if that cannot be told. */
static const struct boot_overlay *line_of(const struct boot_config *config,
					  const struct display *lcd)
{
	unsigned long number = display_id(lcd);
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

/*
 * Returns whether a pin_ parameter differs from the running wiring. The display's uevent has
 * each pin under the parameter's name in capitals.
 */
static bool pin_differs(const struct display *lcd, const struct boot_param *param)
{
	char *name = (char *)format("%s", param->name), *at;
	const char *pin;

	for (at = name; *at; at++)
		*at = toupper(*at);

	pin = display_fact(lcd, name);
	/* A second E can take the place of R/W. */
	if (!*pin)
		return strcmp(name, "PIN_RW") || lcd->info.chips == 1;

	return strtoul(pin, NULL, 10) != overlay_param_number(param);
}

/* Returns whether the running display lacks what @param asks for. */
static bool differs(const struct display *lcd, const struct boot_overlay *overlay,
		    const struct boot_param *param)
{
	const struct parameter *parameter = parameters_find(boards_of(overlay), param->name);
	const char *name = parameter ? parameter->property : NULL;
	const char *dir = display_sysfs(lcd, "device/of_node");
	__u32 cell;

	if (!name || parameter->kind == PARAMETER_INVERT || !strcmp(name, "pwms"))
		return false;
	if (parameter->kind == PARAMETER_GPIO || parameter->kind == PARAMETER_PIN)
		return pin_differs(lcd, param);
	if (parameter->kind == PARAMETER_SWITCH)
		return overlay_is_on(param) != file_exists(format("%s/%s", dir, name));
	if (parameter->kind == PARAMETER_TEXT)
		return strcmp(file_line(dir, name), param->value ?: "");

	return file_peek(dir, name, &cell, sizeof(cell)) != sizeof(cell) ||
	       be32toh(cell) != overlay_param_number(param);
}

void running_compare(const struct boot_config *config, const struct display *lcd)
{
	const struct boot_overlay *overlay = line_of(config, lcd);
	const struct boot_param *param;
	unsigned long columns, rows;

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

	if (!file_exists(display_sysfs(lcd, "device/of_node")))
		return;

	for (param = overlay->params; param < overlay->params + overlay->count; param++)
		if (param == overlay_param(overlay, param->name) && differs(lcd, overlay, param))
			report_param(param, format("is not what %s is running with", lcd->path),
				     REBOOT);
}

/* For a display that has no node: reports any of its GPIOs that something else holds. */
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
			holder = gpio_holder(gpio_header_chip(),
					     overlay_param_number(&pins.params[i]));
			if (holder)
				report_param(&pins.params[i], format("is held by %s", holder),
					     "Stop that, or wire the panel to another GPIO. Then reboot.");
		}
	}
}
