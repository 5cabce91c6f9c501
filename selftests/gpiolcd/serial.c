// SPDX-License-Identifier: GPL-2.0
/* Chips with an I2C port of their own: the AiP31068 and the ST7032. */

#include "fixture.h"

#define ROW1	"0123456789abcdef"
#define ROW2	"ghijklmnopqrstuv"

TEST_F_TIMEOUT(lcd, no_byte_is_lost_at_any_speed_of_the_bus, 300)
{
	static const char * const chips[] = { "aip31068 khz=190", "st7032" };
	static const char * const adapters[] = {
		"i2c-khz=100", "i2c-khz=400", "i2c-khz=140", "i2c-khz=1000",
		"i2c-khz=1000 hidden-clock", "max-write=5", "smbus=33", "smbus=2 i2c-khz=400",
	};
	unsigned int i;

	for (i = 0; i < 2 * ARRAY_SIZE(adapters); i++) {
		struct display *lcd = attach(format("%s %s", chips[i % 2], adapters[i / 2]));

		ASSERT_EQ(0, define(lcd, 1, heart));
		put(lcd, ROW1 ROW2);
		EXPECT_GLASS(lcd, ROW1 "|" ROW2);
		put(lcd, "\033[1;3H\1\033[?25h");
		EXPECT_PIXELS(lcd, 2, heart);
		EXPECT_EQ(3, lcd->state.glass.cursor);
		EXPECT_EQ(0, detach_all()) TH_LOG("%s %s", chips[i % 2], adapters[i / 2]);
	}
}

TEST_F(lcd, at_100_khz_a_row_is_one_message)
{
	struct display *lcd = attach("aip31068");
	struct sim_counts before = look(lcd)->counts;

	put(lcd, ROW1 ROW2);
	/* The third sets the address of the second row. */
	EXPECT_EQ(before.transfers + 3, look(lcd)->counts.transfers);
	EXPECT_EQ(17, lcd->state.counts.longest_message);
}

TEST_F(lcd, a_slow_clone_is_served_by_delay_percent)
{
	struct display *lcd = attach("aip31068 exec-us=140 +gpiolcd,delay-percent=300");

	put(lcd, ROW1);
	EXPECT_GLASS(lcd, ROW1);
}

TEST_F(lcd, an_st7032_gets_the_power_settings_for_its_supply)
{
	struct display *low = attach("st7032 size=8x1"), *high = attach("st7032 supply-5v");
	struct display *starved = attach("st7032 +gpiolcd,supply-5v");

	put(low, "3.3 V");
	put(high, "5 V");
	put(starved, "unseen");
	EXPECT_GLASS(low, "3.3 V");
	EXPECT_GLASS(high, "5 V");
	EXPECT_GLASS(starved, "");
	EXPECT_EQ(32, low->state.contrast);
	EXPECT_EQ(19, high->state.contrast);
	EXPECT_GE(low->state.settle_ns, 200 * MS);

	EXPECT_GT(new_breaches(attach("st7032 supply-5v -gpiolcd,supply-5v")), 0);
}

TEST_F(lcd, the_contrast_is_set_in_three_ways)
{
	struct display *lcd = attach("st7032 +gpiolcd,contrast=63");

	put(lcd, "\\");
	EXPECT_EQ(63, look(lcd)->contrast);
	store(attribute(lcd, "contrast"), "17");
	EXPECT_EQ(17, look(lcd)->contrast);
	EXPECT_SAYS("lcdctl contrast 46", 0, "");
	EXPECT_EQ(46, look(lcd)->contrast);
	EXPECT_EQ(46, counter(lcd, "contrast"));
	EXPECT_SAYS("lcdctl contrast", 0, "46\n");
	EXPECT_GLASS(lcd, "<05>");

	EXPECT_EQ(EINVAL, try_store(attribute(lcd, "contrast"), "64"));
	EXPECT_EQ(EINVAL, call_with(lcd->fd, GPIOLCD_SET_CONTRAST, 64));
	EXPECT_SAYS("lcdctl contrast 64", 2, "from 0 to 63");
	EXPECT_EQ(46, look(lcd)->contrast);
}

TEST_F(lcd, what_a_board_lacks_is_refused_in_words)
{
	struct display *lcd = attach("aip31068");

	EXPECT_EQ(EOPNOTSUPP, try_store(attribute(lcd, "contrast"), "1"));
	EXPECT_EQ(EOPNOTSUPP, try_store(attribute(lcd, "backlight_timeout_ms"), "1"));
	EXPECT_EQ(EOPNOTSUPP, call_with(lcd->fd, GPIOLCD_SET_CONTRAST, 1));
	EXPECT_EQ(EOPNOTSUPP, call_with(lcd->fd, GPIOLCD_GET_COLOR, 1));
	EXPECT_EQ(EOPNOTSUPP, call(lcd->fd, GPIOLCD_READ_STATUS, &(struct gpiolcd_status){}));
	EXPECT_SAYS("lcdctl contrast 1", 1, "has no contrast setting");
	EXPECT_SAYS("lcdctl backlight red", 1, "has no backlight");
	EXPECT_SAYS("lcdctl info", 0, "controller     aip31068\n");
}

TEST_F(lcd, an_st7032_has_its_own_rom)
{
	struct display *lcd = attach("st7032"), *other = attach("aip31068");

	put(lcd, "Çüñ°øｱ→");
	EXPECT_GLASS(lcd, "<80><81><9b><f2><ef><b1><7e>");
	EXPECT_STREQ("st7032\n", slurp(attribute(lcd, "rom")));
	EXPECT_EQ(EINVAL, try_store(attribute(lcd, "rom"), "a00"));
	EXPECT_EQ(EINVAL, try_store(attribute(other, "rom"), "st7032"));
}

TEST_F(lcd, an_st7032_uses_the_glyphs_that_it_may_lack_last)
{
	struct display *lcd = attach("st7032 six-glyphs -gpiolcd,glyph-count");

	put(lcd, "ąćęłńś");
	EXPECT_GLASS(lcd, "<05><04><03><02><01><00>");
	put(lcd, "źż");
	EXPECT_GLASS(lcd, "<05><04><03><02><01><00><07><06>");
	put(lcd, "\fźżč");
	EXPECT_GLASS(lcd, "<05><04><03>");
}

TEST_F(lcd, an_st7032_can_be_told_that_it_has_six)
{
	struct display *lcd = attach("st7032 six-glyphs");

	put(lcd, "ąćęłńśźż");
	EXPECT_GLASS(lcd, "<05><04><03><02><01><00>zz");
	EXPECT_EQ(EINVAL, define(lcd, 6, heart));
	EXPECT_EQ(0, define(lcd, 5, heart));

	add_panel("st7032 +gpiolcd,glyph-count=7");
	EXPECT_EQ(1, log_count("gpiolcd,glyph-count must be 6 or 8"));
	add_panel("+gpiolcd,glyph-count=6");
	EXPECT_EQ(1, log_count("gpiolcd,glyph-count needs an st7032"));
}

TEST_HARNESS_MAIN
