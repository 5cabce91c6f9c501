/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_LAYOUT_H
#define GPIOLCD_LAYOUT_H

#include <linux/gpiolcd.h>
#include <linux/types.h>

#include "bus/bus.h"

#define GPIOLCD_MAX_ROWS	4
#define GPIOLCD_MAX_COLS	40
#define GPIOLCD_MAX_CELLS	(GPIOLCD_MAX_ROWS * GPIOLCD_MAX_COLS)
#define GPIOLCD_MAX_CHIPS	GPIOLCD_BUS_MAX_CHIPS
#define GPIOLCD_MAX_GLYPHS	8
#define GPIOLCD_MAX_GLYPH_ROWS	11
#define GPIOLCD_GLYPH_PIXELS	0x1f
#define GPIOLCD_DDRAM_SIZE	0x80
#define GPIOLCD_CGRAM_SIZE	0x40
#define GPIOLCD_CGRAM_CODES	0x10
#define GPIOLCD_NO_CELL		0xff

/**
 * struct gpiolcd_geometry - a panel as the device tree describes it
 * @rows: visible rows
 * @cols: visible columns
 * @chips: HD44780s, one for each enable line
 * @buffer_width: where in their lines the third and fourth row start
 * @family: the kind of chip
 * @split_row: the one row is wired as two lines
 * @tall_font: 5x10 instead of 5x8
 * @six_glyphs: an ST7032 has no more than that
 */
struct gpiolcd_geometry {
	u32 rows;
	u32 cols;
	u32 chips;
	u32 buffer_width;
	enum gpiolcd_family family;
	bool split_row;
	bool tall_font;
	bool six_glyphs;
};

/**
 * struct gpiolcd_layout - where each cell lives in the memory of the chips
 * @geo: what the rest follows from
 * @cells: visible cells; they are numbered in reading order
 * @lines: lines that a chip drives: 1, 2 or 4
 * @line_length: characters in a line, visible or not
 * @line_stride: distance between the addresses of two lines
 * @glyph_count: CGRAM slots
 * @glyph_height: pixel rows in a slot
 * @chip: the chip that shows each cell
 * @address: the DDRAM address of each cell
 * @cell_at: the reverse: a cell or GPIOLCD_NO_CELL, by chip and address
 */
struct gpiolcd_layout {
	struct gpiolcd_geometry geo;
	unsigned int cells;
	unsigned int lines;
	unsigned int line_length;
	unsigned int line_stride;
	unsigned int glyph_count;
	unsigned int glyph_height;
	u8 chip[GPIOLCD_MAX_CELLS];
	u8 address[GPIOLCD_MAX_CELLS];
	u8 cell_at[GPIOLCD_MAX_CHIPS][GPIOLCD_DDRAM_SIZE];
};

/* A property that is at fault, and the rest of a sentence that begins with its name. */
struct gpiolcd_refusal {
	const char *property;
	const char *reason;
};

struct gpiolcd_refusal gpiolcd_layout_init(struct gpiolcd_layout *layout,
					   const struct gpiolcd_geometry *geo);
unsigned int gpiolcd_layout_along(const struct gpiolcd_layout *layout,
				  unsigned int cell, unsigned int steps);
unsigned int gpiolcd_layout_room(const struct gpiolcd_layout *layout, unsigned int address);

/* A 5x10 glyph takes the memory, and the codes, of two 5x8 ones. */
static inline u8 gpiolcd_layout_slot_code(const struct gpiolcd_layout *layout, unsigned int slot)
{
	return slot << layout->geo.tall_font;
}

static inline unsigned int gpiolcd_layout_code_slot(const struct gpiolcd_layout *layout, u8 code)
{
	return (code % GPIOLCD_MAX_GLYPHS) >> layout->geo.tall_font;
}

#endif
