// SPDX-License-Identifier: GPL-2.0
/* The screen: its cells, its cursor and its modes. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "charset.h"
#include "screen.h"

void gpiolcd_screen_init(struct gpiolcd_screen *screen, const struct gpiolcd_layout *layout)
{
	memset(screen, 0, sizeof(*screen));
	screen->layout = layout;
	screen->rows = layout->geo.rows;
	screen->cols = layout->geo.cols;
	screen->size = layout->cells;
	gpiolcd_screen_reset(screen);
}

/* Text keeps its row and column, and what no longer fits is lost. */
void gpiolcd_screen_resize(struct gpiolcd_screen *screen, unsigned int rows, unsigned int cols)
{
	unsigned int kept_rows = min(rows, screen->rows), kept_cols = min(cols, screen->cols);
	unsigned int row;
	u32 old[GPIOLCD_MAX_CELLS];

	if (rows == screen->rows && cols == screen->cols)
		return;

	memcpy(old, screen->cells, sizeof(old));
	gpiolcd_screen_blank(screen, 0, rows * cols);
	for (row = 0; row < kept_rows; row++)
		memcpy(screen->cells + row * cols, old + row * screen->cols,
		       kept_cols * sizeof(*old));

	screen->rows = rows;
	screen->cols = cols;
	screen->size = rows * cols;
	gpiolcd_screen_set_region(screen, 0, rows - 1);
	gpiolcd_screen_move_to(screen, screen->cursor.row, screen->cursor.col);
	screen->saved = screen->cursor;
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
	gpiolcd_screen_begin_page(screen);
	gpiolcd_screen_end_page(screen);
}

/*
 * Clear the screen, but let the panel go on showing each old cell until new text
 * reaches it. A page that comes in several writes then does not flicker.
 */
void gpiolcd_screen_begin_page(struct gpiolcd_screen *screen)
{
	unsigned int cell;

	for (cell = 0; cell < screen->size; cell++)
		if (screen->cells[cell] != ' ')
			screen->cells[cell] |= GPIOLCD_LEFT_OVER;

	screen->page_open = true;
	screen->page++;
	gpiolcd_screen_set_region(screen, 0, screen->rows - 1);
	gpiolcd_screen_home(screen);
}

static bool screen_drop_left_over(struct gpiolcd_screen *screen, unsigned int start,
				  unsigned int end)
{
	bool any = false;

	for (; screen->page_open && start < end; start++) {
		if (screen->cells[start] & GPIOLCD_LEFT_OVER) {
			screen->cells[start] = ' ';
			any = true;
		}
	}

	return any;
}

/* Blank what is left of the old page. Returns whether anything was. */
bool gpiolcd_screen_end_page(struct gpiolcd_screen *screen)
{
	bool any = screen_drop_left_over(screen, 0, screen->size);

	screen->page_open = false;
	return any;
}

/* Go back to an earlier copy. A page that was open then is over, and pages go on counting. */
void gpiolcd_screen_restore(struct gpiolcd_screen *screen, const struct gpiolcd_screen *copy)
{
	unsigned int page = screen->page, homes = screen->homes;

	*screen = *copy;
	screen->page = page;
	screen->homes = homes + 1;
	gpiolcd_screen_end_page(screen);
}

/* Blank the cells from @start up to, but not including, @end. */
void gpiolcd_screen_blank(struct gpiolcd_screen *screen, unsigned int start, unsigned int end)
{
	while (start < end)
		screen->cells[start++] = ' ';
}

/* Move those cells @by places on, or back if negative. What leaves them is lost. */
void gpiolcd_screen_slide(struct gpiolcd_screen *screen, unsigned int start, unsigned int end,
			  int by)
{
	unsigned int gap = min_t(unsigned int, by < 0 ? -by : by, end - start);
	size_t size = (end - start - gap) * sizeof(*screen->cells);

	if (by < 0) {
		memmove(screen->cells + start, screen->cells + start + gap, size);
		gpiolcd_screen_blank(screen, end - gap, end);
	} else {
		memmove(screen->cells + start + gap, screen->cells + start, size);
		gpiolcd_screen_blank(screen, start, start + gap);
	}
}

/* What a cell holds for @ch. The lowest raw codes are the user glyphs. */
static u32 screen_content(const struct gpiolcd_screen *screen, u32 ch)
{
	if (gpiolcd_charset_is_raw(ch) && ch - GPIOLCD_RAW_BASE < GPIOLCD_CGRAM_CODES)
		return gpiolcd_layout_code_slot(screen->layout, ch - GPIOLCD_RAW_BASE);

	return ch;
}

void gpiolcd_screen_set_cell(struct gpiolcd_screen *screen, unsigned int cell, u32 ch)
{
	screen->cells[cell] = screen_content(screen, ch);
}

