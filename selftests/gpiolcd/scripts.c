// SPDX-License-Identifier: GPL-2.0
/* What scripts do with lcdctl: readings, long text, alerts, and glyphs from elsewhere. */

#include "fixture.h"

TEST_F(lcd, a_negative_number_is_text)
{
	static const char * const cases[][2] = {
		{ "-r 1 -18.5°C", "|-18.5<df>C" }, { "Temp -5 C", "Temp -5 C" }, { "-.3", "-.3" },
		{ "--:--", "--:--" }, { "-5 --right", "              -5" }, { "---", "---" },
		{ "-- -r 1", "-r 1" },
	};
	struct display *lcd = attach("");
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		RUN(format("lcdctl print %s", cases[i][0]));
		EXPECT_GLASS(lcd, cases[i][1]);
	}
	RUN("lcdctl big -3.5");
	EXPECT_STREQ("▂▂▂ ⚌⚌█ █⚌⚌     |    ▂▂█.▂▂█     |",
		     read_back(lcd));
}

TEST_F(lcd, a_field_leaves_no_stale_digit)
{
	struct display *lcd = attach("");

	RUN("lcdctl print 'Fan     rpm'; lcdctl print -r 0 -c 4 -w 3 100");
	RUN("lcdctl print -r 0 -c 4 -w 3 99");
	EXPECT_GLASS(lcd, "Fan 99  rpm");
	RUN("lcdctl print -r 0 -c 4 -w 3 --right 7°");
	EXPECT_GLASS(lcd, "Fan  7<df> rpm");
	RUN("lcdctl print -c 4 -w 3 12345; lcdctl print -r 1 -w 5 --centre ä");
	EXPECT_GLASS(lcd, "Fan 123 rpm|  <e1>");
	RUN("lcdctl clear -r 0 -c 4 -w 2");
	EXPECT_GLASS(lcd, "Fan   3 rpm|  <e1>");
	RUN("lcdctl print -c 2 -w 1 --height 2 x");
	EXPECT_GLASS(lcd, "Fax   3 rpm");

	RUN("lcdctl print -c 12 rpm; lcdctl big -w 11 100; lcdctl big -w 11 --right 1");
	EXPECT_STREQ("          █ rpm |          █     |", read_back(lcd));
}

TEST_F(lcd, wrap_breaks_at_spaces_and_counts_cells)
{
	static const char * const cases[][2] = {
		{ "Garage door is still open", "Garage door is|still open" },
		{ "'0123456789abcdef   next'", "0123456789abcdef|next" },
		{ "0123456789abcdefghi j", "0123456789abcdef|ghi j" },
		{ "äöü äöü äöü äöü ä",
		  "<e1><ef><f5> <e1><ef><f5> <e1><ef><f5> <e1><ef><f5>|<e1>" },
		{ "--right Garage door is still open", "  Garage door is|      still open" },
		{ "--keep-start the first row is the second one and more",
		  "the first row is|the second one" },
		{ "-c 3 -w 7 --height 2 one two three", "theone tworow is|thethree   one" },
	};
	struct display *lcd = attach("");
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		RUN(format("lcdctl print --wrap %s", cases[i][0]));
		EXPECT_GLASS(lcd, cases[i][1]);
	}
}

/* The command runs on while the test looks. */
#define START(command)	RUN("(" command ") >/dev/null 2>&1 & :")

TEST_F(lcd, pages_come_a_screenful_at_a_time)
{
	struct display *lcd = attach("size=8x2");

	START("lcdctl print --pages --wrap -i 1000 first page and then the end");
	sleep_ms(500);
	EXPECT_GLASS(lcd, "first|page and");
	sleep_ms(1000);
	EXPECT_GLASS(lcd, "then the|end");

	RUN("printf 'a\\nb\\nc\\n' | lcdctl print --pages -i 10 -n 2 -c 1");
	EXPECT_GLASS(lcd, "tc|e");
}

