/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_RENDER_H
#define GPIOLCD_RENDER_H

#include "screen.h"
#include "utf8.h"

/* A character a cell, and a newline a row. */
#define GPIOLCD_MAX_TEXT	(GPIOLCD_UTF8_MAX * GPIOLCD_MAX_CELLS + GPIOLCD_MAX_ROWS)

/**
 * struct gpiolcd_image - the screen in the chip's terms, with the shift drawn in
 * @codes: the character code of each cell
 * @slots: mask of the CGRAM slots whose contents matter
 * @bitmaps: the pixels of those slots
 * @cursor: the cell that shows the cursor, or GPIOLCD_NO_CELL
 * @display: GPIOLCD_DISPLAY_* flags
 */
struct gpiolcd_image {
	u8 codes[GPIOLCD_MAX_CELLS];
	u8 slots;
	u8 bitmaps[GPIOLCD_MAX_GLYPHS][GPIOLCD_MAX_GLYPH_ROWS];
	unsigned int cursor;
	u32 display;
};

void gpiolcd_render(const struct gpiolcd_screen *screen, struct gpiolcd_image *image);
size_t gpiolcd_render_text(const struct gpiolcd_screen *screen, u8 text[GPIOLCD_MAX_TEXT]);

#endif
