// SPDX-License-Identifier: GPL-2.0
/* lcdctl, run from the shell and checked on the glass. */

#include "fixture.h"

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

	RUN(format("lcdctl -d %s big 5.0", four->node));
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
	EXPECT_SAYS("lcdctl show --watch & sleep 1; echo new >$LCD; sleep 1; kill $!", 0,
		    "│é₂x │\n└────┘\n┌────┐\n│new │\n└────┘\n");
}

TEST_F(lcd, info_says_where_the_display_is)
{
	attach("");
	EXPECT_SAYS("lcdctl info", 0, "board          pins\ni2c_bus        none\n");
	EXPECT_SAYS("lcdctl info", 0, "gpio_chip      panel64\n");
	EXPECT_SAYS("lcdctl info", 0,
		    "pins           pin_rs=8,pin_rw=9,pin_en=10,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7\n");
	EXPECT_EQ(0, detach_all());

	attach("mcp23008 address=0x21 look-at=0x21");
	EXPECT_SAYS("lcdctl info --json", 0, "\"board\": \"mcp23008\",\n  \"i2c_bus\": ");
	EXPECT_SAYS("lcdctl info --json", 0,
		    "\"i2c_address\": \"0x21\",\n  \"gpio_chip\": null,\n  \"pins\": null,");
	RUN("[ -e " SIM_DEVICE "64/i2c-$(lcdctl info | sed -n 's/^i2c_bus *//p') ]");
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
	EXPECT_SAYS("lcdctl help", 0, "usage: lcdctl");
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
		{ "print -x", 2, "put -- before text" },
		{ "print --json x", 2, "print takes no --json" },
		{ "print -r 2 x", 2, "has no row 2; its last is 1" },
		{ "print -c 16 x", 2, "has no column 16" },
		{ "print -r one x", 2, "the row must be a number" },
		{ "print -c 1 --right x", 2, "only one of" },
		{ "print -f /none", 1, "cannot read /none: No such file" },
		{ "print -f /tmp", 1, "Is a directory" },
		{ "print -f /dev/zero", 1, "over 1 MiB" },
		{ "print -f /dev/null x", 2, "not both" },
		{ "bar full", 2, "not a percentage" },
		{ "bar nan", 2, "not a percentage" },
		{ "bar -c 10 -w 7 5", 2, "there are only 6" },
		{ "bar", 2, "too few arguments" },
		{ "big 12345678901234567", 2, "17 columns wide" },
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
		{ "-d /dev/lcd99 clear", 1, "/dev/lcd99: no such display" },
		{ "print -r 7 x", 2, "has no row 7; its last is 1" },
		{ "print -c 50 x", 2, "has no column 50; its last is 15" },
		{ "print -r", 2, "-r needs a value" },
		{ "print --rows 1", 2, "no option '--rows'" },
		{ "print --height 3 x", 2, "needs 3 rows" },
		{ "print --height 0 x", 2, "at least 1" },
		{ "big --height 3 1", 2, "the height must be 2\n" },
		{ "bar -w 0 5", 2, "from 1 to 16" },
		{ "marquee -c 10 -w 7 x", 2, "there are only 6" },
		{ "print -c 14 -w 3 x", 2, "there are only 2" },
		{ "print -i 100 x", 2, "need --pages" },
		{ "print --pages --follow", 2, "neither --follow" },
		{ "bar -c 1 -w 3 --right 5", 2, "only one of" },
		{ "print --for 0 x", 2, "seconds from 0.1" },
		{ "print --blink x", 2, "need --for" },
		{ "print --for 1 --priority 256 x", 2, "from 0 to 255" },
		{ "run -r 1 --height 2 true", 2, "needs 2 rows" },
		{ "display dim", 2, "give on or off" },
		{ "run", 2, "too few arguments" },
		{ "run no-such-program", 127, "cannot run no-such-program" },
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

TEST_F(lcd, placed_output_leaves_the_saved_cursor_and_the_modes_alone)
{
	struct display *lcd = attach("size=8x2");

	put(lcd, "ab\0337cd");
	RUN("lcdctl print -r 1 -c 0 x; lcdctl bar -r 1 -c 4 100");
	put(lcd, "e\0338!");
	EXPECT_GLASS(lcd, "ab!de|x   <ff><ff><ff><ff>");

	ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_SET_ENTRY, GPIOLCD_ENTRY_LEFTWARD));
	RUN("lcdctl print -r 1 yz");
	put(lcd, "12");
	EXPECT_GLASS(lcd, "ab21e|yz");
}

TEST_F(lcd, keep_start_keeps_the_first_rows)
{
	struct display *lcd = attach("size=4x2");

	RUN("lcdctl print --keep-start 0123456789");
	EXPECT_GLASS(lcd, "0123|4567");
	RUN("printf 'a\\n\\nb\\n' | lcdctl print --keep-start");
	EXPECT_GLASS(lcd, "a");
	RUN("printf 'a\\n\\n\\n\\nb\\n' | lcdctl print");
	EXPECT_GLASS(lcd, "|b");
	RUN("printf '1\\n2\\n' | lcdctl print --height 1");
	EXPECT_GLASS(lcd, "1|b");
}

