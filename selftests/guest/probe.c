// SPDX-License-Identifier: GPL-2.0
/* Binding: what is refused, what the chip may have been left in, and numbering. */

#include "fixture.h"

TEST_F(lcd, a_wrong_property_is_named_once_with_what_it_accepts)
{
	static const char * const cases[][2] = {
		{ "data-lines=0", "data-gpios must have 4 or 8 lines, not 0" },
		{ "data-lines=5", "data-gpios must have 4 or 8 lines, not 5" },
		{ "rs-lines=0", "rs-gpios must have 1 line, not 0" },
		{ "enable-lines=0", "enable-gpios must have 1 or 2 lines, not 0" },
		{ "enable-lines=3", "enable-gpios must have 1 or 2 lines, not 3" },
		{ "enable-lines=2", "enable-gpios must have 1 line unless" },
		{ "-display-width-chars", "display-width-chars must be 1 to 40" },
		{ "+display-width-chars=41", "display-width-chars must be 1 to 40" },
		{ "+display-height-chars=3", "display-height-chars must be 1, 2 or 4" },
		{ "size=40x4", "display-width-chars must be 1 to 20 for four rows" },
		{ "size=26x4 family=ks0073", "display-width-chars must be 1 to 24" },
		{ "size=20x4 +internal-buffer-width=16", "internal-buffer-width must be from" },
		{ "+gpiolcd,split-row", "gpiolcd,split-row needs one row of an even width" },
		{ "+gpiolcd,font-5x10", "gpiolcd,font-5x10 needs one row" },
		{ "+gpiolcd,controller=x", "gpiolcd,controller must be hd44780, ks0073 or ws0010" },
		{ "+gpiolcd,rom=a01", "gpiolcd,rom must be a00, a02 or cyrillic" },
		{ "family=ws0010 rom=a02", "gpiolcd,rom must be a00 or cyrillic" },
		{ "+gpiolcd,delay-percent=0", "gpiolcd,delay-percent must be 10 to 1000" },
		{ "rw-lines=0 " FLAG, "gpiolcd,busy-flag needs rw-gpios" },
		{ "+gpiolcd,id=32", "gpiolcd,id must be 0 to 31" },
		{ "+gpiolcd,boot-text", "gpiolcd,boot-text must be a string" },
		{ "backpack +gpiolcd,rs-pin=8", "gpiolcd,rs-pin must be 0 to 7" },
		{ "backpack +gpiolcd,rs-pin=4", "gpiolcd,rs-pin is 4, and that pin is taken" },
		{ "backpack +gpiolcd,data-pins=1", "gpiolcd,data-pins must be four numbers" },
		{ "backpack size=40x4", "display-width-chars must be 1 to 20 for four rows" },
		{ "+gpiolcd,shutdown-text", "gpiolcd,shutdown-text must be a string" },
		{ "+gpiolcd,backlight-off", "gpiolcd,backlight-off needs a backlight" },
		{ "+gpiolcd,backlight-timeout-ms=1", "backlight-timeout-ms needs a backlight" },
		{ "+gpiolcd,backlight-timeout-ms=86400001", "timeout-ms must be 0 to 86400000" },
		{ "+gpiolcd,rom=st7032", "gpiolcd,rom must be a00, a02 or cyrillic" },
		{ "aip31068 +gpiolcd,contrast=1", "gpiolcd,contrast needs an st7032" },
		{ "aip31068 +gpiolcd,supply-5v", "gpiolcd,supply-5v needs an st7032" },
		{ "aip31068 " FLAG, "gpiolcd,busy-flag needs a chip that can be read" },
		{ "aip31068 +gpiolcd,controller=ws0010", "gpiolcd,controller cannot be chosen" },
		{ "aip31068 smbus=1", "the I2C adapter cannot send" },
		{ "aip31068 max-write=1", "the I2C adapter cannot send two bytes" },
		{ "st7032 +gpiolcd,contrast=64", "gpiolcd,contrast must be 0 to 63" },
		{ "st7032 +gpiolcd,rom=a00", "gpiolcd,rom cannot be chosen on an st7032" },
		{ "st7032 size=20x4", "display-height-chars must be 1 or 2 on an st7032" },
		{ "st7032 size=8x1 tall", "gpiolcd,font-5x10 needs another chip" },
		{ "backlight +pwms=1", "give backlight-gpios or pwms, not both" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		log_mark();
		add_panel(cases[i][0]);
		EXPECT_EQ(1, log_count(cases[i][1]))
			TH_LOG("with %s", cases[i][0]);
		EXPECT_EQ(1, log_count(": error -"));
		EXPECT_FALSE(exists("/dev/lcd0"));
		detach_all();
	}
}

TEST_F(lcd, the_probe_does_not_wait_for_the_handshake)
{
	struct display *lcd = add_panel("+gpiolcd,boot-text=Starting");

	ASSERT_TRUE(exists("/dev/lcd0"));
	EXPECT_GLASS(lcd, "");
	sleep_ms(200);
	EXPECT_GLASS(lcd, "Starting");
}

TEST_F(lcd, the_first_write_shows_whatever_state_the_chip_was_in)
{
	struct display *lcd = attach("khz=190");
	int nibble;

	/* In 4-bit mode; half-way through a byte, by its first nibble; in 8-bit mode. */
	for (nibble = -1; nibble <= 16; nibble++) {
		unbind(lcd);
		sleep_ms(5);
		if (nibble == 16)
			inject(lcd, "power");
		else if (nibble >= 0)
			inject(lcd, format("strobe 0 0 %d", nibble << 4));
		rebind(lcd);
		put(lcd, format("A%d\nB", nibble));
		EXPECT_GLASS(lcd, format("A%d|B", nibble));
	}

	/* Any handshake completes the half byte, perhaps to an address that does not exist. */
	lcd->excused[SIM_NO_SUCH_ADDRESS] = lcd->state.counts.breaches[SIM_NO_SUCH_ADDRESS];
}

TEST_F(lcd, every_kind_of_gpio_wiring_shows_text_and_keeps_rw_low)
{
	static const char * const wirings[] = {
		"", "floating", "bus=8", "rw-lines=0", "sleeping", "bus=8 sleeping", "posted",
		"bus=8 posted", "khz=190", "khz=350", "together",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(wirings); i++) {
		struct display *lcd = attach(wirings[i]);

		put(lcd, "Hello,\nworld");
		EXPECT_GLASS(lcd, "Hello,|world");
		EXPECT_EQ(0, lcd->state.counts.rw_rises);
	}
}

TEST_F(lcd, the_simulator_catches_too_short_a_wait)
{
	/* The chip is slow enough for the debug kernel to outrun it. */
	struct display *lcd = attach("exec-us=600 +gpiolcd,delay-percent=1000");

	store(attribute(lcd, "delay_percent"), "300");
	put(lcd, "0123456789");
	EXPECT_STRNE("0123456789", glass(lcd));
	EXPECT_GT(lcd->state.counts.breaches[SIM_WHILE_BUSY], 0);
	excuse_breaches(lcd);

	store(attribute(lcd, "delay_percent"), "1000\n");
	EXPECT_GLASS(lcd, "0123456789");
	EXPECT_EQ(EINVAL, try_store(attribute(lcd, "delay_percent"), "9"));
	EXPECT_EQ(EINVAL, try_store(attribute(lcd, "delay_percent"), "slow"));
	EXPECT_STREQ("1000\n", slurp(attribute(lcd, "delay_percent")));
}

TEST_F(lcd, there_are_32_displays_and_no_more)
{
	struct display *lcds[32];
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(lcds); i++) {
		lcds[i] = attach("");
		store(format("/dev/lcd%u", i), format("number %u", i));
	}
	for (i = 0; i < ARRAY_SIZE(lcds); i++)
		EXPECT_GLASS(lcds[i], format("number %u", i));

	add_panel("");
	EXPECT_EQ(1, log_count("no more than 32 displays"));
}

