// SPDX-License-Identifier: GPL-2.0
/* Chooses what shows each character, and keeps the CGRAM slots. */

#include <linux/bits.h>
#include <linux/string.h>

#include "glyphs.h"

void gpiolcd_glyphs_fill(struct gpiolcd_screen *screen, unsigned int cell, u32 ch)
{
	screen->cells[cell] = (struct gpiolcd_cell){ .ch = ch, .code = ch < 0x7f ? ch : '?' };
}

/* Define the first @count rows of a user glyph. The other rows stay, or start blank. */
void gpiolcd_glyphs_define(struct gpiolcd_screen *screen, unsigned int slot,
			   const u8 *rows, unsigned int count)
{
	if (!(screen->user_slots & BIT(slot))) {
		screen->user_slots |= BIT(slot);
		memset(screen->bitmaps[slot], 0, sizeof(screen->bitmaps[slot]));
	}

	memcpy(screen->bitmaps[slot], rows, count);
}

void gpiolcd_glyphs_release(struct gpiolcd_screen *screen, unsigned int slot)
{
	screen->user_slots &= ~BIT(slot);
}
