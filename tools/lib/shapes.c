// SPDX-License-Identifier: GPL-2.0
/*
 * A big digit is drawn from the seven segments of a calculator's. Whatever the digits,
 * each size needs no more pictures than the chip has slots.
 */

#include <string.h>

#include "shapes.h"

/* Returns one cell of a bar that grows to the right, with so many columns of pixels lit. */
__u32 shapes_bar(int pixels)
{
	static const __u32 filled[] = { ' ', U'▎', U'▍', U'▋', U'▊', U'█' };

	return filled[pixels < 0 ? 0 : pixels < SHAPES_CELL_WIDTH ? pixels : SHAPES_CELL_WIDTH];
}

/* The same for a bar that grows upwards. */
__u32 shapes_column(int pixels)
{
	return pixels <= 0 ? ' ' : pixels < SHAPES_CELL_HEIGHT ? U'▁' + pixels - 1 : U'█';
}

/* The segments that are lit: a on top, then clockwise to f, and g in the middle. */
static const char *segments_of(__u32 sign)
{
	static const char * const digits[] = {
		"abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg",
		"abcdfg",
	};

	switch (sign) {
	case '0' ... '9':
		return digits[sign - '0'];
	case '-':
		return "g";
	case U'°':
		return "abfg";
	case 'C':
		return "adef";
	case 'F':
		return "aefg";
	default:
		return "";
	}
}

static bool upright(const char *segments, int x, bool lower)
{
	return x != 1 && strchr(segments, (lower ? "e c" : "f b")[x]);
}

/*
 * Returns a cell of a digit that is two rows high. Its upper row holds both the top and the
 * middle segment.
 */
static __u32 short_piece(const char *segments, int x, int row)
{
	static const __u32 strokes[2][2] = { { ' ', U'▂' }, { U'▔', U'⚌' } };

	if (upright(segments, x, row))
		return U'█';
	if (row)
		return strchr(segments, 'd') ? U'▂' : ' ';

	return strokes[!!strchr(segments, 'a')][!!strchr(segments, 'g')];
}

/* Returns whether a half cell is lit, in a digit that is four rows, or seven half cells, high. */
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

/*
 * Returns a cell of a digit that is two cells wide and four high. Each has an upright segment
 * at its outer edge, a level one, or both.
 */
static __u32 narrow_piece(const char *segments, int x, int row)
{
	static const __u32 pieces[][3] = {
		{ ' ', U'▀', U'▄' }, { U'▌', U'▛', U'▙' }, { U'▐', U'▜', U'▟' },
	};
	int side = upright(segments, 2 * x, row >= 2) ? 1 + x : 0;
	int stroke = strchr(segments, "ag d"[row]) ? 1 + !!row : 0;

	return pieces[side][stroke];
}

/* Returns a cell of a digit that is one cell wide and two high. Each is some sides of a box. */
static __u32 slim_piece(__u32 sign, int row)
{
	static const wchar_t signs[] = L"0123456789-°CF";
	static const wchar_t pieces[2][sizeof(signs) / sizeof(*signs)] = {
		L"⊓⎹⊐⊐⊔⊏⊏⊓▯▯▁▯⌈⊏ ",
		L"⊔⎹⌊⌋⎹⌋⊔⎹⊔⌋  ⌊▏ ",
	};
	size_t i = 0;

	while (signs[i] && (__u32)signs[i] != sign)
		i++;

	return pieces[row][i];
}

static bool is_dots(__u32 sign)
{
	return sign == ':' || sign == '_' || sign == '.';
}

/*
 * Returns a cell of a colon, point or per cent sign. The narrow digits use up all glyph slots,
 * so their dots are characters that the ROMs have.
 */
static __u32 small_sign(struct shapes_font font, __u32 sign, int row)
{
	bool last = row == font.height - 1;

	if (sign == ':' && (font.height == 2 || row == 1 || row == 2))
		return font.narrow ? U'·' : U'•';
	if (sign == '.' && last)
		return font.height == 2 || font.narrow ? '.' : U'▄';

	return sign == '%' && last ? '%' : ' ';
}

/* Fills in one row of a sign from SHAPES_SIGNS, and returns its width. */
size_t shapes_sign(struct shapes_font font, __u32 sign, int row, __u32 cells[SHAPES_MAX_WIDTH])
{
	const char *segments = segments_of(sign);
	size_t width = font.narrow ? 2 : SHAPES_MAX_WIDTH, x;

	if (is_dots(sign) || sign == '%') {
		*cells = small_sign(font, sign, row);
		return 1;
	}
	if (font.narrow && font.height == 2) {
		*cells = slim_piece(sign, row);
		return 1;
	}

	for (x = 0; x < width; x++) {
		if (font.narrow)
			cells[x] = narrow_piece(segments, x, row);
		else if (font.height == 2)
			cells[x] = short_piece(segments, x, row);
		else
			cells[x] = tall_piece(segments, x, row);
	}

	return width;
}

/* How many blank cells stand between a sign and the @next, which is 0 at the end. */
size_t shapes_gap(struct shapes_font font, __u32 sign, __u32 next)
{
	return next && !is_dots(sign) && !is_dots(next) && !(font.narrow && font.height == 2);
}
