// SPDX-License-Identifier: GPL-2.0
/* Which pins a line uses, of the Pi or of a backpack. */

#include "boards.h"
#include "overlay.h"
#include "pins.h"

#define WIDE_BUS	"pin_d0=22,pin_d1=23,pin_d2=24,pin_d3=25"

static bool is_pin(const char *name)
{
	return !strncmp(name, "pin_", strlen("pin_"));
}

/* A parameter for each pin of one of our lines, or of a stock one, the defaults included. */
struct boot_overlay pins_of(const struct boot_overlay *overlay)
{
	const struct board *board = boards_of(overlay);
	struct boot_overlay all = {}, pins = {};
	const struct boot_param *param;

	overlay_add(&all, board->pins ?: "", overlay->where, false);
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

unsigned int pins_number(const struct boot_param *pin)
{
	return strtoul(pin->value ?: "1", NULL, 0);
}
