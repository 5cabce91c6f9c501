// SPDX-License-Identifier: GPL-2.0
/* Turns a line into the text that describes its display to the kernel, through configfs. */

#include "config.h"

static const char *spell_property(const struct property *property)
{
	const char *text = property->name;
	size_t i;

	if (property->text)
		return format("%s=%s\n", text, property->text);

	for (i = 0; i < property->count; i++)
		text = format("%s%c%u", text, i ? ' ' : '=', property->values[i]);

	return format("%s\n%s", text, property->active_low ? "gpiolcd,backlight-active-low\n" : "");
}

/*
 * Returns the description of a line. @bus is the number of its I2C bus, and @gpio_chip the
 * label of its GPIO chip. Either is ignored if the display does not need it.
 */
const char *description_of(const struct boot_overlay *overlay, int bus, const char *gpio_chip)
{
	const struct board *board = boards_find(overlay->name);
	const char *text = format("compatible=gpiolcd,%s\n", board->chip ?: "hd44780");
	struct node node = node_of(overlay);
	size_t i;

	if (board->chip)
		text = format("%si2c-bus=%d\nreg=0x%02lx\n", text, bus,
			      overlay_number(overlay, "addr", board->address));
	if (boards_uses_gpios(overlay))
		text = format("%sgpio-chip=%s\n", text, gpio_chip);

	for (i = 0; i < node.count; i++)
		text = format("%s%s", text, spell_property(&node.properties[i]));

	return text;
}
