/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_EDIT_H
#define GPIOLCD_EDIT_H

#include "screen.h"

/* Numbered as the parameter of ESC [ J and ESC [ K. */
enum gpiolcd_extent {
	GPIOLCD_FROM_CURSOR,
	GPIOLCD_TO_CURSOR,
	GPIOLCD_WHOLE,
};

void gpiolcd_edit_erase_screen(struct gpiolcd_screen *screen, enum gpiolcd_extent extent);
void gpiolcd_edit_erase_row(struct gpiolcd_screen *screen, enum gpiolcd_extent extent);
void gpiolcd_edit_erase_cells(struct gpiolcd_screen *screen, unsigned int count);
void gpiolcd_edit_insert_cells(struct gpiolcd_screen *screen, int count);
void gpiolcd_edit_insert_rows(struct gpiolcd_screen *screen, int count);
void gpiolcd_edit_scroll_down(struct gpiolcd_screen *screen, int count);
void gpiolcd_edit_reverse_line_feed(struct gpiolcd_screen *screen);

#endif