static bool screen_leftward(const struct gpiolcd_screen *screen)
{
	return screen->entry & GPIOLCD_ENTRY_LEFTWARD;
}

/* Turns a column into its distance from where the row's text starts, and back. */
static unsigned int screen_from_start(const struct gpiolcd_screen *screen, unsigned int col)
{
	return screen_leftward(screen) ? screen->cols - 1 - col : col;
}

/* Go to @distance from the start of the row. A scroll that is due stays due. */
static void screen_go_along(struct gpiolcd_screen *screen, unsigned int distance)
{
	unsigned int last = screen->cols - 1;

	screen->cursor.col = screen_from_start(screen, min(distance, last));
	screen->cursor.past_end = distance > last;
}

void gpiolcd_screen_home(struct gpiolcd_screen *screen)
{
	screen->shift = 0;
	screen->homes++;
	gpiolcd_screen_move_to(screen, 0, screen_from_start(screen, 0));
}

/* Position the cursor, clamped to the screen. Cancels a wrap or scroll that waits. */
void gpiolcd_screen_move_to(struct gpiolcd_screen *screen, int row, int col)
{
	screen->cursor = (struct gpiolcd_cursor){
		.row = clamp_t(int, row, 0, screen->rows - 1),
		.col = clamp_t(int, col, 0, screen->cols - 1),
	};
}

/*
 * Move the cursor, stopping at the edges of the scroll region. While a scroll is
 * due, the move counts from the row below. Only a move up leaves that row.
 */
void gpiolcd_screen_move_by(struct gpiolcd_screen *screen, int rows, int cols)
{
	struct gpiolcd_cursor from = screen->cursor;
	int row = from.row + rows + (from.scroll_due && rows < 0);

	if (from.row >= screen->top)
		row = max_t(int, row, screen->top);
	if (from.row <= screen->bottom)
		row = min_t(int, row, screen->bottom);

	gpiolcd_screen_move_to(screen, row, from.col + cols);
	screen->cursor.scroll_due = from.scroll_due && rows >= 0;
}

void gpiolcd_screen_scroll_if_due(struct gpiolcd_screen *screen)
{
	if (screen->cursor.scroll_due && screen->cursor.row == screen->bottom)
		gpiolcd_screen_slide(screen, gpiolcd_screen_row(screen, screen->top),
				     gpiolcd_screen_row(screen, screen->bottom + 1),
				     -(int)screen->cols);

	screen->cursor.scroll_due = false;
}

/* Go down a row. On the last row of the region, that makes a scroll due. */
void gpiolcd_screen_line_feed(struct gpiolcd_screen *screen)
{
	struct gpiolcd_cursor *cursor = &screen->cursor;

	gpiolcd_screen_scroll_if_due(screen);
	screen_drop_left_over(screen, gpiolcd_screen_row(screen, cursor->row),
			      gpiolcd_screen_row(screen, cursor->row + 1));

	cursor->past_end = false;
	if (cursor->row == screen->bottom)
		cursor->scroll_due = true;
	else if (cursor->row + 1U < screen->rows)
		cursor->row++;
}

void gpiolcd_screen_newline(struct gpiolcd_screen *screen)
{
	gpiolcd_screen_line_feed(screen);
	gpiolcd_screen_return(screen);
}

void gpiolcd_screen_return(struct gpiolcd_screen *screen)
{
	screen_go_along(screen, 0);
}

void gpiolcd_screen_backspace(struct gpiolcd_screen *screen)
{
	screen_go_along(screen, max(screen_from_start(screen, screen->cursor.col), 1U) - 1);
}

/* Go on by that many tab stops, or back if negative. */
void gpiolcd_screen_tab(struct gpiolcd_screen *screen, int stops)
{
	int distance = screen_from_start(screen, screen->cursor.col);
	int stop = (distance + (stops < 0 ? GPIOLCD_TAB_WIDTH - 1 : 0)) / GPIOLCD_TAB_WIDTH;

	screen_go_along(screen, max(stop + stops, 0) * GPIOLCD_TAB_WIDTH);
}

/* Carry out a wrap and a scroll that wait. Returns false if the row is full for good. */
static bool screen_make_room(struct gpiolcd_screen *screen)
{
	if (screen->cursor.past_end) {
		if (!screen->wrap)
			return false;
		gpiolcd_screen_newline(screen);
	}

	gpiolcd_screen_scroll_if_due(screen);
	return true;
}

/* Move the text of a row by @count cells towards where the row starts. */
static void screen_push_row(struct gpiolcd_screen *screen, unsigned int row, int count)
{
	gpiolcd_screen_slide(screen, gpiolcd_screen_row(screen, row),
			     gpiolcd_screen_row(screen, row + 1),
			     screen_leftward(screen) ? count : -count);
}

