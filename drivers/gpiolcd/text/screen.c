// SPDX-License-Identifier: GPL-2.0
/* Edits of the screen: text, cursor and modes. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "glyphs.h"
#include "screen.h"

#define TAB_WIDTH	4

static void screen_blank(struct gpiolcd_screen *screen, unsigned int from, unsigned int to)
{
	while (from < to)
		screen->cells[from++] = (struct gpiolcd_cell){ .ch = ' ', .code = ' ' };
}

static bool screen_leftward(const struct gpiolcd_screen *screen)
{
	return screen->entry & GPIOLCD_ENTRY_LEFTWARD;
}

/* Turns a column into its distance from the start of the row, and back. */
static unsigned int screen_from_start(const struct gpiolcd_screen *screen, unsigned int col)
{
	return screen_leftward(screen) ? screen->layout->geo.cols - 1 - col : col;
}

/* Go to @distance from the start of the row. A scroll that is due stays due. */
static void screen_go_along(struct gpiolcd_screen *screen, unsigned int distance)
{
	unsigned int last = screen->layout->geo.cols - 1;

	screen->cursor.col = screen_from_start(screen, min(distance, last));
	screen->cursor.past_end = distance > last;
}

static void screen_scroll_if_due(struct gpiolcd_screen *screen)
{
	unsigned int cols = screen->layout->geo.cols;
	unsigned int kept = screen->layout->cells - cols;

	if (!screen->cursor.scroll_due)
		return;

	memmove(screen->cells, screen->cells + cols, kept * sizeof(*screen->cells));
	screen_blank(screen, kept, kept + cols);
	screen->cursor.scroll_due = false;
}

/* Move all text one column towards the start of its row. */
static void screen_push_rows(struct gpiolcd_screen *screen)
{
	unsigned int cols = screen->layout->geo.cols;
	unsigned int end = screen_from_start(screen, cols - 1);
	bool right = screen_leftward(screen);
	unsigned int row;

	for (row = 0; row < screen->layout->cells; row += cols) {
		memmove(screen->cells + row + right, screen->cells + row + !right,
			(cols - 1) * sizeof(*screen->cells));
		screen_blank(screen, row + end, row + end + 1);
	}
}

void gpiolcd_screen_init(struct gpiolcd_screen *screen, const struct gpiolcd_layout *layout,
			 enum gpiolcd_rom rom)
{
	memset(screen, 0, sizeof(*screen));
	screen->layout = layout;
	screen->rom = rom;
	gpiolcd_screen_reset(screen);
}

/* Reset text, cursor and modes. User glyphs stay. */
void gpiolcd_screen_reset(struct gpiolcd_screen *screen)
{
	screen->flags = GPIOLCD_DISPLAY_ON;
	screen->entry = 0;
	screen->wrap = true;
	screen->one_line = false;
	gpiolcd_screen_clear(screen);
	screen->saved = screen->cursor;
}

void gpiolcd_screen_clear(struct gpiolcd_screen *screen)
{
	screen_blank(screen, 0, screen->layout->cells);
	gpiolcd_screen_home(screen);
}

void gpiolcd_screen_home(struct gpiolcd_screen *screen)
{
	screen->shift = 0;
	gpiolcd_screen_move_to(screen, 0, screen_from_start(screen, 0));
}

/* Position the cursor, clamped to the screen. Cancels a wrap or scroll that waits. */
void gpiolcd_screen_move_to(struct gpiolcd_screen *screen, int row, int col)
{
	screen->cursor = (struct gpiolcd_cursor){
		.row = clamp_t(int, row, 0, screen->layout->geo.rows - 1),
		.col = clamp_t(int, col, 0, screen->layout->geo.cols - 1),
	};
}

void gpiolcd_screen_move_by(struct gpiolcd_screen *screen, int rows, int cols)
{
	gpiolcd_screen_move_to(screen, screen->cursor.row + rows, screen->cursor.col + cols);
}

void gpiolcd_screen_restore(struct gpiolcd_screen *screen)
{
	screen->cursor = screen->saved;
}