TEST_F(lcd, timed_text_covers_what_it_would_change_and_then_goes)
{
	static const char * const cases[][2] = {
		{ "print Door", "Door" },
		{ "print -r 1 --right Door", "Pump ON.|    Door" },
		{ "print -r 1 -c 2 ab", "Pump ON.|01ab4567" },
		{ "print -c 1 -w 3 --right a", "P  a ON.|01234567" },
		{ "print -c 1 ''", "Pump ON.|01234567" },
		{ "bar -r 1 -c 4 50", "Pump ON.|0123<ff><ff>" },
		{ "big -c 5 1", "Pump   <ff>|01234  <ff>" },
		{ "marquee -r 1 -i 5000 long title", "Pump ON.|long tit" },
	};
	struct display *lcd = attach("size=8x2");
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		store(lcd->node, "Pump off");
		RUN(format("lcdctl %s --for 1.5 & :", cases[i][0]));
		sleep_ms(500);
		store(lcd->node, "Pump ON.01234567");
		sleep_ms(800);
		EXPECT_GLASS(lcd, cases[i][1]);
		sleep_ms(500);
		EXPECT_GLASS(lcd, "Pump ON.|01234567");
	}
}

TEST_F(lcd, an_urgent_alert_blinks_in_front_of_a_later_one)
{
	struct display *lcd = attach("");
	unsigned int half;

	START("lcdctl print --for 2 --blink --priority 9 -r 0 FIRE");
	sleep_ms(100);
	START("lcdctl print --for 3 'Door is open and the cat is out'");
	sleep_ms(200);
	for (half = 0; half < 4; half++) {
		EXPECT_GLASS(lcd, half % 2 ? "| the cat is out" : "FIRE| the cat is out");
		sleep_ms(500);
	}
	EXPECT_GLASS(lcd, "Door is open and| the cat is out");
	sleep_ms(1000);
	EXPECT_GLASS(lcd, "");
}

TEST_F(lcd, run_gives_a_program_a_window)
{
	struct display *lcd = attach("size=8x2");

	put(lcd, "mine\nbehind");
	START("lcdctl run -r 1 -c 1 sh -c 'echo a long line $LINES $COLUMNS; sleep 1'");
	sleep_ms(500);
	EXPECT_GLASS(lcd, "mine|b7");
	sleep_ms(1000);
	EXPECT_GLASS(lcd, "mine|behind");
}

TEST_F(lcd, a_marquee_rests_at_its_start)
{
	struct display *lcd = attach("size=8x2");

	START("lcdctl marquee --pause 2000 -i 100 -n 1 Blue Monday");
	sleep_ms(1900);
	EXPECT_GLASS(lcd, "Blue Mon");
	sleep_ms(190);
	EXPECT_GLASS(lcd, "lue Mond");
	sleep_ms(2000);
	EXPECT_GLASS(lcd, "Blue Mon");
}

TEST_F(lcd, a_marquee_follows_a_player)
{
	struct display *lcd = attach("size=8x2");

	START("(echo Blue Monday; sleep 1; echo Blue Monday; sleep 1; printf Cere; sleep 1\n"
	      "echo mony; sleep 1; echo True Faith; sleep 1) |\n"
	      "lcdctl marquee --follow --still -i 400");
	sleep_ms(600);
	EXPECT_GLASS(lcd, "lue Mond");
	sleep_ms(1000);
	EXPECT_GLASS(lcd, "e Monday");
	sleep_ms(2200);
	EXPECT_GLASS(lcd, "Ceremony");
	sleep_ms(800);
	EXPECT_GLASS(lcd, "rue Fait");
	sleep_ms(1500);
	EXPECT_GLASS(lcd, "True Fai");
}

static unsigned int occurrences(const char *text, char ch)
{
	unsigned int count = 0;

	while (*text)
		count += *text++ == ch;
	return count;
}

