// SPDX-License-Identifier: GPL-2.0
/* lcdctl and the examples, run from the shell and checked on the glass. */

#include "fixture.h"

#define RUN(command)	EXPECT_SAYS(command, 0, "")

TEST_F(lcd, print_replaces_the_screen_and_wraps)
{
	struct display *lcd = attach("size=8x2");

	RUN("lcdctl print old; lcdctl print two words");
	EXPECT_GLASS(lcd, "two word|s");
	RUN("printf '1\\n2\\n12345678\\n' | lcdctl print");
	EXPECT_GLASS(lcd, "2|12345678");
	RUN("lcdctl print --centre -- -1°C");
	EXPECT_GLASS(lcd, "  -1<df>C");
	RUN("lcdctl print </dev/null");
	EXPECT_GLASS(lcd, "");
}

TEST_F(lcd, placed_text_leaves_the_rest_and_the_cursor_alone)
{
	struct display *lcd = attach("size=8x2");

	put(lcd, "aaaa\nbbbbbb\033[1;5H");
	RUN("lcdctl print -r 1 -c 2 X");
	EXPECT_GLASS(lcd, "aaaa|bbXbbb");
	RUN("lcdctl print -r 1 --right Y");
	put(lcd, "!");
	EXPECT_GLASS(lcd, "aaaa!|       Y");
	RUN("lcdctl print -c 6 cut here");
	EXPECT_GLASS(lcd, "aaaa! cu|       Y");
	RUN("lcdctl clear -r 0");
	EXPECT_GLASS(lcd, "|       Y");
	RUN("lcdctl clear");
	EXPECT_GLASS(lcd, "");
}

TEST_F(lcd, alignment_counts_cells_and_not_bytes)
{
	struct display *lcd = attach("size=8x2");

	RUN("lcdctl print --right 'a\u0308\u200b\033[1mö\nガぱヴ'");
	EXPECT_GLASS(lcd, "      <e1><ef>|  <b6><de><ca><df><b3><de>");
}

TEST_F(lcd, a_file_gives_the_same_screen_however_it_was_saved)
{
	static const char * const files[] = {
		"2°\\nä€",
		"\\357\\273\\2772°\\r\\nä€\\r\\n\\r\\n",
		"2\\260\\r\\344\\200\\r",
		"\\377\\3762\\0\\260\\0\\r\\0\\n\\0\\344\\0\\254\\040",
		"\\376\\377\\0002\\0\\260\\0\\n\\0\\344\\040\\254",
	};
	struct display *lcd = attach("size=4x2");
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(files); i++) {
		RUN(format("lcdctl clear; printf '%s' >/tmp/f; lcdctl print -f /tmp/f", files[i]));
		EXPECT_GLASS(lcd, "2<df>|<e1><07>");
	}

	RUN("printf '\\377\\376\\075\\330\\024\\335x\\0' | lcdctl print");
	EXPECT_STREQ("🔔x  |    |", read_back(lcd));
}

TEST_F(lcd, escapes_in_text_are_not_obeyed)
{
	struct display *lcd = attach("");

	put(lcd, "kept");
	RUN("lcdctl print -r 1 'a\033[2J\033c\033[Hb\033]0;title\a\f\b\033[?25h\033%@ä\033'");
	EXPECT_GLASS(lcd, "kept|ab<e1>");
	RUN("lcdctl marquee -r 1 -n 1 -i 10 '\033[H\033[2Jx\ny'");
	EXPECT_GLASS(lcd, "kept|x y");
	EXPECT_EQ(0, lcd->state.glass.cursors);
}

