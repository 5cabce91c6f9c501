// SPDX-License-Identifier: GPL-2.0
/* Puts rows of cells where the command line says. */

#include "cells.h"
#include "text/utf8.h"

/* Between these, the driver keeps the cursor and the entry mode of other writers for them. */
#define SET_ASIDE	"\033[?4478h"
#define PUT_BACK	"\033[?4478l"

/* Four rows of the longest characters fit the frame several times over. */
static void add(struct frame *frame, const char *bytes, size_t length)
{
	memcpy(frame->bytes + frame->length, bytes, length);
	frame->length += length;
}

static void add_move(struct frame *frame, int row, size_t column)
{
	frame->length += sprintf(frame->bytes + frame->length, "\033[%d;%zuH", row + 1, column + 1);
}

/* Unless it makes a new page, a frame leaves the cursor where other writers had it. */
void frame_begin(struct frame *frame, const struct display *lcd, bool new_page)
{
	const char *start = new_page ? "\f" : SET_ASIDE;

	frame->lcd = lcd;
	frame->length = 0;
	add(frame, start, strlen(start));
}

void frame_send(struct frame *frame)
{
	if (frame->bytes[0] != '\f')
		add(frame, PUT_BACK, strlen(PUT_BACK));
	display_write(frame->lcd, frame->bytes, frame->length);
}

/* The first of @height rows. */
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

/* The cells from the column to the edge. */
size_t place_room(const struct request *place, const struct display *lcd)
{
	int column = place->column == UNSET ? 0 : place->column, columns = lcd->info.columns;

	if (column >= columns)
		errx(EXIT_USAGE, "%s has no column %d; its last is %d", lcd->path, column,
		     columns - 1);

	return columns - column;
}

/* The width that was asked for, or else all that room. */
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

/* With a column, only these cells change; else the whole row. What is past the edge is cut. */
void frame_row(struct frame *frame, const struct request *place, int row, const u32 *cells,
	       size_t count)
{
	size_t room = place_room(place, frame->lcd), spare, i;
	size_t column = frame->lcd->info.columns - room;

	count = count < room ? count : room;
	spare = room - count;
	if (place->align != ALIGN_LEFT)
		column = place->align == ALIGN_RIGHT ? spare : spare / 2;

	add_move(frame, row, column);
	if (place->column == UNSET)
		add(frame, "\033[2K", 4);
	for (i = 0; i < count; i++)
		frame->length += gpiolcd_utf8_encode(cells[i], (u8 *)frame->bytes + frame->length);
}
