// SPDX-License-Identifier: GPL-2.0
/* lcdctl marquee. */

#include <errno.h>
#include <poll.h>

#include "commands.h"

#define GAP		4
#define INTERVAL_MS	300
#define MAX_FOLLOWED	4096	/* cells of one line from a pipe that may never end */

struct line {
	u32 *cells;
	size_t count;
};

/**
 * struct marquee - text that turns in a row
 * @cutter: its first member, so that a pointer to one is a pointer to the other
 * @request: the command line
 * @lcd: the display
 * @row: where it is
 * @width: its cells
 * @coming: the text that is being read
 * @text: the text that turns
 * @begun: there has been a text
 * @start: the cell of @text at the left edge
 * @shown_at: when it came to that cell, by now_ms()
 * @rounds: how many are left, or UNSET for no end
 */
struct marquee {
	struct cutter cutter;
	const struct request *request;
	const struct display *lcd;
	int row;
	size_t width;
	struct line coming, text;
	bool begun;
	size_t start;
	long long shown_at;
	int rounds;
};

/*
 * Makes the line that was just read the marquee's text. If it is the same as before, the
 * scrolling goes on undisturbed, since music players send their title again and again.
 */
static void take_text(struct marquee *marquee)
{
	struct line *coming = &marquee->coming, *text = &marquee->text;
	const struct request *request = marquee->request;

	while (coming->count && coming->cells[coming->count - 1] == '\n')
		coming->count--;

	if (!marquee->begun || coming->count != text->count ||
	    (text->count && memcmp(coming->cells, text->cells, text->count * sizeof(u32)))) {
		marquee->start = 0;
		marquee->shown_at = now_ms();
		marquee->rounds = request->still && coming->count <= marquee->width ?
				  0 : request->rounds;
	}

	free(text->cells);
	*text = *coming;
	*coming = (struct line){};
	marquee->begun = true;
}

static u32 *put_cell(struct cutter *cutter, u32 ch)
{
	struct marquee *marquee = (struct marquee *)cutter;
	struct line *line = &marquee->coming;

	if (marquee->request->follow && ch == '\n') {
		take_text(marquee);
		return NULL;
	}
	if (marquee->request->follow && line->count == MAX_FOLLOWED)
		return NULL;

	line->cells = grow(line->cells, line->count, sizeof(*line->cells));
	line->cells[line->count] = ch;
	return &line->cells[line->count++];
}

/* The text and a gap after it scroll round like a ring. Returns its length in cells. */
static size_t ring_length(const struct marquee *marquee)
{
	return max(marquee->text.count + GAP, marquee->width);
}

static void show(const struct marquee *marquee)
{
	const struct line *text = &marquee->text;
	u32 cells[MAX_COLUMNS];
	struct frame frame;
	size_t i;

	for (i = 0; i < marquee->width; i++) {
		size_t at = (marquee->start + i) % ring_length(marquee);

		cells[i] = at < text->count && text->cells[at] != '\n' ? text->cells[at] : ' ';
	}

	draw_begin(&frame, marquee->request, marquee->lcd, false);
	frame_field(&frame, marquee->row, cells, marquee->width, marquee->width);
	draw_send(&frame, marquee->request, marquee->lcd);
}

/*
 * Waits until the time @end. Returns true early if @fd has something to read. With a negative
 * @fd, it only waits.
 */
static bool input_comes(int fd, long long end)
{
	struct pollfd input = { fd, POLLIN };
	int ready;

	do
		ready = poll(&input, 1, max(end - now_ms(), 0));
	while (ready < 0 && errno == EINTR);

	return ready;
}

/* Scrolls the text until its rounds are over, or until @fd has more to read. */
static void turn(struct marquee *marquee, int fd)
{
	const struct request *request = marquee->request;
	int interval = request->interval == UNSET ? INTERVAL_MS : request->interval;

	for (show(marquee); marquee->rounds; show(marquee)) {
		long long end = marquee->shown_at +
				(marquee->start ? interval : max(interval, request->pause));

		/* A step that is due comes before more input, so a flood cannot stop it. */
		bool more = input_comes(fd, end);

		if (more && now_ms() < end)
			return;

		marquee->shown_at = now_ms();
		marquee->start = (marquee->start + 1) % ring_length(marquee);
		if (!marquee->start && marquee->rounds != UNSET)
			marquee->rounds--;
		if (more)
			return;
	}
}

static void turn_until_more(struct reader *reader)
{
	struct marquee *marquee = (struct marquee *)reader;

	if (marquee->begun)
		turn(marquee, reader->fd);
}

void run_marquee(const struct request *request, const struct display *lcd)
{
	struct marquee marquee = {
		.cutter = { .reader.pause = request->follow ? turn_until_more : NULL,
			    .put = put_cell },
		.request = request, .lcd = lcd,
		.width = place_width(request, lcd),
		.row = place_row(request, lcd, 1),
	};

	input_read_cells(&marquee.cutter, request->file, request->args, request->count);
	if (marquee.coming.count || !marquee.begun)
		take_text(&marquee);

	/* When a pipe closes, its last line is left standing at its start. */
	if (request->follow && request->rounds == UNSET) {
		marquee.start = 0;
		marquee.rounds = 0;
	}

	turn(&marquee, -1);
	free(marquee.text.cells);
}
