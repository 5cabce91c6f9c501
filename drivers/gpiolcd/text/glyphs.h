/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_GLYPHS_H
#define GPIOLCD_GLYPHS_H

#include "screen.h"

void gpiolcd_glyphs_fill(struct gpiolcd_screen *screen, unsigned int cell, u32 ch);
void gpiolcd_glyphs_define(struct gpiolcd_screen *screen, unsigned int slot,
			   const u8 *rows, unsigned int count);
void gpiolcd_glyphs_release(struct gpiolcd_screen *screen, unsigned int slot);
void gpiolcd_glyphs_set_rom(struct gpiolcd_screen *screen, enum gpiolcd_rom rom);

#endif
