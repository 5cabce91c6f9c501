// SPDX-License-Identifier: GPL-2.0
/* Puts rows of cells where the command line says. */

#include "cells.h"
#include "text/utf8.h"

/* Between these, the driver keeps the cursor and the entry mode of other writers for them. */
#define SET_ASIDE	"\033[?4478h"
#define PUT_BACK	"\033[?4478l"

/* Unless it makes a new page, a frame leaves the cursor where other writers had it. */
void frame_begin(struct frame *frame, const struct request *request, const struct display *lcd,
		 bool new_page)
{
	*frame = (struct frame){ .request = request, .lcd = lcd, .new_page = new_page };
}

static size_t indent(const struct request *request, size_t spare)
{
	if (request->align == ALIGN_LEFT)
		return 0;

	return request->align == ALIGN_RIGHT ? spare : spare / 2;
}

/* With a column, only these cells change; else the whole row. What is past the edge is cut. */
void frame_row(struct frame *frame, int row, const u32 *cells, size_t count)
{
	const struct request *request = frame->request;
	size_t room = place_room(request, frame->lcd), i;
	struct frame_row *out = &frame->rows[row];

	out->whole = request->column == UNSET;
	out->count = min(count, room);
	out->column = out->whole ? indent(request, room - out->count) : request->column;
	for (i = 0; i < out->count; i++)
		out->cells[i] = cells[i];
}

/* Just @width cells change, from the column on. The text is cut to that, or aligned in it. */
void frame_field(struct frame *frame, int row, const u32 *cells, size_t count, size_t width)
{
	struct frame_row *out = &frame->rows[row];
	size_t start, i;

	count = min(count, width);
	start = indent(frame->request, width - count);
	out->column = max(frame->request->column, 0);
	out->count = width;
	for (i = 0; i < width; i++)
		out->cells[i] = i >= start && i < start + count ? cells[i - start] : ' ';
}

/* Writes the rows as the driver takes them, counted from the corner of @area. Returns the end. */
static char *spell(const struct frame *frame, const struct gpiolcd_window *area, char *end)
{
	size_t row, i;

	for (row = 0; row < MAX_ROWS; row++) {
		const struct frame_row *out = &frame->rows[row];

		if (out->whole || out->count)
			end += sprintf(end, "\033[%zu;%zuH%s", row - area->row + 1,
				       out->column - area->column + 1, out->whole ? "\033[2K" : "");
		for (i = 0; i < out->count; i++)
			end += gpiolcd_utf8_encode(out->cells[i], (u8 *)end);
	}

	return end;
}

/* The least rectangle that has all the cells which the frame changes. */
static struct gpiolcd_window bounds(const struct frame *frame)
{
	const struct gpiolcd_info *info = &frame->lcd->info;
	size_t top = MAX_ROWS, bottom = 0, left = MAX_COLUMNS, right = 0, row;

	for (row = 0; row < info->rows; row++) {
		const struct frame_row *out = &frame->rows[row];
		bool whole = out->whole || frame->new_page;

		if (!whole && !out->count)
			continue;
		top = min(top, row);
		bottom = row + 1;
		left = min(left, whole ? 0 : out->column);
		right = max(right, whole ? info->columns : out->column + out->count);
	}

	return bottom ? (struct gpiolcd_window){ top, left, bottom - top, right - left } :
			(struct gpiolcd_window){};
}

void frame_send(const struct frame *frame)
{
	bool timed = frame->request->for_ms != UNSET, replaces = timed || frame->new_page;
	struct gpiolcd_window area = timed ? bounds(frame) : (struct gpiolcd_window){};
	char bytes[MAX_FRAME_BYTES], *end;

	end = spell(frame, &area, stpcpy(bytes, replaces ? "\f" : SET_ASIDE));
	end = stpcpy(end, replaces ? "" : PUT_BACK);

	if (timed)
		timed_show(frame, area, bytes, end - bytes);
	else
		display_write(frame->lcd, bytes, end - bytes);
}
