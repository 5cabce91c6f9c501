// SPDX-License-Identifier: GPL-2.0
/* Lays rows and fields of cells out on a screen, and turns them into bytes for the driver. */

#include "text.h"
#include "gpiolcd/text/utf8.h"

/* These escapes save and restore the cursor and the entry mode, which other programs rely on. */
#define SET_ASIDE	"\033[?4478h"
#define PUT_BACK	"\033[?4478l"

static size_t indent(const struct frame *frame, size_t spare)
{
	if (frame->align == ALIGN_LEFT)
		return 0;

	return frame->align == ALIGN_RIGHT ? spare : spare / 2;
}

/*
 * Puts cells on a row. If the frame has a column, only those cells change. Otherwise the
 * rest of the row is blanked. Cells past the edge of the screen are cut off.
 */
void frame_row(struct frame *frame, int row, const u32 *cells, size_t count)
{
	size_t room = frame->room, i;
	struct frame_row *out = &frame->rows[row];

	out->whole = frame->column == UNSET;
	out->count = min(count, room);
	out->column = out->whole ? indent(frame, room - out->count) : frame->column;
	for (i = 0; i < out->count; i++)
		out->cells[i] = cells[i];
}

/* Fills @width cells from the frame's column on. The text is cut to fit, or padded with spaces. */
void frame_field(struct frame *frame, int row, const u32 *cells, size_t count, size_t width)
{
	struct frame_row *out = &frame->rows[row];
	size_t start, i;

	count = min(count, width);
	start = indent(frame, width - count);
	out->column = max(frame->column, 0);
	out->count = width;
	for (i = 0; i < width; i++)
		out->cells[i] = i >= start && i < start + count ? cells[i - start] : ' ';
}

/* Returns the smallest rectangle around the cells that the frame changes. */
struct gpiolcd_window frame_bounds(const struct frame *frame)
{
	size_t top = MAX_ROWS, bottom = 0, left = MAX_COLUMNS, right = 0, row;

	for (row = 0; row < frame->height; row++) {
		const struct frame_row *out = &frame->rows[row];
		bool whole = out->whole || frame->new_page;

		if (!whole && !out->count)
			continue;
		top = min(top, row);
		bottom = row + 1;
		left = min(left, whole ? 0 : out->column);
		right = max(right, whole ? frame->columns : out->column + out->count);
	}

	return bottom ? (struct gpiolcd_window){ top, left, bottom - top, right - left } :
			(struct gpiolcd_window){};
}

/*
 * Fills @bytes with what draws the frame, and returns their number. If the frame is for a
 * @window, rows and columns count from its corner. Otherwise @window is NULL.
 */
size_t frame_spell(const struct frame *frame, const struct gpiolcd_window *window, char *bytes)
{
	size_t top = window ? window->row : 0, left = window ? window->column : 0, row, i;
	bool replaces = window || frame->new_page;
	char *end = stpcpy(bytes, replaces ? "\f" : SET_ASIDE);

	for (row = 0; row < MAX_ROWS; row++) {
		const struct frame_row *out = &frame->rows[row];

		if (out->whole || out->count)
			end += sprintf(end, "\033[%zu;%zuH%s", row - top + 1,
				       out->column - left + 1, out->whole ? "\033[2K" : "");
		for (i = 0; i < out->count; i++)
			end += gpiolcd_utf8_encode(out->cells[i], (u8 *)end);
	}

	return stpcpy(end, replaces ? "" : PUT_BACK) - bytes;
}
