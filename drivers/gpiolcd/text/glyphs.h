/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_GLYPHS_H
#define GPIOLCD_GLYPHS_H

#include "chip/layout.h"

/**
 * struct gpiolcd_glyphs - what the built-in font has in the CGRAM slots; all zero at first
 * @chars: the character whose picture is in each slot, or 0
 */
struct gpiolcd_glyphs {
	u32 chars[GPIOLCD_MAX_GLYPHS];
};

void gpiolcd_glyphs_assign(struct gpiolcd_glyphs *glyphs, enum gpiolcd_rom rom, u8 slots,
			   const u32 *chars, unsigned int count);
u8 gpiolcd_glyphs_code(const struct gpiolcd_glyphs *glyphs, enum gpiolcd_rom rom, u32 ch);

#endif