TEST_F(lcd, a_number_can_be_asked_for_once)
{
	EXPECT_STREQ("lcd7", attach("+gpiolcd,id=7")->name);
	EXPECT_STREQ("lcd0", attach("")->name);
	add_panel("+gpiolcd,id=7");
	EXPECT_EQ(1, log_count("gpiolcd,id must be unique, and lcd7 exists"));
}

TEST_F(lcd, a_file_from_before_a_rebind_stays_dead)
{
	struct display *lcd = attach("");
	int old = dup(lcd->fd);

	unbind(lcd);
	rebind(lcd);
	EXPECT_STREQ("lcd0", lcd->name);
	EXPECT_EQ(ENODEV, call(old, GPIOLCD_CLEAR, NULL));
	put(lcd, "new");
	EXPECT_GLASS(lcd, "new");
}

TEST_F(lcd, text_that_is_still_queued_stays_after_unload)
{
	struct display *lcd = attach("backlight");

	fcntl(lcd->fd, F_SETFL, O_NONBLOCK);
	put(lcd, "last words");
	close(lcd->fd);
	lcd->fd = -1;
	unload("gpiolcd");
	EXPECT_GLASS(lcd, "last words");
	EXPECT_EQ(255, lcd->state.backlight);
}

TEST_F(lcd, the_simulator_needs_no_device_tree_or_parameter)
{
	unload("gpiolcd_sim");
	load("gpiolcd-sim", "");
	load("gpiolcd", "");
	adopt(0);
	store("/dev/lcd0", "on a PC\n");
	EXPECT_NE(NULL, strstr(slurp(SIM_DIR "panel0/glass"), "┐\n│on a PC         │\n"));
}

