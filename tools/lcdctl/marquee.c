// SPDX-License-Identifier: GPL-2.0
/* lcdctl marquee. */

#include "cells.h"

#define GAP		4
#define INTERVAL_MS	300

/* All of the text as one line. @cutter comes first, so a pointer to it is one to this. */
struct line {
	struct cutter cutter;
	u32 *cells;
	size_t count;
};

static u32 *append(struct cutter *cutter, u32 ch)
{
	struct line *line = (struct line *)cutter;

	line->cells = grow(line->cells, line->count, sizeof(*line->cells));
	line->cells[line->count] = ch;
	return &line->cells[line->count++];
}

/* The text and a gap make a ring, which turns until it is back at its start. */
void run_marquee(const struct request *request, const struct display *lcd)
{
	size_t width = place_width(request, lcd), ring, start = 0, i;
	int row = place_row(request, lcd, 1), rounds = request->rounds;
	struct line line = { .cutter.put = append };
	u32 cells[MAX_COLUMNS];
	struct frame frame;

	cells_read(&line.cutter, request);
	while (line.count && line.cells[line.count - 1] == '\n')
		line.count--;

	ring = max(line.count + GAP, width);
	if (request->still && line.count <= width)
		rounds = 0;

	for (;;) {
		for (i = 0; i < width; i++) {
			size_t at = (start + i) % ring;

			cells[i] = at < line.count && line.cells[at] != '\n' ? line.cells[at] : ' ';
		}

		frame_begin(&frame, request, lcd, false);
		frame_field(&frame, row, cells, width, width);
		frame_send(&frame);

		if (!start && rounds != UNSET && !rounds--)
			break;
		sleep_ms(request->interval == UNSET ? INTERVAL_MS : request->interval);
		start = (start + 1) % ring;
	}

	free(line.cells);
}
