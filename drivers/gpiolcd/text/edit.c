// SPDX-License-Identifier: GPL-2.0
/*
 * Erasing, inserting, deleting and scrolling. No count makes more work than the
 * screen has cells.
 *
 * While a scroll is due, the cursor is on an empty row below the text. Programs
 * that colour their output erase that row as a matter of course, and must not
 * wipe the line before it. So edits within the row do nothing then.
 */

#include <linux/minmax.h>

#include "edit.h"

static unsigned int edit_row_end(const struct gpiolcd_screen *screen)
{
	return gpiolcd_screen_row(screen, screen->cursor.row + 1);
}

/* Erase within the cells from @start up to @end. */
static void edit_erase(struct gpiolcd_screen *screen, enum gpiolcd_extent extent,
		       unsigned int start, unsigned int end)
{
	unsigned int cell = gpiolcd_screen_cursor_cell(screen);
	bool below = screen->cursor.scroll_due;

	if (extent == GPIOLCD_FROM_CURSOR)
		start = below ? edit_row_end(screen) : cell + screen->cursor.past_end;
	else if (extent == GPIOLCD_TO_CURSOR)
		end = below ? edit_row_end(screen) : cell + 1;

	gpiolcd_screen_blank(screen, start, end);
}

void gpiolcd_edit_erase_screen(struct gpiolcd_screen *screen, enum gpiolcd_extent extent)
{
	edit_erase(screen, extent, 0, screen->size);
}

void gpiolcd_edit_erase_row(struct gpiolcd_screen *screen, enum gpiolcd_extent extent)
{
	if (!screen->cursor.scroll_due)
		edit_erase(screen, extent, gpiolcd_screen_row(screen, screen->cursor.row),
			   edit_row_end(screen));
}

void gpiolcd_edit_erase_cells(struct gpiolcd_screen *screen, unsigned int count)
{
	unsigned int cell = gpiolcd_screen_cursor_cell(screen);

	screen->cursor.past_end = false;
	if (!screen->cursor.scroll_due)
		gpiolcd_screen_blank(screen, cell, min(cell + count, edit_row_end(screen)));
}

/* Insert blanks at the cursor or, if @count is negative, delete cells there. */
void gpiolcd_edit_insert_cells(struct gpiolcd_screen *screen, int count)
{
	screen->cursor.past_end = false;
	if (!screen->cursor.scroll_due)
		gpiolcd_screen_slide(screen, gpiolcd_screen_cursor_cell(screen),
				     edit_row_end(screen), count);
}

/* Move the rows from @first to the end of the scroll region down, or up if negative. */
static void edit_slide_rows(struct gpiolcd_screen *screen, unsigned int first, int count)
{
	gpiolcd_screen_scroll_if_due(screen);
	gpiolcd_screen_slide(screen, gpiolcd_screen_row(screen, first),
			     gpiolcd_screen_row(screen, screen->bottom + 1),
			     count * (int)screen->cols);
}

/* Insert blank rows at the cursor or, if @count is negative, delete rows there. */
void gpiolcd_edit_insert_rows(struct gpiolcd_screen *screen, int count)
{
	unsigned int row = screen->cursor.row;

	if (row >= screen->top && row <= screen->bottom) {
		edit_slide_rows(screen, row, count);
		gpiolcd_screen_return(screen);
	}
}

/* Scroll the region down, or up if @count is negative. The cursor stays. */
void gpiolcd_edit_scroll_down(struct gpiolcd_screen *screen, int count)
{
	edit_slide_rows(screen, screen->top, count);
}

/* Go up a row. On the first row of the region, scroll down instead. */
void gpiolcd_edit_reverse_line_feed(struct gpiolcd_screen *screen)
{
	if (screen->cursor.row == screen->top && !screen->cursor.scroll_due)
		gpiolcd_edit_scroll_down(screen, 1);
	gpiolcd_screen_move_by(screen, -1, 0);
}
