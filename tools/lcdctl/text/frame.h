/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_TEXT_FRAME_H
#define LCDCTL_TEXT_FRAME_H

#include "basics.h"

/* The most bytes that a frame can take. Four rows of the longest characters need far fewer. */
#define MAX_FRAME_BYTES	4096

enum align {
	ALIGN_LEFT,
	ALIGN_CENTRE,
	ALIGN_RIGHT,
};

/**
 * struct frame - rows that go to the display in one write, so that no other writer gets in between
 * @columns: the width of the screen
 * @height: the rows of the screen
 * @column: where the text begins, or UNSET if it replaces whole rows
 * @room: the cells from @column to the right edge
 * @align: where text goes that is narrower than its row or field
 * @new_page: the frame replaces the whole screen
 * @rows: for each row of the screen, @count cells from @column on. If @whole is set, the rest
 *	of the row is blanked.
 */
struct frame {
	size_t columns, height;
	int column;
	size_t room;
	enum align align;
	bool new_page;
	struct frame_row {
		bool whole;
		size_t column, count;
		u32 cells[MAX_COLUMNS];
	} rows[MAX_ROWS];
};

void frame_row(struct frame *frame, int row, const u32 *cells, size_t count);
void frame_field(struct frame *frame, int row, const u32 *cells, size_t count, size_t width);
struct gpiolcd_window frame_bounds(const struct frame *frame);
size_t frame_spell(const struct frame *frame, const struct gpiolcd_window *window, char *bytes);

#endif
