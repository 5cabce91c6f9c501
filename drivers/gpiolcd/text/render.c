// SPDX-License-Identifier: GPL-2.0
/*
 * Turns the screen into an image for the panel, or into text for read().
 *
 * The display shift is drawn here and never sent to the chip. The chip's shift
 * cannot be read, and is only set from scratch by way of zero, which would show.
 */

#include <linux/bits.h>
#include <linux/string.h>

#include "charset.h"
#include "render.h"

static bool render_is_dark(const struct gpiolcd_screen *screen, unsigned int cell)
{
	return screen->one_line && screen->layout->address[cell] >= screen->layout->line_stride;
}

static u32 render_cell_at(const struct gpiolcd_screen *screen, unsigned int cell)
{
	if (render_is_dark(screen, cell))
		return ' ';
	if (screen->shift)
		cell = gpiolcd_layout_along(screen->layout, cell, screen->shift);

	return cell == GPIOLCD_NO_CELL ? ' ' : screen->cells[cell];
}

static void render_cells(const struct gpiolcd_screen *screen, enum gpiolcd_rom rom,
			 struct gpiolcd_glyphs *glyphs, struct gpiolcd_image *image)
{
	const struct gpiolcd_layout *layout = screen->layout;
	u8 font_slots = (BIT(layout->glyph_count) - 1) & ~screen->user_slots;
	u32 chars[GPIOLCD_MAX_CELLS];
	unsigned int i;

	for (i = 0; i < layout->cells; i++) {
		chars[i] = render_cell_at(screen, i) & ~GPIOLCD_LEFT_OVER;
		if (chars[i] < GPIOLCD_MAX_GLYPHS && !(screen->user_slots & BIT(chars[i])))
			chars[i] = ' ';
	}
	gpiolcd_glyphs_assign(glyphs, rom, font_slots, chars, layout->cells);

	for (i = 0; i < layout->cells; i++) {
		u8 code = chars[i] < GPIOLCD_MAX_GLYPHS ? chars[i] :
							  gpiolcd_glyphs_code(glyphs, rom,
									      chars[i]);

		if (code < GPIOLCD_MAX_GLYPHS) {
			image->slots |= BIT(code);
			code = gpiolcd_layout_slot_code(layout, code);
		}
		image->codes[i] = code;
	}
}

/**
 * gpiolcd_render_image() - put the screen in the chip's terms
 * @screen: the screen
 * @rom: the chip's character set
 * @glyphs: the font's slots, which the caller keeps from one image to the next
 * @image: the result
 */
void gpiolcd_render_image(const struct gpiolcd_screen *screen, enum gpiolcd_rom rom,
			  struct gpiolcd_glyphs *glyphs, struct gpiolcd_image *image)
{
	const struct gpiolcd_layout *layout = screen->layout;
	unsigned int slot, cursor = gpiolcd_screen_cursor_cell(screen);

	image->user_slots = screen->user_slots;
	image->slots = screen->user_slots;
	render_cells(screen, rom, glyphs, image);

	memcpy(image->bitmaps, screen->bitmaps, sizeof(image->bitmaps));
	for (slot = 0; slot < GPIOLCD_MAX_GLYPHS; slot++)
		if (glyphs->chars[slot])
			memcpy(image->bitmaps[slot], gpiolcd_charset_picture(glyphs->chars[slot]),
			       GPIOLCD_FONT_ROWS);

	image->flags = screen->flags;
	image->cursor = GPIOLCD_NO_CELL;
	if (screen->flags & (GPIOLCD_DISPLAY_CURSOR | GPIOLCD_DISPLAY_BLINK) &&
	    !render_is_dark(screen, cursor))
		image->cursor = gpiolcd_layout_along(layout, cursor,
						     layout->line_length - screen->shift);
}

/* Writes the screen as UTF-8, a line a row, and returns the length. */
size_t gpiolcd_render_text(const struct gpiolcd_screen *screen, enum gpiolcd_rom rom,
			   u8 text[GPIOLCD_MAX_TEXT])
{
	const struct gpiolcd_layout *layout = screen->layout;
	size_t length = 0;
	unsigned int i;

	for (i = 0; i < layout->cells; i++) {
		u32 ch = render_cell_at(screen, i);

		if (ch & GPIOLCD_LEFT_OVER)
			ch = ' ';
		else if (gpiolcd_charset_is_raw(ch))
			ch = gpiolcd_charset_char(rom, ch - GPIOLCD_RAW_BASE);
		length += gpiolcd_utf8_encode(ch, text + length);
		if ((i + 1) % layout->geo.cols == 0)
			text[length++] = '\n';
	}

	return length;
}
