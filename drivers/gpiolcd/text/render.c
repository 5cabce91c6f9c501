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

static struct gpiolcd_cell render_shown_at(const struct gpiolcd_screen *screen, unsigned int cell)
{
	static const struct gpiolcd_cell blank = { .ch = ' ', .code = ' ' };

	if (render_is_dark(screen, cell))
		return blank;
	if (screen->shift)
		cell = gpiolcd_layout_along(screen->layout, cell, screen->shift);

	return cell == GPIOLCD_NO_CELL ? blank : screen->cells[cell];
}

void gpiolcd_render_image(const struct gpiolcd_screen *screen, struct gpiolcd_image *image)
{
	const struct gpiolcd_layout *layout = screen->layout;
	unsigned int i, cursor = gpiolcd_screen_cursor_cell(screen);

	image->slots = screen->user_slots;
	memcpy(image->bitmaps, screen->bitmaps, sizeof(image->bitmaps));

	for (i = 0; i < layout->cells; i++) {
		struct gpiolcd_cell cell = render_shown_at(screen, i);

		if (cell.code >= GPIOLCD_MAX_GLYPHS) {
			image->codes[i] = cell.code;
		} else if (cell.ch < GPIOLCD_MAX_GLYPHS && !(screen->user_slots & BIT(cell.ch))) {
			image->codes[i] = ' ';
		} else {
			image->codes[i] = gpiolcd_layout_slot_code(layout, cell.code);
			image->slots |= BIT(cell.code);
		}
	}

	image->flags = screen->flags;
	image->cursor = GPIOLCD_NO_CELL;
	if (screen->flags & (GPIOLCD_DISPLAY_CURSOR | GPIOLCD_DISPLAY_BLINK) &&
	    !render_is_dark(screen, cursor))
		image->cursor = gpiolcd_layout_along(layout, cursor,
						     layout->line_length - screen->shift);
}

/* Writes the screen as UTF-8, a line a row, and returns the length. */
size_t gpiolcd_render_text(const struct gpiolcd_screen *screen, u8 text[GPIOLCD_MAX_TEXT])
{
	const struct gpiolcd_layout *layout = screen->layout;
	size_t length = 0;
	unsigned int i;

	for (i = 0; i < layout->cells; i++) {
		u32 ch = render_shown_at(screen, i).ch;

		if (gpiolcd_charset_is_raw(ch))
			ch = gpiolcd_charset_char(screen->rom, ch - GPIOLCD_RAW_BASE);
		length += gpiolcd_utf8_encode(ch, text + length);
		if ((i + 1) % layout->geo.cols == 0)
			text[length++] = '\n';
	}

	return length;
}
