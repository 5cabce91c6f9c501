// SPDX-License-Identifier: GPL-2.0
/* lcdctl print. Unless it shows pages, it keeps only the rows that fit, however much it reads. */

#include <stdint.h>

#include "cells.h"

#define PAGE_MS	3000

struct row {
	u32 cells[MAX_COLUMNS];
	size_t count;
};

/**
 * struct area - the rows that print fills
 * @cutter: its first member, so that a pointer to one is a pointer to the other
 * @request: the command line
 * @lcd: the display
 * @placed: it is a part of the screen
 * @top: its first row on the screen
 * @height: its rows
 * @width: its columns
 * @rows: the text so far
 * @used: how many of @rows there are
 * @line_rows: how many of those the present line has begun
 * @newlines: lines that have ended, and whose next row waits for something to show
 * @full: the start of the text has filled it, and the rest is dropped
 * @line_cut: the present line has no further row, and the rest of it is dropped
 * @word_ended: a space has come after a full row, so the next word begins a new one
 */
struct area {
	struct cutter cutter;
	const struct request *request;
	const struct display *lcd;
	bool placed;
	size_t top, height, width;
	struct row *rows;
	size_t used, line_rows, newlines;
	bool full;
	bool line_cut;
	bool word_ended;
};

static struct row *last_row(struct area *area)
{
	return &area->rows[area->used - 1];
}

static void begin_row(struct area *area)
{
	const struct request *request = area->request;

	if (area->used < area->height || request->pages)
		area->rows = grow(area->rows, area->used++, sizeof(struct row));
	else if (!request->follow && (area->placed || request->keep_start))
		area->full = true;
	else
		memmove(area->rows, area->rows + 1, (area->used - 1) * sizeof(struct row));

	if (!area->full)
		last_row(area)->count = 0;
	area->word_ended = false;
}

/* Whether a line that has filled a row goes on in the next. */
static bool wraps(const struct area *area)
{
	const struct request *request = area->request;

	return request->pages || ((request->wrap || !area->placed) &&
				  (!request->keep_start || area->line_rows < area->height));
}

/* Takes the unfinished word and the spaces before it off a full row, unless it is all there is. */
static struct row take_last_word(struct area *area)
{
	struct row *row = last_row(area), word = {};
	size_t start = row->count, end;

	while (!area->word_ended && start && row->cells[start - 1] != ' ')
		start--;
	for (end = start; end && row->cells[end - 1] == ' ';)
		end--;

	if (end) {
		word.count = row->count - start;
		memcpy(word.cells, row->cells + start, word.count * sizeof(u32));
		row->count = end;
	}

	return word;
}

/* Returns whether the row has room for @ch, after going on to the next if need be. */
static bool make_room(struct area *area, u32 ch)
{
	struct row word = {};

	if (area->full || area->line_cut)
		return false;
	if (last_row(area)->count < area->width)
		return true;

	if (area->request->wrap && ch == ' ') {
		area->word_ended = true;
		return false;
	}
	if (area->request->wrap)
		word = take_last_word(area);
	area->line_cut = !wraps(area);
	if (area->line_cut)
		return false;

	begin_row(area);
	area->line_rows++;
	if (!area->full)
		*last_row(area) = word;

	return !area->full;
}

static u32 *put(struct cutter *cutter, u32 ch)
{
	struct area *area = (struct area *)cutter;
	struct row *row;

	if (ch == '\n') {
		area->newlines = min(area->newlines + 1, area->height);
		area->line_rows = 1;
		area->line_cut = false;
		return NULL;
	}

	for (; area->newlines; area->newlines--)
		begin_row(area);
	if (!make_room(area, ch))
		return NULL;

	row = last_row(area);
	row->cells[row->count] = ch;
	return &row->cells[row->count++];
}

/* Shows the rows from @first on. */
static void show_rows(const struct area *area, size_t first)
{
	const struct request *request = area->request;
	bool changing = request->follow || request->pages;
	bool field = request->width != UNSET || (changing && request->column != UNSET);
	bool fills = request->pages ||
		     (request->height != UNSET && (request->width != UNSET || request->wrap));
	struct frame frame;
	size_t i;

	frame_begin(&frame, request, area->lcd, !area->placed);
	for (i = 0; i < area->height && (fills || first + i < area->used); i++) {
		struct row row = first + i < area->used ? area->rows[first + i] : (struct row){};

		/* Only written cells change from a column on, and a longer line may be there. */
		if (field || (fills && request->column != UNSET))
			frame_field(&frame, area->top + i, row.cells, row.count, area->width);
		else
			frame_row(&frame, area->top + i, row.cells, row.count);
	}
	frame_send(&frame);
}

static void show_so_far(struct reader *reader)
{
	show_rows((struct area *)reader, 0);
}

/* The last page stays. With --for and no --rounds, they go round until the time is up. */
static void show_pages(const struct area *area)
{
	const struct request *request = area->request;
	size_t pages = (area->used + area->height - 1) / area->height, page;
	size_t rounds = max(request->rounds, 1);

	if (request->for_ms != UNSET && request->rounds == UNSET && pages > 1)
		rounds = SIZE_MAX;

	for (page = 0; page / pages < rounds; page++) {
		if (page)
			sleep_ms(request->interval == UNSET ? PAGE_MS : request->interval);
		show_rows(area, page % pages * area->height);
	}
}

static void check_options(const struct request *request)
{
	if (request->pages && (request->follow || request->keep_start))
		errx(EXIT_USAGE, "--pages shows all of the text, so it goes with neither %s",
		     "--follow nor --keep-start");
	if (!request->pages && (request->interval != UNSET || request->rounds != UNSET))
		errx(EXIT_USAGE, "for print, --interval and --rounds need --pages");
}

void run_print(const struct request *request, const struct display *lcd)
{
	struct area area = {
		.cutter = { .reader.pause = request->follow ? show_so_far : NULL, .put = put },
		.request = request, .lcd = lcd, .line_rows = 1,
		.placed = place_is_given(request),
		.top = place_row(request, lcd, max(request->height, 1)),
		.height = place_height(request, lcd),
		.width = place_width(request, lcd),
	};

	check_options(request);
	begin_row(&area);

	cells_read(&area.cutter, request);
	show_pages(&area);
	free(area.rows);
}
