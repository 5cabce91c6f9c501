/* SPDX-License-Identifier: GPL-2.0 */
/* Bars and big digits, as characters that the driver finds glyph slots for. */
#ifndef SHAPES_H
#define SHAPES_H

#include <linux/types.h>
#include <stdbool.h>
#include <stddef.h>

#define SHAPES_CELL_WIDTH	5
#define SHAPES_CELL_HEIGHT	8
#define SHAPES_MAX_WIDTH	3

/* An underscore is a colon that is not lit. */
#define SHAPES_SIGNS		L"0123456789:_.- °%CF"

/**
 * struct shapes_font - a size of big digits
 * @height: in rows, 2 or 4
 * @narrow: it is the narrower of the two for that height
 */
struct shapes_font {
	int height;
	bool narrow;
};

__u32 shapes_bar(int pixels);
__u32 shapes_column(int pixels);
size_t shapes_sign(struct shapes_font font, __u32 sign, int row, __u32 cells[SHAPES_MAX_WIDTH]);
size_t shapes_gap(struct shapes_font font, __u32 sign, __u32 next);

#endif