TEST_F(lcd, a_marquee_turns_in_its_row_only)
{
	struct display *lcd = attach("size=8x2");
	int pid;

	put(lcd, "fixed");
	pid = fork();
	if (!pid)
		_exit(shell("lcdctl marquee -r 1 -i 1000 -n 1 0123456789"));

	sleep_ms(3500);
	EXPECT_GLASS(lcd, "fixed|3456789");
	sleep_ms(5000);
	EXPECT_GLASS(lcd, "fixed|89    01");
	put(lcd, "!");
	EXPECT_EQ(0, reap(pid));
	EXPECT_GLASS(lcd, "fixed!|01234567");
}

TEST_F(lcd, a_bar_is_drawn_to_the_pixel)
{
	static const __u8 two[8] = { 0x18, 0x18, 0x18, 0x18, 0x18, 0x18, 0x18, 0x18 };
	struct display *lcd = attach("size=8x2");

	RUN("lcdctl print CPU; lcdctl bar -c 4 100%; lcdctl bar -r 1 30");
	EXPECT_GLASS(lcd, "CPU <ff><ff><ff><ff>|<ff><ff><07>");
	EXPECT_PIXELS(lcd, 10, two);
	RUN("lcdctl bar -c 4 -w 2 0");
	EXPECT_GLASS(lcd, "CPU   <ff><ff>|<ff><ff><07>");
}

TEST_F(lcd, big_digits_take_two_rows_or_four)
{
	const char *tall =
		"█▀▀ █▀█ |█▄▄ █ █ |  █ █ █ |▀▀▀▄▀▀▀ |";
	struct display *two = attach(""), *four = attach("size=8x4");

	RUN("lcdctl big 12:34");
	EXPECT_STREQ("  █ ⚌⚌█•⚌⚌█ █▂█ |  █ █▂▂•▂▂█   █ |",
		     read_back(two));
	EXPECT_EQ(NULL, strchr(glass(two), '?'));

	RUN("lcdctl -d /dev/lcd1 big 5.0");
	EXPECT_STREQ(tall, read_back(four));
}

TEST_F(lcd, cursor_and_backlight_are_set_and_told)
{
	struct display *lcd = attach("backlight");

	RUN("lcdctl cursor blink 1 3; lcdctl backlight off");
	EXPECT_EQ(19, look(lcd)->glass.cursor);
	EXPECT_EQ(1, lcd->state.glass.blink);
	EXPECT_EQ(0, lcd->state.backlight);
	EXPECT_SAYS("lcdctl cursor; lcdctl backlight", 0, "blink 1 3\n0\n");

	RUN("lcdctl cursor off; lcdctl backlight 50%");
	EXPECT_EQ(0, look(lcd)->glass.cursors);
	EXPECT_EQ(255, lcd->state.backlight);
}

TEST_F(lcd, a_glyph_is_drawn_or_given_in_hex)
{
	static const char * const ways[] = {
		"lcdctl glyph 1 ..... .#.#. '#####' '#####' .###. ..#..",
		"lcdctl glyph 1 000a1f1f0e040000",
		"lcdctl glyph 1 0x0, 0x0A, 0x1f, 1f 0e 4",
		"printf '\\357\\273\\27700\\r\\n0a\\r\\n1f1f0e04\\r\\n' | lcdctl glyph 1 -f -",
	};
	struct display *lcd = attach("");
	unsigned int i;

	put(lcd, "\1");
	for (i = 0; i < ARRAY_SIZE(ways); i++) {
		RUN("lcdctl glyph 1 --release");
		EXPECT_GLASS(lcd, "");
		RUN(ways[i]);
		EXPECT_PIXELS(lcd, 0, heart);
	}
	EXPECT_SAYS("lcdctl glyph 1", 0, ".....\n.#.#.\n#####\n#####\n.###.\n..#..\n");
}

TEST_F(lcd, show_draws_the_screen_and_follows_it)
{
	struct display *lcd = attach("size=4x1");

	put(lcd, "é\2x");
	EXPECT_SAYS("lcdctl show", 0, "┌────┐\n│é₂x │\n└────┘\n");
	EXPECT_SAYS("lcdctl show --watch & sleep 1; echo new >/dev/lcd0; sleep 1; kill $!", 0,
		    "│é₂x │\n└────┘\n┌────┐\n│new │\n└────┘\n");
}

