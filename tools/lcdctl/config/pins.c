// SPDX-License-Identifier: GPL-2.0
/* Finds the pins that a line of config.txt uses: GPIOs of the Pi, or pins of a backpack. */

#include "config.h"
#include "gpiolcd/bus/pins.h"

#define WIDE_BUS	"pin_d0=22,pin_d1=23,pin_d2=24,pin_d3=25"

static bool is_pin(const char *name)
{
	return !strncmp(name, "pin_", strlen("pin_"));
}

/* Returns the default wiring as parameters. For a backpack, that comes from the driver. */
static const char *defaults_of(const struct board *board)
{
	static const struct {
		const char *name;
		enum gpiolcd_line line;
	} wires[] = {
		{ "rs", GPIOLCD_LINE_RS }, { "rw", GPIOLCD_LINE_RW }, { "en", GPIOLCD_LINE_E },
		{ "bl", GPIOLCD_LINE_LIGHT }, { "d4", 4 }, { "d5", 5 }, { "d6", 6 }, { "d7", 7 },
	};
	const struct gpiolcd_pins *map = board->pinmap;
	const char *all = board->pins ?: "";
	size_t i;

	for (i = 0; map && i < ARRAY_SIZE(wires); i++)
		if (gpiolcd_pins_has(map, wires[i].line))
			all = format("%spin_%s=%u,", all, wires[i].name,
				     map->number[wires[i].line]);

	return all;
}

/* Returns a pin_ parameter for each pin that a line uses, those with default values included. */
struct boot_overlay pins_of(const struct boot_overlay *overlay)
{
	const struct board *board = boards_of(overlay);
	struct boot_overlay all = {}, pins = {};
	const struct boot_param *param;

	overlay_add(&all, defaults_of(board), overlay->where, false);
	for (param = overlay->params; param < overlay->params + overlay->count; param++)
		if (is_pin(param->name) && param->name[4] == 'd' && param->name[5] < '4')
			overlay_add(&all, WIDE_BUS, overlay->where, false);
	for (param = overlay->params; param < overlay->params + overlay->count; param++)
		if (is_pin(param->name))
			overlay_add(&all, overlay_spell(param), param->where, false);

	for (param = all.params; param < all.params + all.count; param++) {
		const struct boot_param *last = overlay_param(&all, param->name);

		if (!overlay_param(&pins, param->name))
			overlay_add(&pins, overlay_spell(last), last->where, false);
	}

	return pins;
}
