// SPDX-License-Identifier: GPL-2.0
/* The backlight: dark at the start, the time-out, and who has the last word. */

#include "fixture.h"

#define TIMED	"+gpiolcd,backlight-timeout-ms=2000"

static const char * const wirings[] = { "backlight", "backpack" };

static bool lit(struct display *lcd)
{
	return look(lcd)->backlight;
}

TEST_F(lcd, it_can_be_dark_from_the_start)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(wirings); i++) {
		struct display *lcd = attach(format("%s +gpiolcd,backlight-off " TIMED,
						    wirings[i]));

		put(lcd, "news");
		EXPECT_FALSE(lit(lcd));
		/* A PCF8574 has its pins high until it is first told otherwise. */
		EXPECT_EQ(i, lcd->state.counts.light_rises);
		ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 255));
		EXPECT_TRUE(lit(lcd));
	}
}

TEST_F_TIMEOUT(lcd, it_goes_dark_when_the_screen_stands_still, 120)
{
	unsigned int i, turn;

	for (i = 0; i < ARRAY_SIZE(wirings); i++) {
		struct display *lcd = attach(format("%s +gpiolcd,refresh-ms=500 " TIMED,
						    wirings[i]));

		for (turn = 0; turn < 4; turn++) {
			store(lcd->node, format("Temp %u\nRain 0\n", turn));
			sleep_ms(1200);
			EXPECT_TRUE(lit(lcd));
		}

		for (turn = 0; turn < 4; turn++) {
			store(lcd->node, "Temp 3\nRain 0\n");
			sleep_ms(400);
		}
		EXPECT_FALSE(lit(lcd));
		EXPECT_EQ(0, ask(lcd, GPIOLCD_GET_BACKLIGHT));

		store(lcd->node, "Temp 3\nRain 1\n");
		EXPECT_TRUE(lit(lcd));
		sleep_ms(2500);
		EXPECT_FALSE(lit(lcd));
	}
}

TEST_F(lcd, news_does_not_light_what_the_user_switched_off)
{
	struct display *lcd = attach("backlight " TIMED);

	ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 0));
	put(lcd, "a");
	sleep_ms(2500);
	put(lcd, "b");
	EXPECT_FALSE(lit(lcd));
	EXPECT_EQ(1, lcd->state.counts.light_rises);
}

TEST_F(lcd, switching_it_on_starts_the_time_again)
{
	struct display *lcd = attach("backlight " TIMED);

	sleep_ms(2500);
	ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 255));
	EXPECT_TRUE(lit(lcd));
	sleep_ms(2500);
	EXPECT_FALSE(lit(lcd));

	store(format("/sys/class/leds/%s::backlight/brightness", lcd->name), "1");
	sleep_ms(1000);
	EXPECT_TRUE(lit(lcd));
	sleep_ms(1500);
	EXPECT_FALSE(lit(lcd));
}

TEST_F(lcd, the_time_out_is_set_in_sysfs)
{
	struct display *lcd = attach("backlight");

	EXPECT_EQ(0, counter(lcd, "backlight_timeout_ms"));
	store(attribute(lcd, "backlight_timeout_ms"), "300");
	EXPECT_EQ(EINVAL, try_store(attribute(lcd, "backlight_timeout_ms"), "86400001"));
	EXPECT_EQ(EINVAL, try_store(attribute(lcd, "backlight_timeout_ms"), "soon"));
	EXPECT_EQ(300, counter(lcd, "backlight_timeout_ms"));
	sleep_ms(600);
	EXPECT_FALSE(lit(lcd));

	store(attribute(lcd, "backlight_timeout_ms"), "0");
	sleep_ms(600);
	EXPECT_TRUE(lit(lcd));
}

TEST_F_TIMEOUT(lcd, a_level_that_did_not_get_through_is_set_when_the_bus_returns, 120)
{
	static const struct {
		const char *wiring, *fault, *remedy;
	} cases[] = {
		{ "backpack", "unplug", "plug" },
		{ "backpack", "hold 1", "hold 0" },
		{ "mcp23017 backlight", "hold 1", "hold 0" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct display *lcd = attach(format("%s +gpiolcd,refresh-ms=0", cases[i].wiring));

		log_mark();
		inject(lcd, cases[i].fault);
		EXPECT_EQ(EIO, call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 0));
		EXPECT_EQ(1, counter(lcd, "errors"));
		sleep_ms(3500);
		inject(lcd, cases[i].remedy);
		EXPECT_TRUE(lit(lcd));

		sleep_ms(6000);
		EXPECT_FALSE(lit(lcd)) TH_LOG("%s, %s", cases[i].wiring, cases[i].fault);
		EXPECT_EQ(1, log_count("cannot set the backlight"));
		excuse_breaches(lcd);
	}
}

TEST_F(lcd, with_a_manual_wake_a_ticking_clock_goes_dark)
{
	struct display *lcd = attach("backlight +gpiolcd,backlight-wake=manual " TIMED);
	unsigned int tick;

	for (tick = 0; tick < 4; tick++) {
		store(lcd->node, format("%u", tick));
		EXPECT_EQ(tick < 3, lit(lcd));
		sleep_ms(800);
	}
	RUN("lcdctl backlight on");
	EXPECT_TRUE(lit(lcd));
	sleep_ms(2500);
	EXPECT_FALSE(lit(lcd));

	EXPECT_EQ(EINVAL, try_store(attribute(lcd, "backlight_wake"), "never"));
	EXPECT_STREQ("manual\n", slurp(attribute(lcd, "backlight_wake")));
	store(attribute(lcd, "backlight_wake"), "change\n");
	put(lcd, "news");
	EXPECT_TRUE(lit(lcd));
}

TEST_HARNESS_MAIN