/* Returns the cell where the character ended up, or GPIOLCD_NO_CELL. */
unsigned int gpiolcd_screen_put(struct gpiolcd_screen *screen, u32 ch)
{
	unsigned int cell, distance;

	if (screen->cursor.past_end) {
		if (!screen->wrap)
			return GPIOLCD_NO_CELL;
		gpiolcd_screen_newline(screen);
	}
	screen_scroll_if_due(screen);

	cell = gpiolcd_screen_cursor_cell(screen);
	distance = screen_from_start(screen, screen->cursor.col);
	gpiolcd_glyphs_fill(screen, cell, ch);

	if (!(screen->entry & GPIOLCD_ENTRY_SHIFT)) {
		screen_go_along(screen, distance + 1);
		return cell;
	}

	screen_push_rows(screen);
	if (!distance)
		return GPIOLCD_NO_CELL;

	return screen_leftward(screen) ? cell + 1 : cell - 1;
}

void gpiolcd_screen_newline(struct gpiolcd_screen *screen)
{
	screen_scroll_if_due(screen);
	gpiolcd_screen_return(screen);

	if (screen->cursor.row == screen->layout->geo.rows - 1)
		screen->cursor.scroll_due = true;
	else
		screen->cursor.row++;
}

void gpiolcd_screen_return(struct gpiolcd_screen *screen)
{
	screen_go_along(screen, 0);
}

void gpiolcd_screen_backspace(struct gpiolcd_screen *screen)
{
	screen_go_along(screen, max(screen_from_start(screen, screen->cursor.col), 1U) - 1);
}

void gpiolcd_screen_tab(struct gpiolcd_screen *screen)
{
	unsigned int distance = screen_from_start(screen, screen->cursor.col);

	screen_go_along(screen, (distance / TAB_WIDTH + 1) * TAB_WIDTH);
}

/* Erase within the cells from @start up to @end, which hold the cursor. */
static void screen_erase(struct gpiolcd_screen *screen, enum gpiolcd_extent extent,
			 unsigned int start, unsigned int end)
{
	unsigned int cell = gpiolcd_screen_cursor_cell(screen);

	if (extent == GPIOLCD_FROM_CURSOR)
		start = cell + screen->cursor.past_end;
	else if (extent == GPIOLCD_TO_CURSOR)
		end = cell + 1;

	screen_blank(screen, start, end);
}

/*
 * While a scroll is due the cursor is really on an empty row below the screen.
 * Programs that colour their output erase that row as a matter of course, and
 * must not wipe the line before it.
 */
void gpiolcd_screen_erase_row(struct gpiolcd_screen *screen, enum gpiolcd_extent extent)
{
	unsigned int cols = screen->layout->geo.cols;

	if (!screen->cursor.scroll_due)
		screen_erase(screen, extent, screen->cursor.row * cols,
			     (screen->cursor.row + 1) * cols);
}

void gpiolcd_screen_erase(struct gpiolcd_screen *screen, enum gpiolcd_extent extent)
{
	if (!screen->cursor.scroll_due)
		screen_erase(screen, extent, 0, screen->layout->cells);
	else if (extent != GPIOLCD_FROM_CURSOR)
		screen_blank(screen, 0, screen->layout->cells);
}

void gpiolcd_screen_shift(struct gpiolcd_screen *screen, enum gpiolcd_direction direction)
{
	unsigned int length = screen->layout->line_length;

	screen->shift = (screen->shift + (direction == GPIOLCD_LEFT ? 1 : length - 1)) % length;
}

void gpiolcd_screen_set_flag(struct gpiolcd_screen *screen, u32 flag, bool on)
{
	if (on)
		screen->flags |= flag;
	else
		screen->flags &= ~flag;
}

void gpiolcd_screen_set_entry(struct gpiolcd_screen *screen, u32 entry)
{
	/* A wrap that waits belongs to the old way of writing. */
	if (screen->entry != entry)
		screen->cursor.past_end = false;
	screen->entry = entry;
}
