// SPDX-License-Identifier: GPL-2.0
/*
 * Three bytes choose the panel. The rest is steps: a byte with the kind in its
 * low three bits and a number in the others, then for a write that many bytes.
 * A step that sets a window is followed by two bytes for its place.
 */

#include <assert.h>

#include "text/charlcd.h"
#include "text/charset.h"
#include "text/render.h"
#include "text/terminal.h"
#include "target.h"

#define ROMS	ARRAY_SIZE(gpiolcd_rom_tables)

/* A display with two open files, each of which may take a window, and /dev/lcd. */
struct world {
	struct gpiolcd_screen screen;
	struct gpiolcd_terminal terms[2];
	struct gpiolcd_layer layers[2];
	struct gpiolcd_stack windows;
	struct gpiolcd_charlcd charlcd;
	enum gpiolcd_rom rom;
	struct gpiolcd_glyphs glyphs;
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

	return !gpiolcd_layout_init(layout, &geo).property;
}

static void make_world(struct world *world, const struct gpiolcd_layout *layout, u8 choice)
{
	memset(world, 0, sizeof(*world));
	gpiolcd_screen_init(&world->screen, layout);
	world->rom = (choice >> 3) % ROMS;
	world->terms[0].pen.screen = &world->screen;
	world->terms[1].pen.screen = &world->screen;
	world->terms[1].pen.new_page = true;
	world->charlcd.screen = &world->screen;
}

static void do_call(struct world *world, unsigned int kind, unsigned int number)
{
	struct gpiolcd_screen *screen = &world->screen;
	unsigned int slot = number % screen->layout->glyph_count;
	const u8 row = number;

	if (kind == 3)
		gpiolcd_screen_define_glyph(screen, slot, &row, 1);
	else if (kind == 4)
		gpiolcd_screen_release_glyph(screen, slot);
	else if (kind == 5 && number < 4)
		gpiolcd_screen_set_entry(screen, number);
	else if (kind == 5)
		gpiolcd_screen_shift(screen, number % 2);
	else if (kind == 6)
		world->rom = number % ROMS;
	else if (number >= 16)
		world->terms[number % 2].pen.new_page = true;
	else
		gpiolcd_terminal_flush(&world->terms[number % 2]);
}

static void do_write(struct world *world, unsigned int kind, const u8 *bytes, size_t count)
{
	if (kind == 2) {
		gpiolcd_charlcd_write(&world->charlcd, bytes, count);
		return;
	}

	gpiolcd_terminal_write(&world->terms[kind], bytes, count);
	if (count && world->terms[kind].pen.screen != &world->screen)
		world->layers[kind].written = true;
}

static void do_window(struct world *world, unsigned int number, const u8 *bytes)
{
	struct gpiolcd_window place = {
		.row = bytes[0] & 3, .column = bytes[0] >> 2,
		.rows = bytes[1] & 3, .columns = bytes[1] >> 2,
		.priority = number >> 1 & 1, .flags = number >> 2 & 1,
	};
	struct gpiolcd_layer *layer = &world->layers[number % 2];
	struct gpiolcd_terminal *term = &world->terms[number % 2];

	if (gpiolcd_stack_fit(world->screen.layout, &place)) {
		gpiolcd_stack_place(&world->windows, layer, &place, &term->pen);
		return;
	}

	/* Any other place closes the file, and opens another. */
	gpiolcd_pen_finish(&term->pen);
	gpiolcd_stack_close(&world->windows, layer, &world->screen);
	memset(layer, 0, sizeof(*layer));
	*term = (struct gpiolcd_terminal){ .pen.screen = &world->screen };
}

/* The character in a cell of the panel if a window covers it; otherwise @behind. */
static u32 seen_at(const struct world *world, unsigned int cell, u32 behind)
{
	unsigned int row = cell / world->screen.cols, col = cell % world->screen.cols;
	const struct gpiolcd_layer *layer;

	for (layer = world->windows.front; layer; layer = layer->behind) {
		const struct gpiolcd_window *place = &layer->place;

		assert(!layer->behind || layer->behind->place.priority <= place->priority);
		assert(layer->screen.cursor.row < place->rows &&
		       layer->screen.cursor.col < place->columns);
		if (layer->written && !place->flags && row - place->row < place->rows &&
		    col - place->column < place->columns)
			return layer->screen.cells[(row - place->row) * place->columns + col -
						   place->column] & ~GPIOLCD_LEFT_OVER;
	}

	return behind;
}

