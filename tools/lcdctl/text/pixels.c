// SPDX-License-Identifier: GPL-2.0
/* Reads the picture of a glyph: drawn, in hex or binary, or as an array pasted from a program. */

#include "text.h"

#define SEPARATORS	" ,\t\r\n\"'"

static void add_row(struct gpiolcd_glyph *glyph, unsigned int *count, unsigned int height,
		    unsigned long pixels)
{
	if (*count == height)
		errx(EXIT_USAGE, "a glyph on this display has at most %u rows", height);
	if (pixels >> GLYPH_WIDTH)
		errx(EXIT_USAGE, "row %u is %02lx, and five pixels go up to 1f", *count, pixels);

	glyph->rows[(*count)++] = pixels;
}

static bool is_drawn(const char *word, size_t length)
{
	return length == GLYPH_WIDTH && strspn(word, "#.") >= length;
}

/*
 * Returns the digits if @word is one row in binary: 00100, B00100 or 0b00100. Most words
 * that begin with 0b and have an even length are hex for several rows, and stay so.
 */
static const char *binary_digits(const char *word, bool pasted)
{
	size_t prefix = !strncasecmp(word, "0b", 2) ? 2 : *word == 'B';
	size_t length = strlen(word + prefix);

	if (!length || strspn(word + prefix, "01") != length)
		return NULL;
	if (prefix == 2)
		return pasted || length % 2 || length == 8 ? word + prefix : NULL;

	return length == GLYPH_WIDTH || (prefix && length == 8) ? word + prefix : NULL;
}

/*
 * Reads one argument of glyph. That is a row as five of # and ., or in binary; or hex digits,
 * of which a single one is a row, and otherwise each pair is.
 */
static void parse_word(struct gpiolcd_glyph *glyph, unsigned int *count, unsigned int height,
		       const char *word, bool pasted)
{
	const char *hex = strncasecmp(word, "0x", 2) ? word : word + 2;
	const char *binary = binary_digits(word, pasted);
	size_t length = strlen(hex), i;
	unsigned long pixels = 0;

	if (binary) {
		add_row(glyph, count, height, strtoul(binary, NULL, 2));
		return;
	}

	if (is_drawn(word, strlen(word))) {
		for (i = 0; i < GLYPH_WIDTH; i++)
			pixels = pixels << 1 | (word[i] == '#');
		add_row(glyph, count, height, pixels);
		return;
	}

	if (!length || hex[strspn(hex, "0123456789abcdefABCDEF")] || (length > 1 && length % 2))
		errx(EXIT_USAGE, "'%s' is neither five of # and ., nor like 0b01010 or 0x0a", word);

	for (i = 0; i < length; i += 2) {
		char pair[] = { hex[i], hex[i + 1], 0 };

		add_row(glyph, count, height, strtoul(pair, NULL, 16));
	}
}

/* Takes the next character of a glyph's text. This is a picture's &reader.take. */
void pixels_take(struct reader *reader, u32 ch)
{
	struct picture *picture = (struct picture *)reader;

	if (picture->length == MAX_PICTURE)
		errx(EXIT_USAGE, "that is too long for a glyph; give its rows and nothing else");

	/* Files from editors have byte order marks and no-break spaces. */
	if (ch == 0xfeff || ch == 0xa0)
		ch = ' ';
	picture->text[picture->length++] = ch && ch < 0x7f ? ch : '?';
}

/*
 * Returns whether the rows may be meant as decimal: they have only the digits 0 to 9, none has
 * a leading 0, and one is 10 or more.
 */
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

/* Blanks the comments of C and of Python. */
static void drop_comments(char *text)
{
	size_t length;
	char *end;

	for (; *text; text += length) {
		length = strcspn(text, SEPARATORS "])}");
		if (is_drawn(text, length))
			continue;

		if (!strncmp(text, "/*", 2)) {
			end = strstr(text + 2, "*/");
			length = end ? end + 2 - text : strlen(text);
		} else if (!strncmp(text, "//", 2) || *text == '#') {
			length = strcspn(text, "\n");
		} else {
			length = 1;
			continue;
		}
		memset(text, ' ', length);
	}
}

/* Returns what stands in the innermost brackets after any name, or NULL if there are none. */
static char *array_in(char *text)
{
	char *start, *end, *rest;

	if (!strpbrk(text, "{[("))
		return NULL;

	drop_comments(text);
	start = strchr(text, '=') ?: text;
	end = strpbrk(start, "}])");
	if (!end)
		errx(EXIT_USAGE, "the array has no closing bracket; put all of it in quotes");

	rest = end + 1 + strspn(end + 1, SEPARATORS);
	if (*rest && strchr("{[(", *rest))
		errx(EXIT_USAGE, "that is several glyphs; give one at a time");

	for (*end = 0; end > start && !strchr("{[(", end[-1]);)
		end--;
	return end;
}

/* Fills in the rows of @glyph, which has room for @height of them. */
void pixels_parse(struct gpiolcd_glyph *glyph, unsigned int height, struct picture *picture)
{
	char *pasted, *text, *word;
	unsigned int count = 0;
	bool decimal;

	pasted = array_in(picture->text);
	text = pasted ?: picture->text;

	/* In a program such numbers are decimal. On the command line they have always been hex. */
	decimal = looks_decimal(text);
	if (decimal && !pasted)
		warnx("the rows are read as hex, so 10 is sixteen; write 0x10 to say so");

	for (word = strtok(text, SEPARATORS); word; word = strtok(NULL, SEPARATORS)) {
		if (pasted && decimal)
			add_row(glyph, &count, height, atoi(word));
		else
			parse_word(glyph, &count, height, word, pasted);
	}
	if (!count)
		errx(EXIT_USAGE, "the glyph has no rows; write them like .#.#. or 0a");
}
