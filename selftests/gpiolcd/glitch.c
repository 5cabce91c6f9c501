// SPDX-License-Identifier: GPL-2.0
/* An I2C bus that fails in the ways that real ones do. One glitch must never reach a program. */

#include "fixture.h"

#define NO_REPAIR	"+gpiolcd,refresh-ms=0"

static const char * const boards[] = {
	"backpack", "backpack " FLAG, "backpack smbus=33", "mcp23008", "mcp23008 widehk " FLAG,
	"aip31068", "st7032", "st7032 i2c-khz=400",
};

static const char * const lights[] = {
	"backpack", "mcp23008", "aip31068 rgb=0x62", "aip31068 light=sn3193",
	"aip31068 light=sgm31323", "aip31068 light=dfrobot-rgb2", "aip31068 light=pca9633",
};

static bool lit(struct display *lcd)
{
	return look(lcd)->backlight || lcd->state.color;
}

/* Strikes each byte of a write in turn. Returns how many there were, or 0 if one did harm. */
static unsigned int strike_each_byte(struct display *lcd, const char *fault)
{
	static const char * const pages[][2] = { { "\fab\nc", "ab|c" }, { "\fX\nYZ", "X|YZ" } };
	unsigned int byte, errors = counter(lcd, "errors");

	inject(lcd, "nack 0 0");
	put(lcd, pages[0][0]);

	for (byte = 1;; byte++) {
		const char * const *page = pages[byte % 2];

		inject(lcd, format(fault, byte));
		if (write(lcd->fd, page[0], strlen(page[0])) < 0 || strcmp(glass(lcd), page[1]))
			break;
		if (lcd->state.pending_fault)
			return byte - 1;
		if (counter(lcd, "errors") != errors + byte)
			break;
	}

	printf("# byte %u: '%s', %u errors\n", byte, glass(lcd), counter(lcd, "errors") - errors);
	return 0;
}

TEST_F_TIMEOUT(lcd, a_glitch_at_any_byte_of_a_write_is_mended_and_counted, 900)
{
	static const char * const faults[] = { "nack %u 0", "nack %u 1", "arbitration %u" };
	unsigned int i, fault;

	for (i = 0; i < ARRAY_SIZE(boards); i += getenv("BRIEF") ? 3 : 1) {
		struct display *lcd = attach(format("%s size=8x2 " NO_REPAIR, boards[i]));
		/* The I2C core may repeat a register's transfer itself, and we count nothing. */
		bool only_runs = !strstr(boards[i], "mcp") && !strstr(boards[i], FLAG);

		for (fault = 0; fault < ARRAY_SIZE(faults) - !only_runs; fault++)
			EXPECT_GE(strike_each_byte(lcd, faults[fault]), 8)
				TH_LOG("%s, %s", boards[i], faults[fault]);
		EXPECT_EQ(0, detach_all()) TH_LOG("%s", boards[i]);
	}
	EXPECT_EQ(0, log_count("cannot reach"));
}

TEST_F_TIMEOUT(lcd, a_glitch_during_an_initialisation_is_mended, 900)
{
	static const char * const some[] = { "backpack", "mcp23008", "st7032" };
	unsigned int i, byte;

	for (i = 0; i < ARRAY_SIZE(some); i++) {
		struct display *lcd = attach(format("%s size=8x1 " NO_REPAIR, some[i]));

		put(lcd, "ok");
		for (byte = 1; !look(lcd)->pending_fault; byte += getenv("BRIEF") ? 7 : 1) {
			inject(lcd, format("nack %u 0", byte));
			ASSERT_EQ(0, call(lcd->fd, GPIOLCD_REINIT, NULL));
			ASSERT_STREQ("ok", glass(lcd));
		}
		EXPECT_GT(byte, 20);
	}
}

TEST_F_TIMEOUT(lcd, a_glitch_at_any_byte_for_a_light_is_mended, 300)
{
	unsigned int i, byte;

	for (i = 0; i < ARRAY_SIZE(lights); i++) {
		struct display *lcd = attach(format("%s " NO_REPAIR, lights[i]));

		for (byte = 1; !look(lcd)->pending_fault; byte++) {
			ASSERT_EQ(byte - 1, counter(lcd, "errors")) TH_LOG("%s", lights[i]);
			inject(lcd, format("nack %u 0", byte));
			ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, byte % 2 ? 0 : 255));
			ASSERT_EQ(!(byte % 2), lit(lcd)) TH_LOG("%s, byte %u", lights[i], byte);
		}
		EXPECT_GT(byte, 2);
	}
}