/* Sends @text down the pipe, and returns the glass once it has had time to show. */
static const char *feed(struct display *lcd, FILE *pipe, const char *text)
{
	fputs(text, pipe);
	fflush(pipe);
	sleep_ms(500);
	return glass(lcd);
}

TEST_F(lcd, follow_shows_each_line_as_it_arrives)
{
	struct display *lcd = attach("size=8x4");
	FILE *pipe;

	RUN("lcdctl clear");
	pipe = popen("lcdctl -d $LCD print --follow --keep-start", "w");
	EXPECT_STREQ("one", feed(lcd, pipe, "one\r"));
	EXPECT_STREQ("one|a", feed(lcd, pipe, "\n\033[31ma\xcc"));
	EXPECT_STREQ("one|<e1>", feed(lcd, pipe, "\x88\n"));
	EXPECT_STREQ("00000000|00000000|00000000|00000001",
		     feed(lcd, pipe, format("%032d and more\n", 1)));
	EXPECT_STREQ("00000000|00000000|00000001|next", feed(lcd, pipe, "next\n"));
	EXPECT_EQ(0, pclose(pipe));

	put(lcd, "\fLog\n>\n>");
	pipe = popen("lcdctl -d $LCD print --follow -r 1 -c 2 --height 2", "w");
	EXPECT_STREQ("Log|> a long|> b", feed(lcd, pipe, "a long line\nb\n"));
	EXPECT_STREQ("Log|> b|> c", feed(lcd, pipe, "c\n"));
	EXPECT_EQ(0, pclose(pipe));
}

TEST_F_TIMEOUT(lcd, follow_takes_a_line_of_any_length_in_little_memory, 300)
{
	struct display *lcd = attach("size=8x2");

	/* The limit is on all memory that is allocated, in KiB. */
	RUN("dd if=/dev/zero bs=1k count=1100 | tr '\\0' x >/tmp/f; echo end >>/tmp/f");
	RUN("(ulimit -d 1024; lcdctl print --follow </tmp/f)");
	EXPECT_GLASS(lcd, "xxxxxxxx|end");
}

TEST_F(lcd, a_marquee_can_take_part_of_a_row_and_stand_still)
{
	struct display *lcd = attach("size=8x2");
	int pid;

	put(lcd, "07 ....!");
	pid = fork();
	if (!pid)
		_exit(shell("lcdctl marquee -c 3 -w 4 --still -i 1000 -n 1 abcde"));
	sleep_ms(2500);
	EXPECT_GLASS(lcd, "07 cde !");
	EXPECT_EQ(0, reap(pid));

	RUN("lcdctl marquee -c 3 --still fits");
	EXPECT_GLASS(lcd, "07 fits");
}

TEST_F(lcd, the_display_is_switched_reset_and_initialised)
{
	struct display *lcd = attach("+gpiolcd,refresh-ms=0");

	put(lcd, "text\033[?25h");
	EXPECT_SAYS("lcdctl display off; lcdctl display", 0, "off\n");
	EXPECT_GLASS(lcd, "");
	EXPECT_SAYS("lcdctl display on; lcdctl display", 0, "on\n");
	EXPECT_GLASS(lcd, "text");

	inject(lcd, "power");
	RUN("lcdctl reinit");
	EXPECT_GLASS(lcd, "text");
	EXPECT_EQ(1, lcd->state.glass.cursors);

	RUN("lcdctl display off; lcdctl reset; echo new >>$LCD");
	EXPECT_GLASS(lcd, "new");
	EXPECT_EQ(0, lcd->state.glass.cursors);
}

TEST_F(lcd, rows_that_look_decimal_get_a_warning)
{
	attach("");
	EXPECT_SAYS("lcdctl glyph 0 4 10 17", 0, "read as hex");
	EXPECT_SAYS("lcdctl glyph 0", 0, "..#..\n#....\n#.###\n");
	RUN("for rows in '04 10 17' 0x10 '4 10 1f' 4; do lcdctl glyph 0 $rows; done");
	EXPECT_STREQ("", shell_output());
}

TEST_F(lcd, run_gives_a_program_the_display_and_its_own_options)
{
	struct display *lcd = attach("size=20x4");

	put(lcd, "old\nold");
	EXPECT_SAYS("lcdctl run sh -c 'echo $TERM $COLUMNS $LINES; echo oops >&2; exit 3'", 3,
		    "oops");
	EXPECT_GLASS(lcd, "gpiolcd 20 4");
	RUN("lcdctl run -- printf %s --help");
	EXPECT_GLASS(lcd, "--help");

	EXPECT_SAYS("echo precious >/tmp/f; lcdctl -d /tmp/f run true", 1, "not a gpiolcd display");
	EXPECT_STREQ("precious\n", slurp("/tmp/f"));
}

TEST_HARNESS_MAIN
