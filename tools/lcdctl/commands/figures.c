// SPDX-License-Identifier: GPL-2.0
/* The commands that draw a number as a bar, or in large digits. */

#include "commands.h"
#include "lib/shapes.h"

/* lcdctl bar: draws a percentage as a bar. */
void run_bar(const struct request *request, const struct display *lcd)
{
	double percent = parse_percent(request->args[0], true);
	int width = place_width(request, lcd), i;
	int pixels = percent * width * SHAPES_CELL_WIDTH / 100 + 0.5;
	u32 cells[MAX_COLUMNS];
	struct frame frame;

	for (i = 0; i < width; i++)
		cells[i] = shapes_bar(pixels - i * SHAPES_CELL_WIDTH);

	draw_begin(&frame, request, lcd, false);
	frame_row(&frame, place_row(request, lcd, 1), cells, width);
	draw_send(&frame, request, lcd);
}

#define MAX_SIGNS	256

/*
 * The characters of big's argument, ended by a 0. @reader is the first member, so that
 * take_sign() can get from it to this structure.
 */
struct signs {
	struct reader reader;
	u32 text[MAX_SIGNS + 1];
	size_t count;
};

static void take_sign(struct reader *reader, u32 ch)
{
	struct signs *signs = (struct signs *)reader;
	const wchar_t *known = SHAPES_SIGNS;

	while (*known && *known != ch)
		known++;
	if (!*known)
		errx(EXIT_USAGE, "big draws only digits, spaces and these: : _ . - ° %% C F");
	if (signs->count == MAX_SIGNS)
		errx(EXIT_USAGE, "that is far too many digits for the display");

	signs->text[signs->count++] = ch;
}

/* Fills @cells with one row of @text in large digits. Returns how many cells that is. */
static size_t draw_big(const u32 *text, struct shapes_font font, int row, u32 *cells)
{
	size_t width = 0;

	for (; *text; text++) {
		width += shapes_sign(font, *text, row, cells + width);
		if (shapes_gap(font, text[0], text[1]))
			cells[width++] = ' ';
	}

	return width;
}

/* lcdctl big: draws large digits. */
void run_big(const struct request *request, const struct display *lcd)
{
	struct shapes_font font = { lcd->info.rows == 4 && request->row <= 0 ? 4 : 2 };
	size_t room = place_width(request, lcd), width;
	struct signs signs = { .reader.take = take_sign };
	u32 cells[MAX_SIGNS * (SHAPES_MAX_WIDTH + 1)];
	struct frame frame;
	int top, row;

	input_read(&signs.reader, NULL, request->args, 1);
	if (request->height != UNSET)
		font.height = request->height;
	if (font.height != 2 && font.height != 4)
		errx(EXIT_USAGE, "the height must be 2%s", lcd->info.rows == 4 ? " or 4" : "");
	top = place_row(request, lcd, font.height);

	font.narrow = draw_big(signs.text, font, 0, cells) > room;
	draw_begin(&frame, request, lcd, false);
	for (row = 0; row < font.height; row++) {
		width = draw_big(signs.text, font, row, cells);
		if (width > room)
			errx(EXIT_USAGE, "'%s' is %zu columns wide, and there are only %zu%s",
			     request->args[0], width, room,
			     font.height == 4 ? "; --height 2 is narrower" : "");

		if (request->width == UNSET)
			frame_row(&frame, top + row, cells, width);
		else
			frame_field(&frame, top + row, cells, width, room);
	}
	draw_send(&frame, request, lcd);
}
