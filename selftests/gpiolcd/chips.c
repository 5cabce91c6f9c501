// SPDX-License-Identifier: GPL-2.0
/* The LED chips that light the panels of Waveshare, DFRobot and Grove. */

#include "fixture.h"

static const struct {
	const char *words;
	bool colored;
} chips[] = {
	{ "aip31068 light=sn3193" }, { "aip31068 light=pca9633" },
	{ "aip31068 light=sgm31323", true }, { "aip31068 light=dfrobot-rgb2", true },
};

/* The level of the only LED, or of the blue one. */
static unsigned int level_of(struct display *lcd)
{
	return look(lcd)->backlight | (lcd->state.color & 0xff);
}

TEST_F(lcd, each_lights_dims_and_goes_dark)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(chips); i++) {
		struct display *lcd = attach(chips[i].words);

		put(lcd, "lit");
		EXPECT_GLASS(lcd, "lit");
		EXPECT_EQ(255, level_of(lcd)) TH_LOG("%s", chips[i].words);
		EXPECT_EQ(0, call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 85));
		EXPECT_EQ(85, level_of(lcd)) TH_LOG("%s", chips[i].words);
		EXPECT_EQ(0, call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 1));
		EXPECT_EQ(1, level_of(lcd)) TH_LOG("%s", chips[i].words);
		EXPECT_EQ(0, call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 0));
		EXPECT_EQ(0, look(lcd)->backlight | lcd->state.color) TH_LOG("%s", chips[i].words);

		call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 255);
		EXPECT_EQ(chips[i].colored ? 0 : EOPNOTSUPP,
			  call_with(lcd->fd, GPIOLCD_SET_COLOR, 0xff5500));
		EXPECT_EQ(chips[i].colored ? 0xff5500 : 0, look(lcd)->color);
	}
}

TEST_F(lcd, each_times_out_and_wakes)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(chips); i++) {
		struct display *lcd = attach(chips[i].words);

		store(attribute(lcd, "backlight_timeout_ms"), "300");
		sleep_ms(500);
		EXPECT_EQ(0, level_of(lcd)) TH_LOG("%s", chips[i].words);
		put(lcd, "news");
		EXPECT_EQ(255, level_of(lcd)) TH_LOG("%s", chips[i].words);
	}
}

TEST_F(lcd, each_returns_after_a_power_cycle_that_nobody_noticed)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(chips); i++) {
		struct display *lcd = attach(format("%s +gpiolcd,refresh-ms=1000", chips[i].words));

		call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 85);
		inject(lcd, "plug");
		EXPECT_EQ(0, level_of(lcd));
		sleep_ms(1000);
		EXPECT_EQ(85, level_of(lcd)) TH_LOG("%s", chips[i].words);
		EXPECT_EQ(0, counter(lcd, "errors"));
	}
}

TEST_F(lcd, one_that_is_absent_is_named_once_and_text_works)
{
	struct display *lcd = attach("aip31068 light=pca9633 +gpiolcd,light=sn3193");

	sleep_ms(12000);
	put(lcd, "no light");
	EXPECT_GLASS(lcd, "no light");
	EXPECT_EQ(EIO, call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 9));
	EXPECT_EQ(1, log_count("the backlight's sn3193 at 0x6b"));
	EXPECT_EQ(0, level_of(lcd));
}

TEST_F(lcd, a_wrong_property_is_refused_by_name)
{
	add_panel("aip31068 +gpiolcd,light=candle");
	EXPECT_EQ(1, log_count("gpiolcd,light must be sn3193, sgm31323, dfrobot-rgb2 or pca9633"));
	add_panel("st7032 +gpiolcd,light=sn3193");
	EXPECT_EQ(1, log_count("gpiolcd,light needs an aip31068"));
}

TEST_HARNESS_MAIN
