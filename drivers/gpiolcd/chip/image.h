/* SPDX-License-Identifier: GPL-2.0 */
/* What the files in this folder are given to show. */
#ifndef GPIOLCD_IMAGE_H
#define GPIOLCD_IMAGE_H

#include "layout.h"

/**
 * struct gpiolcd_image - the screen in the chip's terms, with the shift drawn in
 * @codes: the character code of each cell
 * @slots: mask of the CGRAM slots whose contents matter
 * @user_slots: those of them that hold user glyphs
 * @bitmaps: the pixels of each slot
 * @cursor: the cell that shows the cursor, or GPIOLCD_NO_CELL
 * @flags: GPIOLCD_DISPLAY_* flags
 */
struct gpiolcd_image {
	u8 codes[GPIOLCD_MAX_CELLS];
	u8 slots;
	u8 user_slots;
	u8 bitmaps[GPIOLCD_MAX_GLYPHS][GPIOLCD_MAX_GLYPH_ROWS];
	unsigned int cursor;
	u32 flags;
};

#endif
