// SPDX-License-Identifier: GPL-2.0
/* Every size and controller, with timed waits and with the busy flag. */

#include "fixture.h"

static const struct panel {
	const char *words;
	__u8 starts[4];
} panels[] = {
	{ "size=8x1", { 0x00 } },
	{ "size=16x1", { 0x00 } },
	{ "size=20x1", { 0x00 } },
	{ "size=40x1", { 0x00 } },
	{ "size=16x1 tall", { 0x00 } },
	{ "size=16x1 split", { 0x00 } },
	{ "size=20x1 split", { 0x00 } },
	{ "size=8x2", { 0x00, 0x40 } },
	{ "size=16x2", { 0x00, 0x40 } },
	{ "size=20x2", { 0x00, 0x40 } },
	{ "size=24x2", { 0x00, 0x40 } },
	{ "size=40x2", { 0x00, 0x40 } },
	{ "size=16x4", { 0x00, 0x40, 0x10, 0x50 } },
	{ "size=16x4 third-row=20", { 0x00, 0x40, 0x14, 0x54 } },
	{ "size=20x4", { 0x00, 0x40, 0x14, 0x54 } },
	{ "size=20x4 family=ks0073", { 0x00, 0x20, 0x40, 0x60 } },
	{ "size=24x4 family=ks0073 floating", { 0x00, 0x20, 0x40, 0x60 } },
	{ "size=16x2 family=ks0073", { 0x00, 0x40 } },
	{ "size=40x4 chips=2", { 0x00, 0x40, 0x00, 0x40 } },
	{ "size=16x2 family=ws0010", { 0x00, 0x40 } },
	{ "size=20x4 family=ws0010 floating", { 0x00, 0x40, 0x14, 0x54 } },
};

static void fill_each(struct __test_metadata *_metadata, const char *wiring)
{
	const struct panel *panel;
	unsigned int cell, row;
	char text[SIM_CELLS];

	for (cell = 0; cell < SIM_CELLS; cell++)
		text[cell] = '!' + cell % 59;

	for (panel = panels; panel < panels + ARRAY_SIZE(panels); panel++) {
		struct display *lcd = attach(format("%s %s", panel->words, wiring));
		const struct sim_state *state = look(lcd);
		bool dual = strstr(panel->words, "chips=2");

		put_bytes(lcd->fd, text, state->rows * state->cols);
		EXPECT_EQ(0, memcmp(text, look(lcd)->glass.codes, state->rows * state->cols))
			TH_LOG("%s shows %s", panel->words, glass(lcd));
		for (row = 0; row < state->rows; row++)
			EXPECT_EQ(text[row * state->cols],
				  state->ddram[dual && row >= 2][panel->starts[row]]);
		EXPECT_EQ(!!strstr(wiring, FLAG), state->counts.rw_rises > 0);
		EXPECT_EQ(0, detach_all());
	}
	EXPECT_EQ(0, log_count("timed waits"));
}

TEST_F(lcd, every_panel_fills_on_four_lines)
{
	fill_each(_metadata, "khz=190");
}

TEST_F(lcd, every_panel_fills_on_eight_lines)
{
	fill_each(_metadata, "khz=190 bus=8");
}

TEST_F(lcd, every_panel_fills_with_the_flag_on_four_lines)
{
	fill_each(_metadata, "khz=190 " FLAG);
}

TEST_F(lcd, every_panel_fills_with_the_flag_on_eight_lines)
{
	fill_each(_metadata, "khz=350 bus=8 " FLAG);
}

TEST_F(lcd, a_split_row_goes_on_at_40)
{
	struct display *narrow = attach("size=16x1 split"), *wide = attach("size=20x1 split");

	put(narrow, "0123456789abcdef");
	put(wide, "0123456789abcdefghij");
	EXPECT_EQ('8', look(narrow)->ddram[0][0x40]);
	EXPECT_EQ('a', look(wide)->ddram[0][0x40]);
}

TEST_F(lcd, two_controllers_make_one_screen_with_one_cursor)
{
	struct display *lcd = attach("size=40x4 chips=2");

	ASSERT_EQ(0, define(lcd, 2, heart));
	put(lcd, "\033[?25h\002top");
	EXPECT_EQ(4, look(lcd)->glass.cursor);
	put(lcd, "\n\nlow\002");
	EXPECT_GLASS(lcd, "<02>top||low<02>");
	EXPECT_EQ('l', lcd->state.ddram[1][0]);
	EXPECT_PIXELS(lcd, 0, heart);
	EXPECT_PIXELS(lcd, 83, heart);
	EXPECT_EQ(1, lcd->state.glass.cursors);
	EXPECT_EQ(84, lcd->state.glass.cursor);

	put(lcd, "\n\nscrolled");
	EXPECT_GLASS(lcd, "|low<02>||scrolled");
}

TEST_F(lcd, the_tall_font_has_four_glyphs_of_eleven_rows)
{
	struct gpiolcd_glyph glyph = { .index = 3, .rows = { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11 } };
	struct display *lcd = attach("size=16x1 tall");
	struct gpiolcd_info info;

	ASSERT_EQ(0, call(lcd->fd, GPIOLCD_GET_INFO, &info));
	EXPECT_EQ(4, info.glyph_count);
	EXPECT_EQ(11, info.glyph_height);
	ASSERT_EQ(0, call(lcd->fd, GPIOLCD_SET_GLYPH, &glyph));
	EXPECT_EQ(EINVAL, define(lcd, 4, heart));

	put(lcd, "\003\007.");
	EXPECT_GLASS(lcd, "<06> .");
	EXPECT_EQ(0, memcmp(glyph.rows, lcd->state.glass.pixels[0], 11));
}

static void clear_and_fill(struct __test_metadata *_metadata, const char *words, int rounds)
{
	struct display *lcd = attach(words);

	while (rounds--) {
		ASSERT_EQ(0, call(lcd->fd, rounds % 100 ? GPIOLCD_CLEAR : GPIOLCD_REINIT, NULL));
		put(lcd, format("\f%016d%016d", rounds, -rounds));
		ASSERT_STREQ(format("%016d|%016d", rounds, -rounds), glass(lcd));
	}
	EXPECT_EQ(0, log_count("timed waits"));
}

TEST_F_TIMEOUT(lcd, the_slowest_chip_takes_a_thousand_frames, 600)
{
	clear_and_fill(_metadata, "khz=190", rounds(1000));
}

TEST_F(lcd, a_slow_clone_works_with_the_flag_or_a_raised_delay)
{
	clear_and_fill(_metadata, "exec-us=80 clear-us=4000 " FLAG, 20);
	clear_and_fill(_metadata, "exec-us=80 clear-us=4000 +gpiolcd,delay-percent=175", 20);
}

TEST_HARNESS_MAIN
