/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_RENDER_H
#define GPIOLCD_RENDER_H

#include "chip/image.h"
#include "glyphs.h"
#include "stack.h"
#include "utf8.h"

/* A character a cell, and a newline a row. */
#define GPIOLCD_MAX_TEXT	(GPIOLCD_UTF8_MAX * GPIOLCD_MAX_CELLS + GPIOLCD_MAX_ROWS)

void gpiolcd_render_image(const struct gpiolcd_screen *screen, const struct gpiolcd_stack *windows,
			  enum gpiolcd_rom rom, struct gpiolcd_glyphs *glyphs,
			  struct gpiolcd_image *image);
size_t gpiolcd_render_text(const struct gpiolcd_screen *screen, const struct gpiolcd_stack *windows,
			   enum gpiolcd_rom rom, u8 text[GPIOLCD_MAX_TEXT]);

#endif
