/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_SCREEN_H
#define GPIOLCD_SCREEN_H

#include "chip/layout.h"

/**
 * struct gpiolcd_cell - one place on the screen
 * @ch: a Unicode character or, below 8, a user glyph
 * @code: what shows it: a ROM code or, below 8, a CGRAM slot
 */
struct gpiolcd_cell {
	u32 ch : 24;
	u32 code : 8;
};

/**
 * struct gpiolcd_cursor - where the next character goes
 * @row: always on the screen
 * @col: always on the screen
 * @past_end: the row is full, and the wrap waits for the next character
 * @scroll_due: a newline came on the last row, and the scroll waits likewise
 */
struct gpiolcd_cursor {
	u8 row;
	u8 col;
	bool past_end;
	bool scroll_due;
};

/**
 * struct gpiolcd_screen - what the panel should show
 * @layout: the panel's shape
 * @rom: the panel's character set
 * @cells: the text, in reading order
 * @cursor: the cursor
 * @saved: the cursor as ESC 7 left it
 * @flags: GPIOLCD_DISPLAY_* flags
 * @entry: GPIOLCD_ENTRY_* flags
 * @wrap: text goes on in the next row instead of being dropped
 * @one_line: only the first line of the chip is shown
 * @shift: columns by which the display is shifted left, below the line length
 * @user_slots: mask of the slots that hold user glyphs
 * @font_chars: the character whose picture is in each of the others, or 0
 * @bitmaps: the pixels in each slot
 */
struct gpiolcd_screen {
	const struct gpiolcd_layout *layout;
	enum gpiolcd_rom rom;
	struct gpiolcd_cell cells[GPIOLCD_MAX_CELLS];
	struct gpiolcd_cursor cursor;
	struct gpiolcd_cursor saved;
	u32 flags;
	u32 entry;
	bool wrap;
	bool one_line;
	unsigned int shift;
	u8 user_slots;
	u16 font_chars[GPIOLCD_MAX_GLYPHS];
	u8 bitmaps[GPIOLCD_MAX_GLYPHS][GPIOLCD_MAX_GLYPH_ROWS];
};

/* Numbered as the parameter of ESC [ J and ESC [ K. */
enum gpiolcd_extent {
	GPIOLCD_FROM_CURSOR,
	GPIOLCD_TO_CURSOR,
	GPIOLCD_WHOLE,
};

void gpiolcd_screen_init(struct gpiolcd_screen *screen, const struct gpiolcd_layout *layout,
			 enum gpiolcd_rom rom);
void gpiolcd_screen_reset(struct gpiolcd_screen *screen);
void gpiolcd_screen_clear(struct gpiolcd_screen *screen);
void gpiolcd_screen_home(struct gpiolcd_screen *screen);
void gpiolcd_screen_move_to(struct gpiolcd_screen *screen, int row, int col);
void gpiolcd_screen_move_by(struct gpiolcd_screen *screen, int rows, int cols);
void gpiolcd_screen_restore(struct gpiolcd_screen *screen);
unsigned int gpiolcd_screen_put(struct gpiolcd_screen *screen, u32 ch);
void gpiolcd_screen_newline(struct gpiolcd_screen *screen);
void gpiolcd_screen_return(struct gpiolcd_screen *screen);
void gpiolcd_screen_backspace(struct gpiolcd_screen *screen);
void gpiolcd_screen_tab(struct gpiolcd_screen *screen);
void gpiolcd_screen_erase_row(struct gpiolcd_screen *screen, enum gpiolcd_extent extent);
void gpiolcd_screen_erase(struct gpiolcd_screen *screen, enum gpiolcd_extent extent);
void gpiolcd_screen_shift(struct gpiolcd_screen *screen, enum gpiolcd_direction direction);
void gpiolcd_screen_set_flag(struct gpiolcd_screen *screen, u32 flag, bool on);
void gpiolcd_screen_set_entry(struct gpiolcd_screen *screen, u32 entry);

static inline unsigned int gpiolcd_screen_cursor_cell(const struct gpiolcd_screen *screen)
{
	return screen->cursor.row * screen->layout->geo.cols + screen->cursor.col;
}

#endif
