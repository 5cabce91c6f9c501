// SPDX-License-Identifier: GPL-2.0
/* Faults that the simulator injects, and the repair of each. */

#include "fixture.h"

#define PERIOD		1000
#define QUICK		" +gpiolcd,refresh-ms=1000"
#define NEVER		" +gpiolcd,refresh-ms=0"
#define SCENE		"one <00><07>|two"

static const char * const wirings[] = {
	"", "floating", "bus=8", FLAG, "bus=8 " FLAG, "i2c", "size=40x4 chips=2",
	"backpack", "backpack i2c-khz=400 " FLAG,
	"size=20x4 family=ks0073", "family=ws0010", "family=ws0010 bus=8",
};

static struct display *stage(const char *wiring, const char *period)
{
	struct display *lcd = attach(format("%s%s", wiring, period));

	define(lcd, 0, heart);
	put_bytes(lcd->fd, "one \0é\ntwo", 11);
	return lcd;
}

/* Sleeps until just after the next periodic pass. */
static void await_pass(struct display *lcd)
{
	unsigned int before = counter(lcd, "refreshes");

	while (counter(lcd, "refreshes") == before)
		sleep_ms(50);
}

TEST_F_TIMEOUT(lcd, a_pass_over_a_healthy_panel_cannot_be_seen, 300)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(wirings); i++) {
		struct display *lcd = stage(wirings[i], QUICK);
		struct sim_state before;

		put(lcd, "\033[?25h");
		ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_SHIFT, GPIOLCD_RIGHT));
		await_pass(lcd);
		inject(lcd, "watch 1");
		before = *look(lcd);
		await_pass(lcd);
		await_pass(lcd);

		EXPECT_GT(look(lcd)->counts.strobes, before.counts.strobes);
		EXPECT_EQ(0, lcd->state.counts.changes) TH_LOG("%s", wirings[i]);
		EXPECT_EQ(0, lcd->state.counts.cursor_moves) TH_LOG("%s", wirings[i]);
		EXPECT_EQ(before.counts.clears, lcd->state.counts.clears);
		EXPECT_EQ(0, memcmp(&before.glass, &lcd->state.glass, sizeof(before.glass)));
		EXPECT_EQ(0, counter(lcd, "repairs"));
		EXPECT_EQ(0, detach_all());
	}
}

TEST_F_TIMEOUT(lcd, a_relay_or_a_power_cut_is_undone_unasked, 300)
{
	unsigned int i, cut;

	for (i = 0; i < ARRAY_SIZE(wirings); i++) {
		struct display *lcd = stage(wirings[i], QUICK);

		for (cut = 0; cut < 2; cut++) {
			await_pass(lcd);
			inject(lcd, "ddram 0 1 0xb1");
			inject(lcd, "cgram 0 2 0x15");
			inject(lcd, "dcb 0 7");
			inject(lcd, cut ? "power" : "strobe 0 0 0x18");
			EXPECT_STRNE(SCENE, glass(lcd));

			sleep_ms(PERIOD);
			EXPECT_GLASS(lcd, SCENE) TH_LOG("%s", wirings[i]);
			EXPECT_PIXELS(lcd, 4, heart);
			EXPECT_EQ(0, lcd->state.glass.cursors);
		}
		excuse_breaches(lcd);
		detach_all();
	}
}

TEST_F_TIMEOUT(lcd, the_period_is_ten_seconds_until_it_is_changed, 300)
{
	struct display *lcd = stage("", "");
	unsigned int strobes;

	EXPECT_EQ(10000, counter(lcd, "refresh_ms"));
	sleep_ms(40000);
	EXPECT_EQ(4, counter(lcd, "refreshes"));

	EXPECT_EQ(EINVAL, try_store(attribute(lcd, "refresh_ms"), "99"));
	EXPECT_EQ(EINVAL, try_store(attribute(lcd, "refresh_ms"), "3600001"));
	store(attribute(lcd, "refresh_ms"), "0");
	strobes = look(lcd)->counts.strobes;
	sleep_ms(60000);
	EXPECT_EQ(strobes, look(lcd)->counts.strobes);

	inject(lcd, "power");
	store(attribute(lcd, "refresh_ms"), "200");
	sleep_ms(200);
	EXPECT_GLASS(lcd, SCENE);

	add_panel("+gpiolcd,refresh-ms=5");
	EXPECT_EQ(1, log_count("gpiolcd,refresh-ms must be 0, or 100 to 3600000"));
}