TEST_F(lcd, big_digits_have_seconds_units_and_a_colon_that_blinks)
{
	struct display *lcd = attach(""), *large = attach("size=20x4");

	RUN("lcdctl big 12_34");
	EXPECT_STREQ("  █ ⚌⚌█ ⚌⚌█ █▂█ |  █ █▂▂ ▂▂█   █ |",
		     read_back(lcd));
	RUN("lcdctl big 1°C%");
	EXPECT_STREQ("  █ █⚌█ █▔▔     |  █     █▂▂ %   |", read_back(lcd));

	/* Every digit, and so every picture, has a slot at once. */
	RUN("lcdctl big 0123456789:");
	EXPECT_STREQ("⊓⎹⊐⊐⊔⊏⊏⊓▯▯·     |⊔⎹⌊⌋⎹⌋⊔⎹⊔⌋·     |",
		     read_back(lcd));
	EXPECT_EQ(22, occurrences(glass(lcd), '<'));

	RUN(format("lcdctl -d %s big 12:34:56", large->node));
	EXPECT_STREQ(format("%s%s%s%s",
			    " ▐ ▀▜ ▀▜ ▌▐ ▛▀ ▛▀   |",
			    " ▐ ▄▟·▄▟ ▙▟·▙▄ ▙▄   |",
			    " ▐ ▌ · ▐  ▐· ▐ ▌▐   |",
			    " ▐ ▙▄ ▄▟  ▐ ▄▟ ▙▟   |"), read_back(large));
	EXPECT_EQ(NULL, strpbrk(glass(large), "#_-"));
}

TEST_F(lcd, readings_that_overshoot_and_capitals_are_taken)
{
	struct display *lcd = attach("size=4x2 backlight +gpiolcd,backlight-off");

	RUN("lcdctl print 12345678; lcdctl bar 100.4; lcdctl bar -r 1 -1; lcdctl backlight ON");
	EXPECT_GLASS(lcd, "<ff><ff><ff><ff>");
	EXPECT_EQ(255, lcd->state.backlight);
}

TEST_F(lcd, a_glyph_is_taken_in_the_forms_that_people_paste)
{
	static const char * const forms[] = {
		"0b00000,0b01010,0b11111,0b11111,0b01110,0b00100",
		"B00000, B01010, B11111, B11111, B01110, B00100",
		"00000 01010 11111 11111 01110 00100",
		"0b00000000 0b00001010 0b00011111 0b00011111 0b00001110 0b00000100",
		"{0x00,0x0A,0x1F,0x1F,0x0E,0x04,0x00,0x00}",
		"[0x0, 0xa, 0x1f, 0x1f, 0xe, 0x4]",
		"uint8_t heart[8] = {0,10,31,31,14,4,0,0};",
		"// a heart (small)\nbyte heart[] = {\n B00000, // x=1 }\n B01010, /* ) */\n"
		" B11111, B11111, B01110, B00100,\n};\nlcd.createChar(0, heart);",
		"heart = bytearray([  # ♥ [2]\n 0b0, 0b1010, 0b11111, 0b11111, 0b1110, 0b100])",
		"cc.char_1_data = [\"00000\", \"01010\", \"11111\", \"11111\", \"01110\", \"00100\"]",
	};
	static const __u8 hex[8] = { 0x0b, 0x01, 0x10 };
	struct display *lcd = attach("");
	unsigned int i;

	put(lcd, "\1");
	for (i = 0; i < ARRAY_SIZE(forms); i++) {
		RUN("lcdctl glyph 1 0b0110");
		EXPECT_PIXELS(lcd, 0, hex);
		RUN(format("lcdctl glyph 1 '%s'", forms[i]));
		EXPECT_PIXELS(lcd, 0, heart) TH_LOG("%s", forms[i]);
	}

	EXPECT_SAYS("lcdctl glyph 1 '[[1, 2], [3, 4]]'", 2, "one at a time");
	EXPECT_SAYS("lcdctl glyph 1 '{1, 2'", 2, "no closing bracket");
	EXPECT_SAYS("lcdctl glyph 1 0b100000000", 2, "go up to 1f");
	EXPECT_PIXELS(lcd, 0, heart);
}

TEST_F(lcd, glyphs_that_a_program_has_left_are_counted_and_freed)
{
	struct display *lcd = attach("");

	RUN("for n in 0 1 2 3 4 5 6 7; do lcdctl glyph $n 1f; done; lcdctl big 2");
	EXPECT_GLASS(lcd, "==<ff>|<ff>__");
	EXPECT_SAYS("lcdctl info", 0, "user_glyphs    8");
	EXPECT_NE(-1, shell("lcdctl doctor --quick"));
	EXPECT_NE(NULL, strstr(shell_output(), "taken 8 of the 8 glyph slots"));
	EXPECT_SAYS("lcdctl glyph --release; lcdctl info", 0, "user_glyphs    0");
	EXPECT_EQ(NULL, strpbrk(glass(lcd), "=_"));
}

TEST_HARNESS_MAIN