TEST_F(lcd, a_glitch_does_not_fail_a_read_of_the_chip)
{
	struct display *lcd = attach("backpack " FLAG);
	struct gpiolcd_ram ram = { .length = 2 };

	put(lcd, "hi");
	inject(lcd, "nack 9 0");
	EXPECT_EQ(0, call(lcd->fd, GPIOLCD_READ_DDRAM, &ram));
	EXPECT_STREQ("hi", (char *)ram.data);
	inject(lcd, "nack 2 0");
	EXPECT_EQ(0, call(lcd->fd, GPIOLCD_READ_STATUS, &(struct gpiolcd_status){}));
	EXPECT_EQ(2, counter(lcd, "errors"));
}

TEST_F(lcd, a_board_that_is_unplugged_gives_eio_within_a_quarter_second)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(boards); i++) {
		struct display *lcd = attach(boards[i]);
		int quick = must_open(lcd->node, O_WRONLY | O_NONBLOCK);
		long long start = now();

		inject(lcd, "unplug");
		EXPECT_EQ(EIO, try_store(lcd->node, "x"));
		EXPECT_LT(now() - start, 250 * MS) TH_LOG("%s", boards[i]);
		EXPECT_GT(now() - start, 100 * MS);
		EXPECT_EQ(1, write(quick, "y", 1));
		close(quick);
		detach_all();
	}
}

TEST_F(lcd, a_dip_in_the_power_is_mended_within_the_write)
{
	struct display *lcd = attach("aip31068 light=sn3193 " NO_REPAIR);

	inject(lcd, "unplug");
	if (!fork()) {
		sleep_ms(20);
		inject(lcd, "plug");
		_exit(0);
	}
	EXPECT_EQ(0, try_store(lcd->node, "one\ntwo"));
	EXPECT_GLASS(lcd, "one|two");
	EXPECT_TRUE(lit(lcd));
}

TEST_F_TIMEOUT(lcd, slow_tries_grow_rare_whatever_their_errno, 600)
{
	struct display *lcd = attach("backpack");
	unsigned int before = look(lcd)->counts.transfers, second;

	inject(lcd, "hold 2");
	for (second = 0; second < 70; second++) {
		EXPECT_EQ(EIO, try_store(lcd->node, "tick"));
		sleep_ms(1000);
	}
	EXPECT_LE(look(lcd)->counts.transfers - before, 8);
}

TEST_F(lcd, a_held_bus_ends_the_update_of_a_panel_on_an_expanders_gpios)
{
	struct display *lcd = attach("i2c " NO_REPAIR);
	long long start = now();

	inject(lcd, "hold 1");
	EXPECT_EQ(EIO, try_store(lcd->node, "a whole row of it"));
	EXPECT_LT(now() - start, 2500 * MS);
	inject(lcd, "hold 0");
	sleep_ms(3000);
	EXPECT_GLASS(lcd, "a whole row of i|t");
	excuse_breaches(lcd);
}

TEST_F_TIMEOUT(lcd, the_backlight_is_back_as_soon_as_the_text_is, 120)
{
	struct display *lcd = attach("backpack " NO_REPAIR);

	inject(lcd, "hold 1");
	EXPECT_EQ(EIO, call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 0));
	sleep_ms(13000);
	inject(lcd, "hold 0");
	put(lcd, "back");
	EXPECT_EQ(0, call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 0));
	EXPECT_FALSE(lit(lcd));
}

TEST_F(lcd, an_rgb_chip_that_lost_power_is_lit_by_the_next_repair)
{
	struct display *lcd = attach("aip31068 rgb=0x60 +gpiolcd,refresh-ms=1000");

	ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_SET_COLOR, 0xff8020));
	inject(lcd, "plug");
	EXPECT_EQ(0, look(lcd)->color);
	sleep_ms(1500);
	EXPECT_EQ(0xff8020, look(lcd)->color);

	/* As if it had been absent at boot. */
	inject(lcd, "unplug");
	unbind(lcd);
	store(format("%s/bind", lcd->driver), lcd->device);
	sleep_ms(3000);
	inject(lcd, "plug");
	sleep_ms(2500);
	EXPECT_EQ(0xffffff, look(lcd)->color);
	excuse_breaches(lcd);
}

TEST_F_TIMEOUT(lcd, a_cp2112_has_its_panel_back_as_soon_as_other_adapters, 300)
{
	struct display *lcd = attach("backpack cp2112");

	put(lcd, "here");
	inject(lcd, "unplug");
	sleep_ms(75000);
	inject(lcd, "plug");
	sleep_ms(2000);
	EXPECT_GLASS(lcd, "here");
	excuse_breaches(lcd);
}

TEST_F(lcd, a_cp2112_is_sent_no_message_that_it_refuses)
{
	struct display *lcd = attach("backpack cp2112 size=20x4 +gpiolcd,delay-percent=70");

	put(lcd, "0123456789abcdefghij");
	EXPECT_GLASS(lcd, "0123456789abcdefghij");
	EXPECT_EQ(0, counter(lcd, "errors"));
}

TEST_HARNESS_MAIN