TEST_F(lcd, with_the_flag_a_pass_rewrites_only_what_is_wrong)
{
	struct display *lcd = stage("size=20x4 " FLAG, QUICK);
	unsigned int before = look(lcd)->counts.data_writes;

	await_pass(lcd);
	EXPECT_EQ(before, look(lcd)->counts.data_writes);

	inject(lcd, "ddram 0 0x67 0x21");
	inject(lcd, "cgram 0 1 0x1f");
	await_pass(lcd);
	EXPECT_GLASS(lcd, SCENE);
	EXPECT_PIXELS(lcd, 4, heart);
	EXPECT_EQ(before + 2, lcd->state.counts.data_writes);
	EXPECT_SAYS("lcdctl info", 0, "repairs        1\ntimeouts       0\nerrors         0\n");
}

/* With the cursor hidden, and shown where the counter reads the same after a slip or reset. */
TEST_F_TIMEOUT(lcd, with_the_flag_a_write_repairs_what_happened_before_it, 300)
{
	static const char * const cursors[] = { "", "\033[?25h\033[H", "\033[?25h\033[2;5H" };
	unsigned int bus, i, nibble;

	for (bus = 4; bus <= 8; bus += 4) {
		struct display *lcd = stage(format("bus=%u " FLAG, bus), NEVER);

		for (i = 0; i < ARRAY_SIZE(cursors); i++) {
			for (nibble = bus == 4 ? 0 : 16; nibble <= 16; nibble++) {
				put(lcd, format("\033[2;1Htwo%s", cursors[i]));
				inject(lcd, nibble < 16 ? format("strobe 0 0 %u", nibble << 4) :
							  "power");
				sleep_ms(20);
				put(lcd, "\033[2;1HTWO");
				ASSERT_STREQ("one <00><07>|TWO", glass(lcd))
					TH_LOG("bus %u, cursor %u, nibble %u", bus, i, nibble);
				EXPECT_PIXELS(lcd, 4, heart);
			}
		}
		EXPECT_NE(0, counter(lcd, "repairs"));
		excuse_breaches(lcd);
	}
	EXPECT_EQ(0, log_count("using timed waits"));
}

/* Returns the strobe after which @fault left the glass wrong, or 0. */
static unsigned int strike_each_strobe(const char *wiring, const char *fault, const char *start)
{
	struct display *lcd = attach(format("%s " FLAG NEVER, wiring));
	unsigned int after;

	/* Each character takes at least a poll and a write. */
	for (after = 1; after < 15 * (strstr(wiring, "bus=8") ? 2 : 4); after++) {
		const char *text = after % 2 ? "abcdefghijklmno" : "ABCDEFGHIJKLMNO";

		inject(lcd, format("after %u %s", after, fault));
		put(lcd, format("\f%s%s", start, text));
		if (strcmp(glass(lcd), format("%s%s", start, text)) || lcd->state.pending_fault)
			return after;
	}

	excuse_breaches(lcd);
	return 0;
}

TEST_F_TIMEOUT(lcd, with_the_flag_a_write_repairs_what_happens_during_it, 300)
{
	EXPECT_EQ(0, strike_each_strobe("bus=4", "power", ""));
	EXPECT_EQ(0, strike_each_strobe("bus=8", "power", ""));
	/* A slip that begins while the counter is 00 is left to the periodic pass. */
	EXPECT_EQ(0, strike_each_strobe("bus=4", "lose 0", " "));
}

TEST_F_TIMEOUT(lcd, a_stuck_flag_is_given_up_once_and_tried_again, 300)
{
	struct display *lcd = stage(FLAG, QUICK);
	long long start = now();
	unsigned int rises;

	inject(lcd, "stick 0 0x80");
	put(lcd, "\fstuck");
	EXPECT_LT(now() - start, 500 * MS);
	EXPECT_GLASS(lcd, "stuck");

	rises = lcd->state.counts.rw_rises;
	put(lcd, " still");
	EXPECT_EQ(rises, look(lcd)->counts.rw_rises);
	EXPECT_EQ(3, counter(lcd, "timeouts"));

	sleep_ms(35000);
	EXPECT_GLASS(lcd, "stuck still");
	EXPECT_EQ(6, counter(lcd, "timeouts"));
	EXPECT_EQ(1, log_count("the busy flag never clears: check DB7"));

	inject(lcd, "stick 0 0");
	sleep_ms(12000);
	EXPECT_EQ(1, log_count("the busy flag works again"));
	EXPECT_EQ(2, log_count(lcd->device));
}

