// SPDX-License-Identifier: GPL-2.0
/* A backlight that a line or pin of the display's own bus switches. */

#include "kinds.h"

static int pin_set(void *bus, const struct gpiolcd_backlight_output *output)
{
	unsigned int i, colors = 0;

	for (i = 0; i < GPIOLCD_BACKLIGHT_COLORS; i++)
		colors |= gpiolcd_hardware_is_lit(output, i) << i;

	return gpiolcd_bus_set_backlight(bus, colors);
}

static const struct gpiolcd_backlight_ops pin_ops = {
	.set = pin_set,
};

int gpiolcd_pin_add(struct gpiolcd_backlight *backlight, struct gpiolcd_bus *bus)
{
	const struct gpiolcd_backlight_hardware hardware = {
		.ops = &pin_ops,
		.data = bus,
		.capabilities = GPIOLCD_CAP_BACKLIGHT | (bus->has_colors ? GPIOLCD_CAP_COLOR : 0),
	};

	return gpiolcd_backlight_register(backlight, &hardware);
}
