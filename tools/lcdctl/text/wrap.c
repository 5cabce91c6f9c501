// SPDX-License-Identifier: GPL-2.0
/* Breaks text into rows. Unless it makes pages, it keeps only the rows that fit. */

#include "text.h"

static struct wrap_row *last_row(struct wrap *area)
{
	return &area->rows[area->used - 1];
}

static void begin_row(struct wrap *area)
{
	if (area->used < area->height || area->pages)
		area->rows = grow(area->rows, area->used++, sizeof(struct wrap_row));
	else if (!area->follow && (area->placed || area->keep_start))
		area->full = true;
	else
		memmove(area->rows, area->rows + 1, (area->used - 1) * sizeof(struct wrap_row));

	if (!area->full)
		last_row(area)->count = 0;
	area->word_ended = false;
}

/* Whether a line that has filled a row goes on in the next. */
static bool wraps(const struct wrap *area)
{
	return area->pages || ((area->by_word || !area->placed) &&
				  (!area->keep_start || area->line_rows < area->height));
}

/*
 * Takes an unfinished word, and the spaces before it, off the end of a full row. A word that
 * fills the whole row stays.
 */
static struct wrap_row take_last_word(struct wrap *area)
{
	struct wrap_row *row = last_row(area), word = {};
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
static bool make_room(struct wrap *area, u32 ch)
{
	struct wrap_row word = {};

	if (area->full || area->line_cut)
		return false;
	if (last_row(area)->count < area->width)
		return true;

	if (area->by_word && ch == ' ') {
		area->word_ended = true;
		return false;
	}
	if (area->by_word)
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

static bool is_digit(u32 ch)
{
	return ch >= '0' && ch <= '9';
}

/* A line is about to lose its end. If the row ends in a whole number, note it for the warning. */
static void begin_cut(struct wrap *area, const struct wrap_row *row)
{
	size_t start = row->count, length = 0;

	while (start && is_digit(row->cells[start - 1]))
		start--;

	area->in_number = start < row->count &&
			  !(start && (row->cells[start - 1] == '.' ||
				      row->cells[start - 1] == ','));
	if (!area->in_number)
		return;

	while (start < row->count)
		area->cut_number[length++] = row->cells[start++];
	area->cut_number[length] = 0;
}

/* Like make_room(), but notes the digits that a number loses. */
static bool make_room_or_note(struct wrap *area, u32 ch)
{
	bool dropping = area->full || area->line_cut || area->word_ended;
	struct wrap_row row = *last_row(area);
	size_t length;

	if (make_room(area, ch))
		return true;

	if (!dropping && is_digit(ch) && last_row(area)->count == row.count)
		begin_cut(area, &row);

	length = strlen(area->cut_number);
	area->in_number &= is_digit(ch) && length < sizeof(area->cut_number) - 1;
	if (area->in_number)
		memcpy(area->cut_number + length, (char[]){ ch, 0 }, 2);
	return false;
}

static u32 *put(struct cutter *cutter, u32 ch)
{
	struct wrap *area = (struct wrap *)cutter;
	struct wrap_row *row;

	if (ch == '\n') {
		area->newlines = min(area->newlines + 1, area->height);
		area->line_rows = 1;
		area->line_cut = false;
		area->in_number = false;
		return NULL;
	}

	for (; area->newlines; area->newlines--)
		begin_row(area);
	if (!make_room_or_note(area, ch))
		return NULL;

	row = last_row(area);
	row->cells[row->count] = ch;
	return &row->cells[row->count++];
}

/*
 * Prepares @area for its first cell. The caller has filled in its members up to @area->pages,
 * and zeroed the rest.
 */
void wrap_begin(struct wrap *area)
{
	area->cutter.put = put;
	area->line_rows = 1;
	begin_row(area);
}