TEST_F(lcd, info_is_text_or_json)
{
	attach("size=20x4 rom=a02 " FLAG);
	EXPECT_SAYS("lcdctl info", 0, "columns        20\nrows           4\n");
	EXPECT_SAYS("lcdctl info --json", 0, "{\n  \"columns\": 20,\n  \"rows\": 4,\n");
	EXPECT_SAYS("lcdctl info --json", 0, "\"rom\": \"a02\",");
	EXPECT_SAYS("lcdctl info --json", 0, "\"busy_flag\": true,\n  \"backlight\": null,");
	EXPECT_SAYS("lcdctl --version", 0, "lcdctl 1.");
	EXPECT_SAYS("lcdctl --help", 0, "usage: lcdctl");
}

TEST_F(lcd, an_error_names_its_cause_and_changes_nothing)
{
	static const struct {
		const char *arguments;
		int status;
		const char *says;
	} errors[] = {
		{ "", 2, "no command" },
		{ "paint", 2, "no command 'paint'" },
		{ "print -5", 2, "put -- before text" },
		{ "print --json x", 2, "print takes no --json" },
		{ "print -r 2 x", 2, "has no row 2; its last is 1" },
		{ "print -c 16 x", 2, "has no column 16" },
		{ "print -r one x", 2, "the row must be a number" },
		{ "print -c 1 --right x", 2, "only one of" },
		{ "print -f /none", 1, "cannot read /none: No such file" },
		{ "print -f /tmp", 1, "Is a directory" },
		{ "print -f /dev/zero", 1, "over 1 MiB" },
		{ "print -f /init x", 2, "not both" },
		{ "bar 101", 2, "not a percentage" },
		{ "bar nan", 2, "not a percentage" },
		{ "bar -c 10 -w 7 5", 2, "there are only 6" },
		{ "bar", 2, "too few arguments" },
		{ "big 12345", 2, "19 columns wide" },
		{ "big 1a", 2, "only digits" },
		{ "big --height 4 1", 2, "needs 4 rows" },
		{ "cursor on 2 0", 2, "from 0 to 1" },
		{ "cursor fat", 2, "off, on, blink or both" },
		{ "backlight on", 1, "pin_bl" },
		{ "glyph 8 00", 2, "from 0 to 7" },
		{ "glyph 0 20", 2, "go up to 1f" },
		{ "glyph 0 .#.", 2, "neither five" },
		{ "glyph 0 0 0 0 0 0 0 0 0 0", 2, "at most 8 rows" },
		{ "glyph 0", 1, "not defined" },
		{ "-d 5 clear", 1, "/dev/lcd5: no such display" },
		{ "-d /dev/null clear", 1, "not a gpiolcd display" },
		{ "info >/dev/full", 1, "cannot write the output" },
	};
	struct display *lcd = attach("");
	unsigned int i;

	put(lcd, "kept");
	for (i = 0; i < ARRAY_SIZE(errors); i++) {
		EXPECT_SAYS(format("lcdctl %s", errors[i].arguments), errors[i].status,
			    errors[i].says);
		EXPECT_GLASS(lcd, "kept");
		EXPECT_EQ(0, lcd->state.glass.cursors);
	}
}

TEST_F(lcd, the_examples_do_what_they_say)
{
	struct display *lcd = attach("size=8x2");

	RUN("prompt");
	EXPECT_EQ(13, look(lcd)->glass.cursor);
	EXPECT_EQ(1, lcd->state.glass.blink);
	RUN("battery /dev/lcd0");
	EXPECT_GLASS(lcd, "PIN?   <01>");
	EXPECT_EQ(0x0e, lcd->state.glass.pixels[7][0]);
}

TEST_HARNESS_MAIN
