// SPDX-License-Identifier: GPL-2.0
/* lcdctl glyph. */

#include "cells.h"

#define WIDTH		5
#define MAX_TEXT	1024
#define SEPARATORS	" ,\t\r\n"

static void add_row(struct gpiolcd_glyph *glyph, unsigned int *count, unsigned int height,
		    unsigned long pixels)
{
	if (*count == height)
		errx(EXIT_USAGE, "a glyph on this display has at most %u rows", height);
	if (pixels >> WIDTH)
		errx(EXIT_USAGE, "row %u is %02lx, and five pixels go up to 1f", *count, pixels);

	glyph->rows[(*count)++] = pixels;
}

/* A word is five of # and ., or hex digits: one, or two for each of several rows. */
static void parse_word(struct gpiolcd_glyph *glyph, unsigned int *count, unsigned int height,
		       const char *word)
{
	const char *hex = strncasecmp(word, "0x", 2) ? word : word + 2;
	size_t length = strlen(hex), i;
	unsigned long pixels = 0;

	if (strlen(word) == WIDTH && strspn(word, "#.") == WIDTH) {
		for (i = 0; i < WIDTH; i++)
			pixels = pixels << 1 | (word[i] == '#');
		add_row(glyph, count, height, pixels);
		return;
	}

	if (!length || hex[strspn(hex, "0123456789abcdefABCDEF")] || (length > 1 && length % 2))
		errx(EXIT_USAGE, "'%s' is neither five of # and . nor hex such as 0a", word);

	for (i = 0; i < length; i += 2) {
		char pair[] = { hex[i], hex[i + 1], 0 };

		add_row(glyph, count, height, strtoul(pair, NULL, 16));
	}
}

/* The description of a glyph. @reader comes first, so a pointer to it is one to this. */
struct words {
	struct reader reader;
	char text[MAX_TEXT + 1];
	size_t length;
};

static void take_char(struct reader *reader, u32 ch)
{
	struct words *words = (struct words *)reader;

	if (words->length == MAX_TEXT)
		errx(EXIT_USAGE, "that is too long for a glyph; give its rows and nothing else");

	/* Files from editors have byte order marks and no-break spaces. */
	if (ch == 0xfeff || ch == 0xa0)
		ch = ' ';
	words->text[words->length++] = ch && ch < 0x7f ? ch : '?';
}

/* Whether the rows may be meant as decimal: only such digits, unpadded, and one of 10 or more. */
static bool looks_decimal(const char *text)
{
	bool differs = false;
	size_t length;

	for (; *(text += strspn(text, SEPARATORS)); text += length) {
		length = strcspn(text, SEPARATORS);
		if (strspn(text, "0123456789") != length || length > 2 ||
		    (length == 2 && *text == '0'))
			return false;
		differs |= length == 2;
	}

	return differs;
}

static void parse_glyph(struct gpiolcd_glyph *glyph, unsigned int height,
			const struct request *request)
{
	struct words words = { .reader.take = take_char };
	unsigned int count = 0;
	char *word;

	input_read(&words.reader, request->file, request->args + 1, request->count - 1);
	if (looks_decimal(words.text))
		warnx("the rows are read as hex, so 10 is sixteen; write 0x10 to say so");

	for (word = strtok(words.text, SEPARATORS); word; word = strtok(NULL, SEPARATORS))
		parse_word(glyph, &count, height, word);
	if (!count)
		errx(EXIT_USAGE, "the glyph has no rows; write them like .#.#. or 0a");
}

static void print_glyph(const struct display *lcd, struct gpiolcd_glyph *glyph)
{
	unsigned int row;
	int x;

	display_call(lcd, GPIOLCD_GET_GLYPH, glyph);
	if (!(glyph->flags & GPIOLCD_GLYPH_DEFINED))
		errx(EXIT_FAILURE, "glyph %u is not defined; give its rows to define it",
		     glyph->index);

	for (row = 0; row < lcd->info.glyph_height; row++) {
		for (x = WIDTH - 1; x >= 0; x--)
			putchar(glyph->rows[row] >> x & 1 ? '#' : '.');
		putchar('\n');
	}
}

void run_glyph(const struct request *request, const struct display *lcd)
{
	struct gpiolcd_glyph glyph = {
		.index = parse_number("the index", request->args[0], 0, lcd->info.glyph_count - 1),
	};
	bool drawn = request->count > 1 || request->file;

	if (drawn && request->release)
		errx(EXIT_USAGE, "give rows or --release, not both");

	if (drawn) {
		parse_glyph(&glyph, lcd->info.glyph_height, request);
		display_call(lcd, GPIOLCD_SET_GLYPH, &glyph);
	} else if (request->release) {
		display_set(lcd, GPIOLCD_RELEASE_GLYPH, glyph.index);
	} else {
		print_glyph(lcd, &glyph);
	}
}
