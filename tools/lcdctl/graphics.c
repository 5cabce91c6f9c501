// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar and big. Both are block characters, which the driver finds slots for. */

#include "cells.h"

#define CELL_PIXELS	5
#define DIGIT_WIDTH	3

void run_bar(const struct request *request, const struct display *lcd)
{
	static const __u32 filled[CELL_PIXELS + 1] = {
		' ', U'▎', U'▍', U'▋', U'▊', U'█',
	};
	int width = place_width(request, lcd), pixels, i;
	u32 cells[MAX_COLUMNS];
	struct frame frame;

	pixels = parse_percent(request->args[0]) * width * CELL_PIXELS / 100 + 0.5;
	for (i = 0; i < width; i++) {
		int here = pixels < CELL_PIXELS ? pixels : CELL_PIXELS;

		cells[i] = filled[here];
		pixels -= here;
	}

	frame_begin(&frame, request, lcd, false);
	frame_row(&frame, place_row(request, lcd, 1), cells, width);
	frame_send(&frame);
}

/* The segments that are lit: a on top, then clockwise to f, and g in the middle. */
static const char *segments_of(char ch)
{
	static const char * const digits[] = {
		"abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg",
		"abcdfg",
	};

	if (ch >= '0' && ch <= '9')
		return digits[ch - '0'];

	return ch == '-' ? "g" : "";
}

static bool upright(const char *segments, int x, bool lower)
{
	return x != 1 && strchr(segments, (lower ? "e c" : "f b")[x]);
}

/* In two rows the upper has both the top and the middle stroke. */
static __u32 short_piece(const char *segments, int x, int row)
{
	static const __u32 strokes[2][2] = { { ' ', U'▂' }, { U'▔', U'⚌' } };

	if (upright(segments, x, row))
		return U'█';
	if (row)
		return strchr(segments, 'd') ? U'▂' : ' ';

	return strokes[!!strchr(segments, 'a')][!!strchr(segments, 'g')];
}

/* In four rows a digit is seven half cells tall. */
static bool tall_lit(const char *segments, int x, int y)
{
	return (y % 3 == 0 && strchr(segments, "agd"[y / 3])) ||
	       (y <= 3 && upright(segments, x, false)) ||
	       (y >= 3 && y <= 6 && upright(segments, x, true));
}

static __u32 tall_piece(const char *segments, int x, int row)
{
	static const __u32 halves[2][2] = { { ' ', U'▄' }, { U'▀', U'█' } };

	return halves[tall_lit(segments, x, 2 * row)][tall_lit(segments, x, 2 * row + 1)];
}

static bool is_dots(char ch)
{
	return ch == ':' || ch == '.';
}

/* Returns the width, of which no more than MAX_COLUMNS cells are filled in. */
static size_t draw_big(const char *text, int row, int height, u32 *cells)
{
	size_t width = 0;
	int x;

	for (; *text; text++) {
		__u32 pieces[DIGIT_WIDTH + 1];
		int count = 0;

		if (*text == ':')
			pieces[count++] = height == 2 || row == 1 || row == 2 ? U'•' : ' ';
		else if (*text == '.')
			pieces[count++] = row < height - 1 ? ' ' : height == 2 ? '.' : U'▄';

		for (x = 0; !is_dots(*text) && x < DIGIT_WIDTH; x++)
			pieces[count++] = (height == 2 ? short_piece : tall_piece)
					  (segments_of(*text), x, row);
		if (!is_dots(*text) && text[1] && !is_dots(text[1]))
			pieces[count++] = ' ';

		for (x = 0; x < count; x++, width++)
			if (width < MAX_COLUMNS)
				cells[width] = pieces[x];
	}

	return width;
}

void run_big(const struct request *request, const struct display *lcd)
{
	int height = lcd->info.rows == 4 && request->row <= 0 ? 4 : 2, top, row;
	size_t room = place_width(request, lcd), width;
	const char *text = request->args[0];
	u32 cells[MAX_COLUMNS];
	struct frame frame;

	if (text[strspn(text, "0123456789:.- ")])
		errx(EXIT_USAGE, "big draws only digits, colons, points, dashes and spaces");
	if (request->height != UNSET)
		height = request->height;
	if (height != 2 && height != 4)
		errx(EXIT_USAGE, "the height must be 2%s", lcd->info.rows == 4 ? " or 4" : "");
	top = place_row(request, lcd, height);

	frame_begin(&frame, request, lcd, false);
	for (row = 0; row < height; row++) {
		width = draw_big(text, row, height, cells);
		if (width > room)
			errx(EXIT_USAGE, "'%s' is %zu columns wide, and there are only %zu", text,
			     width, room);
		if (request->width == UNSET)
			frame_row(&frame, top + row, cells, width);
		else
			frame_field(&frame, top + row, cells, width, room);
	}
	frame_send(&frame);
}
