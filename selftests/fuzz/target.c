// SPDX-License-Identifier: GPL-2.0
/*
 * Three bytes choose the panel. The rest is steps: a byte with the kind in its
 * low three bits and a number in the others, then for a write that many bytes.
 */

#include <assert.h>

#include "text/charlcd.h"
#include "text/charset.h"
#include "text/glyphs.h"
#include "text/render.h"
#include "text/terminal.h"
#include "target.h"

/* A display with two open files and /dev/lcd. */
struct world {
	struct gpiolcd_screen screen;
	struct gpiolcd_terminal terms[2];
	struct gpiolcd_charlcd charlcd;
};

static bool make_layout(struct gpiolcd_layout *layout, const u8 *data)
{
	const struct gpiolcd_geometry geo = {
		.cols = data[0] & 63,
		.rows = 1 << (data[0] >> 6),
		.buffer_width = data[1] & 63,
		.family = (data[1] >> 6) % 3,
		.chips = 1 + (data[2] & 1),
		.split_row = data[2] & 2,
		.tall_font = data[2] & 4,
	};

	return !gpiolcd_layout_init(layout, &geo);
}

static void make_world(struct world *world, const struct gpiolcd_layout *layout, u8 choice)
{
	memset(world, 0, sizeof(*world));
	gpiolcd_screen_init(&world->screen, layout, (choice >> 3) % 3);
	world->terms[0].screen = &world->screen;
	world->terms[1].screen = &world->screen;
	world->terms[1].new_page = true;
	world->charlcd.screen = &world->screen;
}

static void do_call(struct world *world, unsigned int kind, unsigned int number)
{
	struct gpiolcd_screen *screen = &world->screen;
	unsigned int slot = number % screen->layout->glyph_count;
	const u8 row = number;

	if (kind == 3)
		gpiolcd_glyphs_define(screen, slot, &row, 1);
	else if (kind == 4)
		gpiolcd_glyphs_release(screen, slot);
	else if (kind == 5 && number < 4)
		gpiolcd_screen_set_entry(screen, number);
	else if (kind == 5)
		gpiolcd_screen_shift(screen, number % 2);
	else if (kind == 6)
		gpiolcd_glyphs_set_rom(screen, number % 3);
	else
		gpiolcd_terminal_flush(&world->terms[number % 2]);
}

static void do_write(struct world *world, unsigned int kind, const u8 *bytes, size_t count)
{
	if (kind == 2)
		gpiolcd_charlcd_write(&world->charlcd, bytes, count);
	else
		gpiolcd_terminal_write(&world->terms[kind], bytes, count);
}

/* A cell that shows the font has the picture of its character, or of a plainer one. */
static void check_cell(const struct gpiolcd_screen *screen, struct gpiolcd_cell cell)
{
	u32 ch = cell.ch;

	assert(cell.code < GPIOLCD_MAX_GLYPHS || cell.code >= GPIOLCD_CGRAM_CODES);
	if (cell.code >= GPIOLCD_MAX_GLYPHS || ch < GPIOLCD_MAX_GLYPHS)
		return;

	assert(cell.code < screen->layout->glyph_count && !(screen->user_slots & BIT(cell.code)));
	while (ch && ch != screen->font_chars[cell.code])
		ch = gpiolcd_charset_plain(ch);
	assert(ch);
	assert(!memcmp(screen->bitmaps[cell.code], gpiolcd_charset_picture(ch), GPIOLCD_FONT_ROWS));
}

static void check_screen(const struct gpiolcd_screen *screen)
{
	const struct gpiolcd_layout *layout = screen->layout;
	struct gpiolcd_image image;
	unsigned int cell;

	assert(screen->cursor.row < layout->geo.rows && screen->cursor.col < layout->geo.cols);
	gpiolcd_render_image(screen, &image);
	assert(image.cursor < layout->cells || image.cursor == GPIOLCD_NO_CELL);
	assert(image.slots < BIT(layout->glyph_count));

	for (cell = 0; cell < layout->cells; cell++) {
		check_cell(screen, screen->cells[cell]);
		if (image.codes[cell] < GPIOLCD_CGRAM_CODES)
			assert(image.slots & BIT(gpiolcd_layout_code_slot(layout,
									  image.codes[cell])));
	}
}

/* What read() gives, written to a fresh screen, reads the same. */
static void check_text(const struct gpiolcd_screen *screen)
{
	u8 text[GPIOLCD_MAX_TEXT], again[GPIOLCD_MAX_TEXT];
	size_t length = gpiolcd_render_text(screen, text);
	static struct world copy;

	make_world(&copy, screen->layout, screen->rom << 3);
	gpiolcd_terminal_write(&copy.terms[0], text, length);
	assert(gpiolcd_render_text(&copy.screen, again) == length && !memcmp(text, again, length));
}

static void check_reset(struct world *world)
{
	struct gpiolcd_image image;

	gpiolcd_terminal_write(&world->terms[0], (const u8 *)"\033cA", 3);
	gpiolcd_render_image(&world->screen, &image);
	assert(image.codes[0] == 'A' && image.flags == GPIOLCD_DISPLAY_ON);
}

int fuzz_one(const u8 *data, size_t size)
{
	const u8 *end = data + size;
	static struct gpiolcd_layout layout;
	static struct world whole, cut;

	if (size < 3 || !make_layout(&layout, data))
		return 0;
	make_world(&whole, &layout, data[2]);
	make_world(&cut, &layout, data[2]);

	for (data += 3; data < end;) {
		unsigned int kind = *data & 7, number = *data++ >> 3;

		if (kind > 2) {
			do_call(&whole, kind, number);
			do_call(&cut, kind, number);
		} else {
			number = min(number, end - data);
			do_write(&whole, kind, data, number);
			for (; number; number--)
				do_write(&cut, kind, data++, 1);
		}
		check_screen(&whole.screen);
	}

	assert(!memcmp(&whole.screen, &cut.screen, sizeof(whole.screen)));
	check_text(&whole.screen);
	check_reset(&whole);
	return 0;
}
