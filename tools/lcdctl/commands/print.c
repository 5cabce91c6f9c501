// SPDX-License-Identifier: GPL-2.0
/* lcdctl print: shows text on the screen, in a row or in a field. */

#include <stdint.h>

#include "commands.h"

#define PAGE_MS	3000

/*
 * The text and where it goes. @text is the first member, so that its callbacks can get from it
 * to this structure.
 */
struct area {
	struct wrap text;
	const struct request *request;
	const struct display *lcd;
	size_t top;
};

/* Shows the rows from @first on. */
static void show_rows(const struct area *area, size_t first)
{
	const struct request *request = area->request;
	const struct wrap *text = &area->text;
	bool changing = request->follow || request->pages;
	bool field = request->width != UNSET || (changing && request->column != UNSET);
	bool fills = request->pages ||
		     (request->height != UNSET && (request->width != UNSET || request->wrap));
	struct frame frame;
	size_t i;

	draw_begin(&frame, request, area->lcd, !text->placed);
	for (i = 0; i < text->height && (fills || first + i < text->used); i++) {
		struct wrap_row row = {};

		if (first + i < text->used)
			row = text->rows[first + i];

		/* A field also blanks what is left of a longer line that stood there before. */
		if (field || (fills && request->column != UNSET))
			frame_field(&frame, area->top + i, row.cells, row.count, text->width);
		else
			frame_row(&frame, area->top + i, row.cells, row.count);
	}
	draw_send(&frame, request, area->lcd);
}

static void show_so_far(struct reader *reader)
{
	show_rows((struct area *)reader, 0);
}

/*
 * Shows the pages in turn, and leaves the last one standing. With --for and no --rounds, they
 * go round until the time is up.
 */
static void show_pages(const struct area *area)
{
	const struct request *request = area->request;
	const struct wrap *text = &area->text;
	size_t pages = (text->used + text->height - 1) / text->height, page;
	size_t rounds = max(request->rounds, 1);

	if (request->for_ms != UNSET && request->rounds == UNSET && pages > 1)
		rounds = SIZE_MAX;

	for (page = 0; page / pages < rounds; page++) {
		if (page)
			sleep_ms(request->interval == UNSET ? PAGE_MS : request->interval);
		show_rows(area, page % pages * text->height);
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
		.top = place_row(request, lcd, max(request->height, 1)),
		.text = {
			.cutter.reader.pause = request->follow ? show_so_far : NULL,
			.height = place_height(request, lcd), .width = place_width(request, lcd),
			.placed = place_is_given(request), .by_word = request->wrap,
			.follow = request->follow, .keep_start = request->keep_start,
			.pages = request->pages,
		},
		.request = request, .lcd = lcd,
	};

	check_options(request);
	wrap_begin(&area.text);

	input_read_cells(&area.text.cutter, request->file, request->args, request->count);
	if (*area.text.cut_number && !request->follow)
		warnx("the number %s does not fit, and has lost digits", area.text.cut_number);
	show_pages(&area);
	free(area.text.rows);
}
