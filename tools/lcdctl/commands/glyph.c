// SPDX-License-Identifier: GPL-2.0
/* lcdctl glyph. */

#include "commands.h"

static void print_glyph(const struct display *lcd, struct gpiolcd_glyph *glyph)
{
	unsigned int row;
	int x;

	display_call(lcd, GPIOLCD_GET_GLYPH, glyph);
	if (!(glyph->flags & GPIOLCD_GLYPH_DEFINED))
		errx(EXIT_FAILURE, "glyph %u is not defined; give its rows to define it",
		     glyph->index);

	for (row = 0; row < lcd->info.glyph_height; row++) {
		for (x = GLYPH_WIDTH - 1; x >= 0; x--)
			putchar(glyph->rows[row] >> x & 1 ? '#' : '.');
		putchar('\n');
	}
}

void run_glyph(const struct request *request, const struct display *lcd)
{
	bool drawn = request->count > 1 || request->file;
	struct gpiolcd_glyph glyph = {};

	if (drawn && request->release)
		errx(EXIT_USAGE, "give rows or --release, not both");
	if (!request->count && !request->release)
		errx(EXIT_USAGE, "too few arguments for glyph; see lcdctl --help");

	if (!request->count) {
		while (glyph.index < lcd->info.glyph_count)
			display_set(lcd, GPIOLCD_RELEASE_GLYPH, glyph.index++);
		return;
	}

	glyph.index = parse_number("the index", request->args[0], 0, lcd->info.glyph_count - 1);
	if (drawn) {
		struct picture picture = { .reader.take = pixels_take };

		input_read(&picture.reader, request->file, request->args + 1, request->count - 1);
		pixels_parse(&glyph, lcd->info.glyph_height, &picture);
		display_call(lcd, GPIOLCD_SET_GLYPH, &glyph);
	} else if (request->release) {
		display_set(lcd, GPIOLCD_RELEASE_GLYPH, glyph.index);
	} else {
		print_glyph(lcd, &glyph);
	}
}
