/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_PEN_H
#define GPIOLCD_PEN_H

#include "charset.h"
#include "screen.h"

/**
 * struct gpiolcd_pen - how one open file of /dev/lcdN writes on the screen
 * @screen: the screen; the only member that does not start as zero
 * @new_page: the first character or newline will begin a page
 * @page: the number of the page that it began, or 0
 * @raw: bytes are ROM codes
 * @insert: a character pushes the rest of its row to the right
 * @full_screen: the writer keeps its own picture of the screen, so no scroll may wait
 * @line_drawing: for the character sets G0 and G1, whether each is line drawing
 * @charset: which of the two is in use
 * @aside: it has set the shared cursor and entry mode aside, in the next two
 * @cursor_aside: that cursor
 * @entry_aside: that entry mode
 * @letter: the character just written, for an accent or a repeat that may follow; or 0
 * @letter_cell: where that was put, or GPIOLCD_NO_CELL
 * @joining: whether the next character may be part of the same picture
 */
struct gpiolcd_pen {
	struct gpiolcd_screen *screen;
	bool new_page;
	unsigned int page;
	bool raw;
	bool insert;
	bool full_screen;
	bool line_drawing[2];
	u8 charset;
	bool aside;
	struct gpiolcd_cursor cursor_aside;
	u32 entry_aside;
	u32 letter;
	unsigned int letter_cell;
	enum gpiolcd_joining joining;
};

void gpiolcd_pen_begin_page(struct gpiolcd_pen *pen);
bool gpiolcd_pen_end_page(struct gpiolcd_pen *pen);
void gpiolcd_pen_moved(struct gpiolcd_pen *pen);
void gpiolcd_pen_reset(struct gpiolcd_pen *pen);
void gpiolcd_pen_set_aside(struct gpiolcd_pen *pen, bool aside);
bool gpiolcd_pen_finish(struct gpiolcd_pen *pen);
void gpiolcd_pen_write(struct gpiolcd_pen *pen, u32 ch);
size_t gpiolcd_pen_write_ascii(struct gpiolcd_pen *pen, const u8 *bytes, size_t count);
void gpiolcd_pen_repeat(struct gpiolcd_pen *pen, unsigned int count);

#endif