TEST_F_TIMEOUT(lcd, a_backpack_that_is_plugged_in_again_gets_the_screen_back, 300)
{
	static const char * const backpacks[] = {
		"i2c backlight", "i2c backlight " FLAG, "backpack", "backpack " FLAG,
	};
	unsigned int i, n;

	for (i = 0; i < ARRAY_SIZE(backpacks); i++) {
		struct display *lcd = stage(backpacks[i], QUICK);

		log_mark();
		ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 0));
		inject(lcd, "unplug");
		sleep_ms(PERIOD);
		for (n = 0; n < 10; n++) {
			EXPECT_EQ(-1, write(lcd->fd, &"0123456789"[n], 1));
			EXPECT_EQ(EIO, errno);
			sleep_ms(1500);
		}
		EXPECT_SAYS("lcdctl print -c 0 o", 1, "does not answer");
		EXPECT_GE(counter(lcd, "errors"), 10);

		inject(lcd, "plug");
		sleep_ms(2000);
		EXPECT_GLASS(lcd, SCENE "0123456789");
		EXPECT_PIXELS(lcd, 4, heart);
		EXPECT_EQ(0, lcd->state.backlight);
		EXPECT_EQ(1, log_count("cannot reach the panel"));
		EXPECT_EQ(1, log_count("the panel is back"));
		EXPECT_EQ(1, counter(lcd, "repairs"));
		excuse_breaches(lcd);
		detach_all();
	}
}

TEST_F(lcd, a_panel_that_is_known_to_be_gone_is_retried_without_a_period)
{
	struct display *lcd = stage("i2c", NEVER);

	inject(lcd, "unplug");
	EXPECT_EQ(EIO, call(lcd->fd, GPIOLCD_REINIT, NULL));
	sleep_ms(5000);
	inject(lcd, "plug");
	sleep_ms(2000);
	EXPECT_GLASS(lcd, SCENE);
	excuse_breaches(lcd);
}

/* How many transfers are tried in @seconds, while a clock writes once in each. */
static unsigned int tries_in(struct display *lcd, unsigned int seconds)
{
	unsigned int before = look(lcd)->counts.transfers;
	long long end = now() + seconds * 1000 * MS;

	while (now() < end) {
		try_store(lcd->node, "tick");
		sleep_ms(1000);
	}

	return look(lcd)->counts.transfers - before;
}

TEST_F_TIMEOUT(lcd, a_bus_that_is_held_low_is_tried_ever_more_rarely, 600)
{
	struct display *lcd = attach("backpack");

	inject(lcd, "hold 1");
	EXPECT_LE(tries_in(lcd, 70), 8);
	EXPECT_EQ(2, tries_in(lcd, 125));
	EXPECT_EQ(EIO, try_store(lcd->node, "kept"));
	EXPECT_EQ(1, log_count("cannot reach the panel"));

	inject(lcd, "hold 0");
	sleep_ms(66000);
	EXPECT_GLASS(lcd, "kept");

	inject(lcd, "hold 1");
	tries_in(lcd, 10);
	inject(lcd, "hold 0");
	EXPECT_EQ(0, call(lcd->fd, GPIOLCD_REINIT, NULL));
	EXPECT_GLASS(lcd, "tick");
}

TEST_F(lcd, a_board_that_does_not_answer_is_tried_every_second)
{
	struct display *lcd = attach("backpack");
	unsigned int before;

	inject(lcd, "unplug");
	EXPECT_EQ(EIO, try_store(lcd->node, "x"));
	sleep_ms(10000);
	before = look(lcd)->counts.transfers;
	sleep_ms(10000);
	EXPECT_GE(look(lcd)->counts.transfers - before, 9);
}

TEST_HARNESS_MAIN