static bool is_promised_letter(u32 ch)
{
	return (ch >= 0xc0 && ch <= 0x2af) || (ch >= 0x391 && ch <= 0x3a1) ||
	       (ch >= 0x3a3 && ch <= 0x3ce) || (ch >= 0x400 && ch <= 0x481) ||
	       (ch >= 0x48a && ch <= 0x52f) || (ch >= 0x1e00 && ch <= 0x1eff);
}

/* A cell shows its character or a stand-in, and a stand-in only when no slot is free. */
static void check_cell(const struct world *world, const struct gpiolcd_image *image, u32 ch,
		       u8 code)
{
	const struct gpiolcd_layout *layout = world->screen.layout;
	unsigned int slot = gpiolcd_layout_code_slot(layout, code);
	bool rough, slot_free = image->slots != BIT(layout->glyph_count) - 1;

	assert(code != '?' || !is_promised_letter(ch));
	assert(code >= GPIOLCD_CGRAM_CODES || !(image->user_slots & BIT(slot)));

	for (; ch; ch = gpiolcd_charset_stand_in(ch, &rough)) {
		const u8 *picture = gpiolcd_charset_picture(ch);

		if (gpiolcd_charset_code(world->rom, ch) >= 0) {
			assert(code == gpiolcd_charset_code(world->rom, ch));
			return;
		}
		if (picture && code < GPIOLCD_CGRAM_CODES &&
		    !memcmp(image->bitmaps[slot], picture, GPIOLCD_FONT_ROWS))
			return;
		assert(!picture || !slot_free);
	}

	assert(code == '?');
}

static void check_screen(struct world *world)
{
	const struct gpiolcd_screen *screen = &world->screen;
	const struct gpiolcd_layout *layout = screen->layout;
	static struct gpiolcd_image image, again;
	unsigned int cell;

	assert(screen->cursor.row < layout->geo.rows && screen->cursor.col < layout->geo.cols);
	assert(screen->top <= screen->bottom && screen->bottom < layout->geo.rows);
	gpiolcd_render_image(screen, &world->windows, world->rom, &world->glyphs, &image);
	assert(image.cursor < layout->cells || image.cursor == GPIOLCD_NO_CELL);
	assert(image.slots < BIT(layout->glyph_count));

	gpiolcd_render_image(screen, &world->windows, world->rom, &world->glyphs, &again);
	assert(!memcmp(&image, &again, sizeof(image)));

	for (cell = 0; cell < layout->cells; cell++) {
		u32 ch = screen->cells[cell] & ~GPIOLCD_LEFT_OVER;

		assert(screen->page_open || ch == screen->cells[cell]);
		ch = seen_at(world, cell, ch);
		if (image.codes[cell] < GPIOLCD_CGRAM_CODES)
			assert(image.slots & BIT(gpiolcd_layout_code_slot(layout,
									  image.codes[cell])));
		if (ch >= GPIOLCD_MAX_GLYPHS && !screen->shift && !screen->one_line)
			check_cell(world, &image, ch, image.codes[cell]);
	}
}

/* What read() gives, written to a fresh screen, reads the same. */
static void check_text(const struct world *world)
{
	u8 text[GPIOLCD_MAX_TEXT], again[GPIOLCD_MAX_TEXT];
	size_t length = gpiolcd_render_text(&world->screen, &world->windows, world->rom, text);
	static struct world copy;

	make_world(&copy, world->screen.layout, 0);
	gpiolcd_terminal_write(&copy.terms[0], text, length);
	assert(gpiolcd_render_text(&copy.screen, NULL, world->rom, again) == length);
	assert(!memcmp(text, again, length));
}

static void check_reset(struct world *world)
{
	struct gpiolcd_terminal term = { .pen.screen = &world->screen };
	struct gpiolcd_image image;

	gpiolcd_terminal_write(&term, (const u8 *)"\033cA", 3);
	gpiolcd_render_image(&world->screen, NULL, world->rom, &world->glyphs, &image);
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

		if (kind == 6 && number >= 24 && end - data >= 2) {
			do_window(&whole, number, data);
			do_window(&cut, number, data);
			data += 2;
		} else if (kind > 2) {
			do_call(&whole, kind, number);
			do_call(&cut, kind, number);
		} else {
			number = min(number, end - data);
			do_write(&whole, kind, data, number);
			for (; number; number--)
				do_write(&cut, kind, data++, 1);
		}
		check_screen(&whole);
	}

	assert(!memcmp(&whole.screen, &cut.screen, sizeof(whole.screen)));
	assert(!memcmp(&whole.layers[0].screen, &cut.layers[0].screen, sizeof(whole.screen)));
	check_text(&whole);
	check_reset(&whole);
	return 0;
}
