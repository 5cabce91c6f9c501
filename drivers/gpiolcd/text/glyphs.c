// SPDX-License-Identifier: GPL-2.0
/*
 * Chooses what shows each character, and keeps the CGRAM slots.
 *
 * The choice is made once, when the character is put in its cell, so nothing
 * that is written later changes its shape.
 */

#include <linux/bits.h>
#include <linux/string.h>

#include "charset.h"
#include "glyphs.h"

static bool glyphs_shows_font(struct gpiolcd_cell cell)
{
	return cell.code < GPIOLCD_MAX_GLYPHS && cell.ch >= GPIOLCD_MAX_GLYPHS;
}

/*
 * Programs define glyphs from 0 up, so take slots from the top down. Empty ones
 * go first, which keeps the glyphs of recent text loaded for when it returns.
 */
static int glyphs_free_slot(const struct gpiolcd_screen *screen)
{
	unsigned int cell, taken = screen->user_slots;
	int slot, stale = -1;

	for (cell = 0; cell < screen->layout->cells; cell++)
		if (glyphs_shows_font(screen->cells[cell]))
			taken |= BIT(screen->cells[cell].code);

	for (slot = screen->layout->glyph_count - 1; slot >= 0; slot--) {
		if (taken & BIT(slot))
			continue;
		if (!screen->font_chars[slot])
			return slot;
		if (stale < 0)
			stale = slot;
	}

	return stale;
}

/* Returns the slot that has the picture of @ch, after loading it if need be; or -1. */
static int glyphs_font_slot(struct gpiolcd_screen *screen, u32 ch)
{
	const u8 *picture;
	int slot;

	for (slot = 0; slot < GPIOLCD_MAX_GLYPHS; slot++)
		if (screen->font_chars[slot] == ch)
			return slot;

	picture = gpiolcd_charset_picture(ch);
	slot = picture ? glyphs_free_slot(screen) : -1;
	if (slot >= 0) {
		screen->font_chars[slot] = ch;
		memset(screen->bitmaps[slot], 0, sizeof(screen->bitmaps[slot]));
		memcpy(screen->bitmaps[slot], picture, GPIOLCD_FONT_ROWS);
	}

	return slot;
}

static u8 glyphs_choose(struct gpiolcd_screen *screen, u32 ch)
{
	int code;

	for (; ch; ch = gpiolcd_charset_plain(ch)) {
		code = gpiolcd_charset_code(screen->rom, ch);
		if (code < 0)
			code = glyphs_font_slot(screen, ch);
		if (code >= 0)
			return code;
	}

	return '?';
}

static void glyphs_refill(struct gpiolcd_screen *screen, struct gpiolcd_cell *cell, u32 ch)
{
	/* The cell's old slot may serve. */
	cell->code = ' ';
	cell->code = ch < GPIOLCD_MAX_GLYPHS ? ch : glyphs_choose(screen, ch);
	cell->ch = ch;
}

void gpiolcd_glyphs_fill(struct gpiolcd_screen *screen, unsigned int cell, u32 ch)
{
	/* The lowest raw codes are the user glyphs. */
	if (gpiolcd_charset_is_raw(ch) && ch - GPIOLCD_RAW_BASE < GPIOLCD_CGRAM_CODES)
		ch = gpiolcd_layout_code_slot(screen->layout, ch - GPIOLCD_RAW_BASE);

	if (screen->cells[cell].ch != ch)
		glyphs_refill(screen, &screen->cells[cell], ch);
}

/* Give a slot to the user, and find other means for the characters that had it. */
static void glyphs_claim(struct gpiolcd_screen *screen, unsigned int slot)
{
	struct gpiolcd_cell *cell;

	screen->user_slots |= BIT(slot);
	screen->font_chars[slot] = 0;
	memset(screen->bitmaps[slot], 0, sizeof(screen->bitmaps[slot]));

	for (cell = screen->cells; cell < screen->cells + screen->layout->cells; cell++)
		if (glyphs_shows_font(*cell) && cell->code == slot)
			glyphs_refill(screen, cell, cell->ch);
}

/* Define the first @count rows of a user glyph. The other rows stay, or start blank. */
void gpiolcd_glyphs_define(struct gpiolcd_screen *screen, unsigned int slot,
			   const u8 *rows, unsigned int count)
{
	if (!(screen->user_slots & BIT(slot)))
		glyphs_claim(screen, slot);

	memcpy(screen->bitmaps[slot], rows, count);
}

void gpiolcd_glyphs_release(struct gpiolcd_screen *screen, unsigned int slot)
{
	screen->user_slots &= ~BIT(slot);
}

void gpiolcd_glyphs_set_rom(struct gpiolcd_screen *screen, enum gpiolcd_rom rom)
{
	unsigned int cell;

	screen->rom = rom;
	for (cell = 0; cell < screen->layout->cells; cell++)
		screen->cells[cell].code = ' ';
	for (cell = 0; cell < screen->layout->cells; cell++)
		glyphs_refill(screen, &screen->cells[cell], screen->cells[cell].ch);
}
