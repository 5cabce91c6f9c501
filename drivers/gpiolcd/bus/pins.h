/* SPDX-License-Identifier: GPL-2.0 */
/* Which pin of the machine, or of an expander, each wire of a panel goes to. */
#ifndef GPIOLCD_PINS_H
#define GPIOLCD_PINS_H

#include <linux/bits.h>
#include <linux/types.h>

/* Lines that change together are set in this order, so E comes last. The lights follow. */
enum gpiolcd_line {
	GPIOLCD_LINE_DATA = 0,
	GPIOLCD_LINE_DB4 = 4,
	GPIOLCD_LINE_RS = 8,
	GPIOLCD_LINE_RW,
	GPIOLCD_LINE_E,
	GPIOLCD_LINE_E2,
	GPIOLCD_LINES,
	GPIOLCD_LINE_LIGHT = GPIOLCD_LINES,
	GPIOLCD_LINE_RED,
	GPIOLCD_LINE_GREEN,
	GPIOLCD_LINE_BLUE,
	GPIOLCD_WIRES,
};

#define GPIOLCD_NEEDED_LINES	(GENMASK(GPIOLCD_LINE_RS, GPIOLCD_LINE_DB4) | BIT(GPIOLCD_LINE_E))
#define GPIOLCD_COLOR_LINES	GENMASK(GPIOLCD_LINE_BLUE, GPIOLCD_LINE_RED)

/**
 * struct gpiolcd_pins - how a panel is wired
 * @board: the kind of board, such as "pcf8574"
 * @gpio_chip: the label of the GPIO chip that the pins belong to, or NULL for an expander's
 * @wired: a bit for each &enum gpiolcd_line that goes to a pin
 * @number: that pin, for each of them
 * @count: the pins that the expander has, or 0 if there is no expander
 * @light_active_low: the backlight is on while its pin is low. The colours always are.
 */
struct gpiolcd_pins {
	const char *board;
	const char *gpio_chip;
	u16 wired;
	u16 number[GPIOLCD_WIRES];
	u8 count;
	bool light_active_low;
};

static inline bool gpiolcd_pins_has(const struct gpiolcd_pins *pins, enum gpiolcd_line line)
{
	return pins->wired & BIT(line);
}

/* Turns a mask of lines into a mask of the expander's pins. */
static inline u16 gpiolcd_pins_from_lines(const struct gpiolcd_pins *pins, u16 lines)
{
	unsigned int line;
	u16 mask = 0;

	for (line = 0; line < GPIOLCD_WIRES; line++)
		if (lines & pins->wired & BIT(line))
			mask |= BIT(pins->number[line]);

	return mask;
}

/* Turns a mask of the expander's pins into a mask of lines. */
static inline u16 gpiolcd_pins_to_lines(const struct gpiolcd_pins *pins, u16 mask)
{
	unsigned int line;
	u16 lines = 0;

	for (line = 0; line < GPIOLCD_WIRES; line++)
		if (mask & BIT(pins->number[line]))
			lines |= BIT(line);

	return lines & pins->wired;
}

#endif
