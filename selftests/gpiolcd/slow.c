// SPDX-License-Identifier: GPL-2.0
/* Panels and wires that are slower than the datasheet, as people have met them. */

#include "fixture.h"

#define PERIOD_MS	10000

TEST_F(lcd, echo_shows_on_slow_panels)
{
	static const char * const panels[] = {
		"clear-us=2500", "clear-us=4000", "clear-us=5900", "clear-us=4000 bus=8",
		"clear-us=4000 i2c", "clear-us=5900 backpack",
		"clear-us=4000 family=ks0073", "clear-us=6200 family=ws0010",
		"rise-ns=1500", "rise-ns=1500 fall-ns=1500", "rise-ns=1500 posted bus=8",
		"rise-ns=1500 " FLAG, "khz=70 " FLAG,
		"rise-ns=5000 +gpiolcd,delay-percent=300",
		"rise-ns=5000 fall-ns=5000 +gpiolcd,delay-percent=300",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(panels); i++) {
		struct display *lcd = attach(panels[i]);

		ASSERT_EQ(0, shell("echo text > $LCD"));
		EXPECT_GLASS(lcd, "text") TH_LOG("%s", panels[i]);

		/* A new setting is followed by the same steps as a periodic repair. */
		inject(lcd, "ddram 0 0 0x21");
		store(attribute(lcd, "rom"), "a00");
		EXPECT_GLASS(lcd, "text") TH_LOG("%s", panels[i]);
		EXPECT_EQ(0, detach_all()) TH_LOG("%s", panels[i]);
	}
	EXPECT_EQ(0, log_count("timed waits"));
}

TEST_F_TIMEOUT(lcd, a_slow_clone_lights_up_and_mends_itself, 300)
{
	static const char * const clones[] = {
		"exec-us=80", "exec-us=149 clear-us=5900", "exec-us=149 bus=8",
		"exec-us=149 size=40x4 chips=2", "exec-us=149 backpack i2c-khz=400",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(clones); i++) {
		struct display *lcd = attach(format("%s +gpiolcd,boot-text=Starting", clones[i]));

		EXPECT_GLASS(lcd, "Starting");
		EXPECT_EQ(0, new_breaches(lcd));

		ASSERT_EQ(0, shell("echo some text > $LCD"));
		sleep_ms(PERIOD_MS);
		EXPECT_GLASS(lcd, "some text") TH_LOG("%s", clones[i]);
		excuse_breaches(lcd);
		sleep_ms(PERIOD_MS);
		EXPECT_EQ(0, new_breaches(lcd));

		store(attribute(lcd, "delay_percent"), "300");
		ASSERT_EQ(0, shell("echo right at once > $LCD"));
		EXPECT_GLASS(lcd, "right at once");
		EXPECT_EQ(0, detach_all());
	}
}

TEST_F(lcd, delay_percent_reaches_the_pulse_without_a_reboot)
{
	struct display *lcd = attach("");
	unsigned int before;

	put(lcd, "a");
	before = look(lcd)->counts.last_pulse_ns;
	EXPECT_GE(before, 2000);
	store(attribute(lcd, "delay_percent"), "1000");
	put(lcd, "b");
	EXPECT_GE(look(lcd)->counts.last_pulse_ns, before + 17000);
}

TEST_HARNESS_MAIN