static void screen_push_other_rows(struct gpiolcd_screen *screen, int count)
{
	unsigned int row;

	for (row = 0; row < screen->rows; row++)
		if (row != screen->cursor.row)
			screen_push_row(screen, row, count);
}

/*
 * Put a character at the cursor, which has room for it. With GPIOLCD_ENTRY_SHIFT the cursor
 * stays, and the text moves instead.
 */
static unsigned int screen_put_in_row(struct gpiolcd_screen *screen, u32 ch, bool insert)
{
	unsigned int distance = screen_from_start(screen, screen->cursor.col);
	unsigned int cell = gpiolcd_screen_cursor_cell(screen);

	if (insert)
		gpiolcd_screen_slide(screen, cell,
				     gpiolcd_screen_row(screen, screen->cursor.row + 1), 1);
	gpiolcd_screen_set_cell(screen, cell, ch);

	if (!(screen->entry & GPIOLCD_ENTRY_SHIFT)) {
		screen_go_along(screen, distance + 1);
		return cell;
	}

	screen_push_row(screen, screen->cursor.row, 1);
	return distance ? cell + (screen_leftward(screen) ? 1 : -1) : GPIOLCD_NO_CELL;
}

/* Returns the cell where the character ended up, or GPIOLCD_NO_CELL. */
unsigned int gpiolcd_screen_put(struct gpiolcd_screen *screen, u32 ch, bool insert)
{
	if (!screen_make_room(screen))
		return GPIOLCD_NO_CELL;

	if (screen->entry & GPIOLCD_ENTRY_SHIFT)
		screen_push_other_rows(screen, 1);
	return screen_put_in_row(screen, ch, insert);
}

/* Put @count characters, @first and @second in turn, and faster than one by one. */
void gpiolcd_screen_fill(struct gpiolcd_screen *screen, u32 first, u32 second, unsigned int count,
			 bool insert)
{
	const u32 pair[] = { screen_content(screen, first), screen_content(screen, second) };
	unsigned int cols = screen->cols, done = 0;

	if (count && screen->entry & GPIOLCD_ENTRY_SHIFT && screen_make_room(screen)) {
		screen_push_other_rows(screen, count);
		for (; done < count; done++)
			screen_put_in_row(screen, pair[done % 2], insert);
	}

	while (done < count && screen_make_room(screen)) {
		unsigned int distance = screen_from_start(screen, screen->cursor.col);
		u32 *row = screen->cells + gpiolcd_screen_row(screen, screen->cursor.row);

		for (; done < count && distance < cols; done++, distance++) {
			unsigned int col = screen_from_start(screen, distance);

			if (insert)
				memmove(row + col + 1, row + col, (cols - 1 - col) * sizeof(*row));
			row[col] = pair[done % 2];
		}
		screen_go_along(screen, distance);
	}
}

/*
 * The quick way for most text: put the printable ASCII at the start of @bytes, as
 * far as the end of a row. Returns how many bytes that was, which may be none.
 */
size_t gpiolcd_screen_put_ascii(struct gpiolcd_screen *screen, const u8 *bytes, size_t count)
{
	u32 *cells;
	size_t done;

	if (screen->entry || !gpiolcd_charset_is_ascii(*bytes) || !screen_make_room(screen))
		return 0;

	cells = screen->cells + gpiolcd_screen_cursor_cell(screen);
	count = min_t(size_t, count, screen->cols - screen->cursor.col);
	for (done = 0; done < count && gpiolcd_charset_is_ascii(bytes[done]); done++)
		cells[done] = bytes[done];

	screen_go_along(screen, screen->cursor.col + done);
	return done;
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
	/* A wrap that is waiting was meant for the old direction of writing, so drop it. */
	if (screen->entry != entry)
		screen->cursor.past_end = false;
	screen->entry = entry;
}

/* Set the scroll region. Both rows must be on the screen, with @top not below @bottom. */
void gpiolcd_screen_set_region(struct gpiolcd_screen *screen, unsigned int top,
			       unsigned int bottom)
{
	screen->top = top;
	screen->bottom = bottom;
}

/* Define the first @count rows of a user glyph. The other rows stay, or start blank. */
void gpiolcd_screen_define_glyph(struct gpiolcd_screen *screen, unsigned int slot,
				 const u8 *rows, unsigned int count)
{
	screen->user_slots |= BIT(slot);
	memcpy(screen->bitmaps[slot], rows, count);
}

void gpiolcd_screen_release_glyph(struct gpiolcd_screen *screen, unsigned int slot)
{
	screen->user_slots &= ~BIT(slot);
	memset(screen->bitmaps[slot], 0, sizeof(screen->bitmaps[slot]));
}
