// SPDX-License-Identifier: GPL-2.0
/* Puts rows of cells where the command line says. */

#include "text.h"

#define SAVE_CURSOR	"\0337"
#define RESTORE_CURSOR	"\0338"

/* Four rows of the longest cells fit the frame twice over. */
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
	const char *start = new_page ? "\f" : SAVE_CURSOR;

	frame->lcd = lcd;
	frame->length = 0;
	add(frame, start, strlen(start));
}

void frame_send(struct frame *frame)
{
	if (frame->bytes[0] != '\f')
		add(frame, RESTORE_CURSOR, strlen(RESTORE_CURSOR));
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

/* With a column, only these cells change; else the whole row. What is past the edge is cut. */
void frame_row(struct frame *frame, const struct request *place, int row,
	       const struct cell *cells, size_t count)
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
		add(frame, cells[i].bytes, cells[i].length);
}
