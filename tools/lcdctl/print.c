// SPDX-License-Identifier: GPL-2.0
/* lcdctl print and marquee. */

#include "text.h"

#define MARQUEE_GAP		4
#define MARQUEE_INTERVAL_MS	300

/* Takes the next line off @text, or its first @limit cells. Returns whether more follow. */
static bool take_line(struct text *text, size_t limit, struct text *line)
{
	size_t count = 0;
	bool more;

	while (count < text->count && count < limit && !is_newline(text->cells[count]))
		count++;

	*line = (struct text){ text->cells, count };
	more = count < text->count;
	if (more) {
		count += is_newline(text->cells[count]);
		text->cells += count;
		text->count -= count;
	}

	return more;
}

/* As echo would: lines wrap, and the last of them stay. */
static void print_page(const struct request *request, struct frame *frame, struct text text)
{
	size_t rows = frame->lcd->info.rows, count = 0, first, i;
	struct text lines[MAX_ROWS];

	while (take_line(&text, frame->lcd->info.columns, &lines[count++ % rows]))
		;

	first = count > rows ? count - rows : 0;
	for (i = first; i < count; i++)
		frame_row(frame, request, i - first, lines[i % rows].cells, lines[i % rows].count);
}

static void print_placed(const struct request *request, struct frame *frame, struct text text)
{
	int row = place_row(request, frame->lcd, 1);
	struct text line;
	bool more = true;

	for (; more && row < (int)frame->lcd->info.rows; row++) {
		more = take_line(&text, text.count, &line);
		frame_row(frame, request, row, line.cells, line.count);
	}
}

void run_print(const struct request *request, const struct display *lcd)
{
	bool page = request->row == UNSET && request->column == UNSET;
	struct text text = text_read(request);
	struct frame frame;

	frame_begin(&frame, lcd, page);
	if (page)
		print_page(request, &frame, text);
	else
		print_placed(request, &frame, text);
	frame_send(&frame);
	free(text.cells);
}

/* The text and a gap make a ring, which turns until it is back at its start. */
void run_marquee(const struct request *request, const struct display *lcd)
{
	int row = place_row(request, lcd, 1), rounds = request->rounds;
	size_t columns = lcd->info.columns, ring, start = 0, i;
	struct text text = text_read(request);
	struct cell cells[MAX_COLUMNS];
	struct frame frame;

	ring = text.count + MARQUEE_GAP > columns ? text.count + MARQUEE_GAP : columns;

	for (;;) {
		for (i = 0; i < columns; i++) {
			size_t at = (start + i) % ring;

			cells[i] = at < text.count && !is_newline(text.cells[at]) ? text.cells[at] :
										    cell_of(' ');
		}

		frame_begin(&frame, lcd, false);
		frame_row(&frame, request, row, cells, columns);
		frame_send(&frame);

		if (!start && rounds != UNSET && !rounds--)
			break;
		sleep_ms(request->interval == UNSET ? MARQUEE_INTERVAL_MS : request->interval);
		start = (start + 1) % ring;
	}

	free(text.cells);
}
