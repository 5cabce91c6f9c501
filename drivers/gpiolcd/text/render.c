// SPDX-License-Identifier: GPL-2.0
/*
 * Lays the windows over the screen, and turns that into an image for the panel or
 * into text for read().
 *
 * The display shift is drawn here and never sent to the chip. The chip's shift
 * cannot be read, and is only set from scratch by way of zero, which would show.
 * It moves the screen behind the windows, which stay where they are.
 */

#include <linux/bits.h>
#include <linux/string.h>

#include "charset.h"
#include "render.h"

#define CURSOR_FLAGS	(GPIOLCD_DISPLAY_CURSOR | GPIOLCD_DISPLAY_BLINK)
#define UNCOVERED	0x7fffffff	/* no character */

/**
 * struct render_view - what is seen from the front
 * @chars: in each cell of the panel
 * @cursor: the cell of the frontmost cursor that is not covered, or GPIOLCD_NO_CELL
 * @cursor_flags: how that looks
 */
struct render_view {
	u32 chars[GPIOLCD_MAX_CELLS];
	unsigned int cursor;
	u32 cursor_flags;
};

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

/* Call this before the cells of @screen are added. @cell is where its cursor is on the panel. */
static void render_add_cursor(struct render_view *view, const struct gpiolcd_screen *screen,
			      unsigned int cell)
{
	if (!view->cursor_flags && screen->flags & CURSOR_FLAGS &&
	    (cell == GPIOLCD_NO_CELL || view->chars[cell] == UNCOVERED)) {
		view->cursor = cell;
		view->cursor_flags = screen->flags & CURSOR_FLAGS;
	}
}

static void render_add_window(struct render_view *view, const struct gpiolcd_layer *layer)
{
	const struct gpiolcd_screen *screen = &layer->screen;
	unsigned int stride = screen->layout->geo.cols, row, col;
	unsigned int corner = layer->place.row * stride + layer->place.column;

	render_add_cursor(view, screen, corner + screen->cursor.row * stride + screen->cursor.col);

	for (row = 0; row < screen->rows; row++) {
		u32 *chars = view->chars + corner + row * stride;

		for (col = 0; col < screen->cols; col++)
			if (chars[col] == UNCOVERED)
				chars[col] = screen->cells[gpiolcd_screen_row(screen, row) + col];
	}
}

static void render_look(struct render_view *view, const struct gpiolcd_screen *screen,
			const struct gpiolcd_stack *windows)
{
	const struct gpiolcd_layout *layout = screen->layout;
	unsigned int i, cursor = gpiolcd_screen_cursor_cell(screen);
	const struct gpiolcd_layer *layer;

	view->cursor = GPIOLCD_NO_CELL;
	view->cursor_flags = 0;
	for (i = 0; i < screen->size; i++)
		view->chars[i] = UNCOVERED;

	for (layer = windows ? windows->front : NULL; layer; layer = layer->behind)
		if (gpiolcd_stack_shows(layer))
			render_add_window(view, layer);

	if (render_is_dark(screen, cursor))
		cursor = GPIOLCD_NO_CELL;
	else if (screen->shift)
		cursor = gpiolcd_layout_along(layout, cursor, layout->line_length - screen->shift);
	render_add_cursor(view, screen, cursor);

	for (i = 0; i < screen->size; i++)
		if (view->chars[i] == UNCOVERED)
			view->chars[i] = render_cell_at(screen, i);
}

static void render_cells(const struct gpiolcd_screen *screen, u32 *chars, enum gpiolcd_rom rom,
			 struct gpiolcd_glyphs *glyphs, struct gpiolcd_image *image)
{
	const struct gpiolcd_layout *layout = screen->layout;
	u8 font_slots = (BIT(layout->glyph_count) - 1) & ~image->user_slots;
	unsigned int i;

	for (i = 0; i < layout->cells; i++) {
		chars[i] &= ~GPIOLCD_LEFT_OVER;
		if (chars[i] < GPIOLCD_MAX_GLYPHS && !(image->user_slots & BIT(chars[i])))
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
 * @screen: the screen that all writers share
 * @windows: those in front of it, or NULL
 * @rom: the chip's character set
 * @glyphs: the font's slots, which the caller keeps from one image to the next
 * @image: the result
 */
void gpiolcd_render_image(const struct gpiolcd_screen *screen, const struct gpiolcd_stack *windows,
			  enum gpiolcd_rom rom, struct gpiolcd_glyphs *glyphs,
			  struct gpiolcd_image *image)
{
	const struct gpiolcd_screen *owner;
	struct render_view view;
	unsigned int slot;

	image->user_slots = 0;
	for (slot = 0; slot < GPIOLCD_MAX_GLYPHS; slot++) {
		owner = gpiolcd_stack_glyph_owner(windows, screen, slot);
		image->user_slots |= owner->user_slots & BIT(slot);
		memcpy(image->bitmaps[slot], owner->bitmaps[slot], sizeof(image->bitmaps[slot]));
	}
	image->slots = image->user_slots;

	render_look(&view, screen, windows);
	render_cells(screen, view.chars, rom, glyphs, image);

	for (slot = 0; slot < GPIOLCD_MAX_GLYPHS; slot++)
		if (glyphs->chars[slot])
			memcpy(image->bitmaps[slot], gpiolcd_charset_picture(glyphs->chars[slot]),
			       GPIOLCD_FONT_ROWS);

	image->flags = (screen->flags & GPIOLCD_DISPLAY_ON) | view.cursor_flags;
	image->cursor = view.cursor;
}

/* Writes any screen as UTF-8, a line a row, and returns the length. @windows may be NULL. */
size_t gpiolcd_render_text(const struct gpiolcd_screen *screen, const struct gpiolcd_stack *windows,
			   enum gpiolcd_rom rom, u8 text[GPIOLCD_MAX_TEXT])
{
	struct render_view view;
	size_t length = 0;
	unsigned int i;

	render_look(&view, screen, windows);
	for (i = 0; i < screen->size; i++) {
		u32 ch = view.chars[i];

		if (ch & GPIOLCD_LEFT_OVER)
			ch = ' ';
		else if (gpiolcd_charset_is_raw(ch))
			ch = gpiolcd_charset_char(rom, ch - GPIOLCD_RAW_BASE);
		length += gpiolcd_utf8_encode(ch, text + length);
		if ((i + 1) % screen->cols == 0)
			text[length++] = '\n';
	}

	return length;
}
