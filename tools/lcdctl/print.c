// SPDX-License-Identifier: GPL-2.0
/* lcdctl print. It keeps only the rows that it shows, however much it reads. */

#include "cells.h"

/**
 * struct window - the rows that print fills
 * @cutter: its first member, so that a pointer to one is a pointer to the other
 * @request: the command line
 * @lcd: the display
 * @placed: it is a part of the screen, and lines are cut at its edge instead of wrapping
 * @top: its first row on the screen
 * @height: its rows
 * @width: its columns
 * @rows: the text so far
 * @used: how many of @rows there are
 * @line_rows: how many of those the present line has begun
 * @newlines: lines that have ended, and whose next row waits for something to show
 * @full: the start of the text has filled it, and the rest is dropped
 */
struct window {
	struct cutter cutter;
	const struct request *request;
	const struct display *lcd;
	bool placed;
	size_t top, height, width;
	struct row {
		u32 cells[MAX_COLUMNS];
		size_t count;
	} rows[MAX_ROWS];
	size_t used, line_rows, newlines;
	bool full;
};

static void begin_row(struct window *window)
{
	const struct request *request = window->request;

	if (window->used < window->height)
		window->used++;
	else if (!request->follow && (window->placed || request->keep_start))
		window->full = true;
	else
		memmove(window->rows, window->rows + 1, (window->used - 1) * sizeof(struct row));

	if (!window->full)
		window->rows[window->used - 1].count = 0;
}

/* Whether a line that has filled a row goes on in the next. */
static bool wraps(const struct window *window)
{
	return !window->placed &&
	       (!window->request->keep_start || window->line_rows < window->height);
}

static u32 *put(struct cutter *cutter, u32 ch)
{
	struct window *window = (struct window *)cutter;
	struct row *row;

	if (ch == '\n') {
		window->newlines = min(window->newlines + 1, window->height);
		window->line_rows = 1;
		return NULL;
	}

	for (; window->newlines; window->newlines--)
		begin_row(window);

	if (window->rows[window->used - 1].count == window->width) {
		if (!wraps(window))
			return NULL;
		begin_row(window);
		window->line_rows++;
	}
	if (window->full)
		return NULL;

	row = &window->rows[window->used - 1];
	row->cells[row->count] = ch;
	return &row->cells[row->count++];
}

static void show(struct reader *reader)
{
	struct window *window = (struct window *)reader;
	const struct request *request = window->request;
	struct frame frame;
	size_t i;

	frame_begin(&frame, window->lcd, !window->placed);
	for (i = 0; i < window->used; i++) {
		struct row row = window->rows[i];

		/* Only written cells change from a column on, and a longer line may be there. */
		while (request->follow && request->column != UNSET && row.count < window->width)
			row.cells[row.count++] = ' ';
		frame_row(&frame, request, window->top + i, row.cells, row.count);
	}
	frame_send(&frame);
}

void run_print(const struct request *request, const struct display *lcd)
{
	struct window window = {
		.cutter = { .reader.pause = request->follow ? show : NULL, .put = put },
		.request = request, .lcd = lcd, .used = 1, .line_rows = 1,
		.placed = request->row != UNSET || request->column != UNSET ||
			  request->height != UNSET,
		.top = place_row(request, lcd, max(request->height, 1)),
		.width = place_room(request, lcd),
	};

	if (!request->height)
		errx(EXIT_USAGE, "the height must be at least 1");
	window.height = request->height == UNSET ? lcd->info.rows - window.top : request->height;

	cells_read(&window.cutter, request);
	show(&window.cutter.reader);
}
