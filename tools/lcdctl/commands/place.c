// SPDX-License-Identifier: GPL-2.0
/* Where a frame goes, as the command line says, and sending it there. */

#include "commands.h"

/* Returns the row at which something that is @height rows high is to start. */
int place_row(const struct request *place, const struct display *lcd, int height)
{
	int row = place->row == UNSET ? 0 : place->row, rows = lcd->info.rows;

	if (row >= rows)
		errx(EXIT_USAGE, "%s has no row %d; its last is %d", lcd->path, row, rows - 1);
	if (row + height > rows)
		errx(EXIT_USAGE, "this needs %d rows, and %s has %d from row %d on", height,
		     lcd->path, rows - row, row);

	return row;
}

/* Returns the number of cells from --column to the right edge. */
size_t place_room(const struct request *place, const struct display *lcd)
{
	int column = place->column == UNSET ? 0 : place->column, columns = lcd->info.columns;

	if (column >= columns)
		errx(EXIT_USAGE, "%s has no column %d; its last is %d", lcd->path, column,
		     columns - 1);

	return columns - column;
}

/* Returns --width, or without it the number of cells up to the right edge. */
size_t place_width(const struct request *place, const struct display *lcd)
{
	int room = place_room(place, lcd);

	if (!place->width)
		errx(EXIT_USAGE, "the width must be from 1 to %d", room);
	if (place->width > room)
		errx(EXIT_USAGE, "the width is %d columns, and there are only %d", place->width,
		     room);

	return place->width == UNSET ? room : place->width;
}

/* Returns --height, or without it the number of rows down to the bottom. */
size_t place_height(const struct request *place, const struct display *lcd)
{
	int row = place_row(place, lcd, max(place->height, 1));

	if (!place->height)
		errx(EXIT_USAGE, "the height must be at least 1");

	return place->height == UNSET ? lcd->info.rows - row : place->height;
}

bool place_is_given(const struct request *place)
{
	return place->row != UNSET || place->column != UNSET || place->width != UNSET ||
	       place->height != UNSET;
}

void draw_begin(struct frame *frame, const struct request *request, const struct display *lcd,
		bool new_page)
{
	*frame = (struct frame){
		.columns = lcd->info.columns, .height = lcd->info.rows,
		.column = request->column, .room = place_room(request, lcd),
		.align = request->align, .new_page = new_page,
	};
}

/* With --for, the frame goes into a window that is just large enough for it. */
void draw_send(const struct frame *frame, const struct request *request, const struct display *lcd)
{
	bool timed = request->for_ms != UNSET;
	struct gpiolcd_window area = timed ? frame_bounds(frame) : (struct gpiolcd_window){};
	char bytes[MAX_FRAME_BYTES];
	size_t length = frame_spell(frame, timed ? &area : NULL, bytes);

	if (timed)
		timed_show(request, lcd, area, bytes, length);
	else
		display_write(lcd, bytes, length);
}
