// SPDX-License-Identifier: GPL-2.0
/*
 * After any run of writes and ioctls the glass equals the screen model. The model
 * here is a second copy of the driver's parts without I/O, given the same input.
 */

#include "fixture.h"
#include "stream.h"

#include "../../tools/shim/kernel.h"
#include "../host/model.h"

static struct model model;
static unsigned long long seed = 1;

static int random_write(struct display *lcd)
{
	__u8 bytes[60];
	size_t length = random_stream(&seed, bytes, sizeof(bytes));

	gpiolcd_terminal_write(&model.term, bytes, length);
	return write(lcd->fd, bytes, length) != length;
}

static int random_step(struct display *lcd)
{
	struct gpiolcd_screen *screen = &model.screen;
	__u32 value = pick(&seed, 8), row = pick(&seed, model.layout.geo.rows);
	__u8 rows[8];

	switch (pick(&seed, 14)) {
	case 0:
		for (row = 0; row < sizeof(rows); row++)
			rows[row] = pick(&seed, 32);
		gpiolcd_screen_define_glyph(screen, value, rows, sizeof(rows));
		return define(lcd, value, rows);
	case 1:
	case 2:
		gpiolcd_screen_release_glyph(screen, value);
		return call_with(lcd->fd, GPIOLCD_RELEASE_GLYPH, value);
	case 3:
		gpiolcd_screen_shift(screen, value % 2);
		return call_with(lcd->fd, GPIOLCD_SHIFT, value % 2);
	case 4:
		screen->flags = value | !!pick(&seed, 4);
		return call_with(lcd->fd, GPIOLCD_SET_DISPLAY, screen->flags);
	case 5:
		gpiolcd_screen_move_to(screen, row, value);
		gpiolcd_pen_moved(&model.term.pen);
		return place(lcd, row, value);
	case 6:
		gpiolcd_screen_home(screen);
		gpiolcd_pen_moved(&model.term.pen);
		return call(lcd->fd, GPIOLCD_HOME, NULL);
	case 7:
		gpiolcd_screen_set_entry(screen, value < 4 ? value : 0);
		return call_with(lcd->fd, GPIOLCD_SET_ENTRY, screen->entry);
	default:
		return random_write(lcd);
	}
}

static bool glass_is_model(const struct sim_glass *glass)
{
	const struct gpiolcd_image *image = &model.image;
	bool on = model.screen.flags & GPIOLCD_DISPLAY_ON;
	unsigned int cell;

	model_render(&model);
	for (cell = 0; cell < model.layout.cells; cell++) {
		__u8 code = on ? image->codes[cell] : ' ';

		if (glass->codes[cell] != code ||
		    (code < 8 && memcmp(glass->pixels[cell], image->bitmaps[code], 8)))
			return false;
	}

	if (!on || image->cursor == GPIOLCD_NO_CELL)
		return !glass->cursors;

	return glass->cursors == 1 && glass->cursor == image->cursor &&
	       glass->underline == !!(image->flags & GPIOLCD_DISPLAY_CURSOR) &&
	       glass->blink == !!(image->flags & GPIOLCD_DISPLAY_BLINK);
}

TEST_F_TIMEOUT(lcd, the_glass_equals_the_model_after_every_step, 300)
{
	static const char * const panels[] = {
		"size=16x2", "size=20x4 bus=8", "size=40x4 chips=2", "size=16x4 " FLAG, "size=8x1",
	};
	unsigned int i, step;

	for (i = 0; i < ARRAY_SIZE(panels); i++) {
		struct display *lcd = attach(panels[i]);

		look(lcd);
		model_init(&model, lcd->state.cols, lcd->state.rows, GPIOLCD_ROM_A00);
		for (step = 0; step < rounds(500); step++) {
			ASSERT_EQ(0, random_step(lcd));
			ASSERT_TRUE(glass_is_model(&look(lcd)->glass))
				TH_LOG("%s, step %u: %s", panels[i], step, glass(lcd));
		}
	}
}

TEST_HARNESS_MAIN
