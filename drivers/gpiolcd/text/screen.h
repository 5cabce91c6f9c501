/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_SCREEN_H
#define GPIOLCD_SCREEN_H

#include <linux/bits.h>

#include "chip/layout.h"

#define GPIOLCD_TAB_WIDTH	4

/*
 * A cell is a Unicode character or, below 8, a user glyph. With this flag it is
 * left over from the last page: it counts as blank, but the panel still shows it.
 */
#define GPIOLCD_LEFT_OVER	BIT(31)

/**
 * struct gpiolcd_cursor - where the next character goes
 * @row: always on the screen
 * @col: always on the screen
 * @past_end: the row is full, and the wrap waits for the next character
 * @scroll_due: a newline came on the last row, and the scroll waits likewise.
 *	The cursor then counts as being on an empty row below @row.
 */
struct gpiolcd_cursor {
	u8 row;
	u8 col;
	bool past_end;
	bool scroll_due;
};

/**
 * struct gpiolcd_screen - the text that all writers share, or that of one window
 * @layout: the panel's shape
 * @rows: of the screen, which for a window may be fewer than the panel has
 * @cols: likewise
 * @size: how many cells that makes
 * @cells: the text, in reading order
 * @cursor: the cursor
 * @saved: the cursor as ESC 7 left it
 * @top: the first row of the region that scrolls
 * @bottom: its last row
 * @flags: GPIOLCD_DISPLAY_* flags
 * @entry: GPIOLCD_ENTRY_* flags
 * @wrap: text goes on in the next row instead of being dropped
 * @one_line: only the first line of the chip is shown
 * @page_open: a page is being written, and cells may be left over from the last
 * @page: how many pages have been begun
 * @shift: columns by which the display is shifted left, below the line length
 * @homes: how often @shift has been set anew, as by a Home
 * @user_slots: mask of the user glyphs that are defined
 * @bitmaps: their pixels
 *
 * In a window, @one_line, @shift and GPIOLCD_DISPLAY_ON mean nothing.
 */
struct gpiolcd_screen {
	const struct gpiolcd_layout *layout;
	unsigned int rows;
	unsigned int cols;
	unsigned int size;
	u32 cells[GPIOLCD_MAX_CELLS];
	struct gpiolcd_cursor cursor;
	struct gpiolcd_cursor saved;
	u8 top;
	u8 bottom;
	u32 flags;
	u32 entry;
	bool wrap;
	bool one_line;
	bool page_open;
	unsigned int page;
	unsigned int shift;
	unsigned int homes;
	u8 user_slots;
	u8 bitmaps[GPIOLCD_MAX_GLYPHS][GPIOLCD_MAX_GLYPH_ROWS];
};

void gpiolcd_screen_init(struct gpiolcd_screen *screen, const struct gpiolcd_layout *layout);
void gpiolcd_screen_resize(struct gpiolcd_screen *screen, unsigned int rows, unsigned int cols);
void gpiolcd_screen_reset(struct gpiolcd_screen *screen);
void gpiolcd_screen_clear(struct gpiolcd_screen *screen);
void gpiolcd_screen_begin_page(struct gpiolcd_screen *screen);
bool gpiolcd_screen_end_page(struct gpiolcd_screen *screen);
void gpiolcd_screen_restore(struct gpiolcd_screen *screen, const struct gpiolcd_screen *copy);

void gpiolcd_screen_blank(struct gpiolcd_screen *screen, unsigned int start, unsigned int end);
void gpiolcd_screen_slide(struct gpiolcd_screen *screen, unsigned int start, unsigned int end,
			  int by);
void gpiolcd_screen_set_cell(struct gpiolcd_screen *screen, unsigned int cell, u32 ch);

void gpiolcd_screen_home(struct gpiolcd_screen *screen);
void gpiolcd_screen_move_to(struct gpiolcd_screen *screen, int row, int col);
void gpiolcd_screen_move_by(struct gpiolcd_screen *screen, int rows, int cols);
void gpiolcd_screen_scroll_if_due(struct gpiolcd_screen *screen);
void gpiolcd_screen_line_feed(struct gpiolcd_screen *screen);
void gpiolcd_screen_newline(struct gpiolcd_screen *screen);
void gpiolcd_screen_return(struct gpiolcd_screen *screen);
void gpiolcd_screen_backspace(struct gpiolcd_screen *screen);
void gpiolcd_screen_tab(struct gpiolcd_screen *screen, int stops);

unsigned int gpiolcd_screen_put(struct gpiolcd_screen *screen, u32 ch, bool insert);
void gpiolcd_screen_fill(struct gpiolcd_screen *screen, u32 first, u32 second, unsigned int count,
			 bool insert);
size_t gpiolcd_screen_put_ascii(struct gpiolcd_screen *screen, const u8 *bytes, size_t count);

void gpiolcd_screen_shift(struct gpiolcd_screen *screen, enum gpiolcd_direction direction);
void gpiolcd_screen_set_flag(struct gpiolcd_screen *screen, u32 flag, bool on);
void gpiolcd_screen_set_entry(struct gpiolcd_screen *screen, u32 entry);
void gpiolcd_screen_set_region(struct gpiolcd_screen *screen, unsigned int top,
			       unsigned int bottom);
void gpiolcd_screen_define_glyph(struct gpiolcd_screen *screen, unsigned int slot,
				 const u8 *rows, unsigned int count);
void gpiolcd_screen_release_glyph(struct gpiolcd_screen *screen, unsigned int slot);

/* The first cell of a row. */
static inline unsigned int gpiolcd_screen_row(const struct gpiolcd_screen *screen,
					      unsigned int row)
{
	return row * screen->cols;
}

static inline unsigned int gpiolcd_screen_cursor_cell(const struct gpiolcd_screen *screen)
{
	return gpiolcd_screen_row(screen, screen->cursor.row) + screen->cursor.col;
}

#endif