TEST_F(lcd, a_ws0010_keeps_its_rows_over_twenty_reloads)
{
	struct display *lcd = attach("family=ws0010 rom=cyrillic");
	int i;

	for (i = 0; i < 20; i++) {
		close(lcd->fd);
		unload("gpiolcd");
		load("gpiolcd", "");
		open_node(lcd, "lcd0");
		put(lcd, "A\nB");
		EXPECT_GLASS(lcd, "A|B");
		EXPECT_EQ(0x2a, lcd->state.function);
	}
}

TEST_F_TIMEOUT(lcd, the_screen_returns_after_suspend, 300)
{
	struct display *lcds[] = {
		attach("backlight +gpiolcd,refresh-ms=0"), attach("backpack +gpiolcd,refresh-ms=0"),
		attach("i2c backlight +gpiolcd,refresh-ms=1000"),
	};
	__u64 before = look(lcds[0])->fault_at;
	unsigned int i, refreshes;

	for (i = 0; i < ARRAY_SIZE(lcds); i++) {
		define(lcds[i], 0, heart);
		put_bytes(lcds[i]->fd, "one \0é\ntwo", 11);
	}

	suspend_devices();
	EXPECT_NE(before, look(lcds[0])->fault_at);
	for (i = 0; i < ARRAY_SIZE(lcds); i++) {
		EXPECT_GLASS(lcds[i], "one <00><07>|two");
		EXPECT_PIXELS(lcds[i], 4, heart);
		EXPECT_EQ(255, lcds[i]->state.backlight);
	}

	refreshes = counter(lcds[2], "refreshes");
	sleep_ms(1500);
	EXPECT_GT(counter(lcds[2], "refreshes"), refreshes);
}

TEST_F(lcd, lcdctl_finds_a_display_by_number_name_or_path)
{
	struct display *first = attach(""), *second = attach("");

	unsetenv("LCD");
	RUN("lcdctl print default; lcdctl -d 1 print a; lcdctl -d lcd1 print -c 1 b");
	RUN("lcdctl print -c 2 c --device /dev/lcd1");
	EXPECT_GLASS(first, "default");
	EXPECT_GLASS(second, "abc");
	EXPECT_SAYS("lcdctl -d 5 clear", 1, "/dev/lcd5: no such display");
}

TEST_HARNESS_MAIN
