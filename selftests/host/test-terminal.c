// SPDX-License-Identifier: GPL-2.0
/* Controls and escapes, on an 8x2 screen. */

#include "kselftest_harness.h"

#include "model.h"

static const char *show(const char *text)
{
	static struct model model;

	model_init(&model, 8, 2, GPIOLCD_ROM_A00);
	return model_write(&model, text);
}

TEST(controls_move_within_the_row)
{
	EXPECT_STREQ("Xbc", show("abc\rX"));
	EXPECT_STREQ("aX", show("ab\bX"));
	EXPECT_STREQ("a|X", show("a\n\b\bX"));
	EXPECT_STREQ("a   b|c", show("a\tb\tc"));
	EXPECT_STREQ("X", show("ab\ncd\fX"));
	EXPECT_STREQ("ab", show("a\x0b\x0e\x0f\x1f\177b"));
}

TEST(wrap_and_scroll_wait_for_the_next_character)
{
	EXPECT_STREQ("12345678|abcdefgh", show("12345678abcdefgh"));
	EXPECT_STREQ("12345678|abcdefgh", show("12345678\nabcdefgh\n"));
	EXPECT_STREQ("abcdefgh|X", show("12345678abcdefghX"));
	EXPECT_STREQ("b", show("a\nb\n\n"));
	EXPECT_STREQ("X|b", show("a\nb\n\033[HX"));
}

TEST(without_wrap_the_rest_of_the_line_is_dropped)
{
	EXPECT_STREQ("12345678|a", show("\033[?7l1234567890\na"));
	EXPECT_STREQ("12345678|90", show("\033[?7l\033[?7h1234567890"));
}

TEST(positions_are_clamped)
{
	EXPECT_STREQ("|  X", show("\033[2;3HX"));
	EXPECT_STREQ("|  X", show("\033[002;003fX"));
	EXPECT_STREQ("|       X", show("\033[99999999999;99HX"));
	EXPECT_STREQ("Xb", show("ab\033[0;0HX"));
	EXPECT_STREQ(" Y|   X", show("\033[B\033[3CX\033[9A\033[3DY"));
	EXPECT_STREQ("|    X", show("\033[5G\033[2dX"));
}

TEST(erasing_follows_its_parameter)
{
	EXPECT_STREQ("a", show("abc\ndef\033[1;2H\033[J"));
	EXPECT_STREQ("|  f", show("abc\ndef\033[2;2H\033[1J"));
	EXPECT_STREQ("|   X", show("abc\ndef\033[2JX"));
	EXPECT_STREQ("a|def", show("abc\ndef\033[1;2H\033[K"));
	EXPECT_STREQ("  c|def", show("abc\ndef\033[1;2H\033[1K"));
	EXPECT_STREQ("abc", show("abc\ndef\033[2K"));
	EXPECT_STREQ("12345678|b", show("12345678\033[K\nb\n\033[K"));
}

TEST(the_cursor_is_saved_and_restored)
{
	EXPECT_STREQ("aXc|d", show("a\0337bc\nd\0338X"));
	EXPECT_STREQ("aXc|d", show("a\033[sbc\nd\033[uX"));
}

TEST(reset_restores_text_cursor_and_modes)
{
	struct model model;

	model_init(&model, 8, 2, GPIOLCD_ROM_A00);
	model_write(&model, "old\033[?25;12h\033[?7l");
	EXPECT_EQ(7, model.image.flags);
	EXPECT_STREQ("12345678|9", model_write(&model, "\033c123456789"));
	EXPECT_EQ(GPIOLCD_DISPLAY_ON, model.image.flags);
}

TEST(other_escapes_are_swallowed_whole)
{
	EXPECT_STREQ("ab", show("a\033[1;38;2;1;2;3;48;2;4;5;6mb"));
	EXPECT_STREQ("ab", show("a\033]0;title\007b"));
	EXPECT_STREQ("ab", show("a\033]8;;file:///x\033\\b"));
	EXPECT_STREQ("ab", show("a\033(B\033[>4;2m\033[2 q\033#8b"));
	EXPECT_STREQ("ab", show("a\033]P0aabbcc\033]Rb"));
	EXPECT_STREQ("a|b", show("a\033]0;unfinished\nb"));
	EXPECT_STREQ("a|b", show("a\033[1;\nb"));
}

TEST(an_endless_escape_ends_at_its_limit)
{
	char text[GPIOLCD_ESCAPE_MAX_LENGTH + 8] = "\033]";

	memset(text + 2, 'x', GPIOLCD_ESCAPE_MAX_LENGTH);
	EXPECT_STREQ("x", show(text));
}

TEST(a_character_is_repeated)
{
	EXPECT_STREQ("10000000| B", show("10\033[6b B"));
	EXPECT_STREQ("aaaaaaaa|aaaa", show("a\033[9995b"));
	EXPECT_STREQ("a", show("a\r\033[5b"));
}

TEST(a_move_after_the_last_newline_counts_from_the_row_below)
{
	EXPECT_STREQ("b|c", show("a\nb\n\033[Gc"));
	EXPECT_STREQ("b|  c", show("a\nb\n\033[2C\033[Bc"));
	EXPECT_STREQ("a|X", show("a\nb\n\033[AX"));
	EXPECT_STREQ("X|b", show("a\nb\n\033[2FX"));
	EXPECT_STREQ("a|X", show("a\nb\n\033MX"));
	EXPECT_STREQ("a|b", show("a\nb\n\033[P\033[X\033[@"));
}

TEST(for_a_full_screen_program_a_newline_scrolls_at_once)
{
	EXPECT_STREQ("X", show("\033[1;2ra\nb\n\033[HX"));
	EXPECT_STREQ("X|b", show("\033[ra\nb\n\033[HX"));
}

TEST(a_heading_stays_over_a_log_until_the_screen_is_cleared)
{
	struct model model;

	model_init(&model, 8, 4, GPIOLCD_ROM_A00);
	EXPECT_STREQ("head|2|3|4", model_write(&model, "head\033[2;4r\033[2H1\n2\n3\n4\n"));
	EXPECT_STREQ("2|3|4|5", model_write(&model, "\f1\n2\n3\n4\n5\n"));
	EXPECT_STREQ("head|2", show("head\033[2;2r\033[2H1\n2\n"));
}

TEST(line_drawing_and_insert_mode_belong_to_their_file)
{
	struct model model;
	struct gpiolcd_terminal other = { .pen.screen = &model.screen };

	model_init(&model, 8, 2, GPIOLCD_ROM_A00);
	EXPECT_STREQ("<df>f<df>f", model_write(&model, "\033(0f\033(Bf\033)0\016f\017f"));
	model_write(&model, "\fab\r\033(0\033[4h");
	gpiolcd_terminal_write(&other, (const u8 *)"f", 1);
	EXPECT_STREQ("f<df>b", model_write(&model, "f"));
	EXPECT_STREQ("f<df>f", model_write(&model, "\033[!pf"));
}

TEST(the_old_page_stays_where_the_new_has_not_reached)
{
	struct model model;
	u8 text[GPIOLCD_MAX_TEXT + 1] = "";

	model_init(&model, 8, 2, GPIOLCD_ROM_A00);
	model_write(&model, "old text\nand more");
	model.term.pen.new_page = true;
	EXPECT_STREQ("new text|and more", model_write(&model, "new"));
	gpiolcd_render_text(&model.screen, NULL, GPIOLCD_ROM_A00, text);
	EXPECT_STREQ("new     |        |", bar_rows((char *)text));
	EXPECT_STREQ("new|and more", model_write(&model, "\n"));
	EXPECT_TRUE(gpiolcd_terminal_flush(&model.term));
	EXPECT_STREQ("new", model_write(&model, ""));
}

/* Each mode, size and place, with a letter of one cell and one of two. */
TEST(a_repeat_is_the_same_as_writing_it_that_often)
{
	static const char * const starts[] = { "\033[H", "\033[2;3H", "\033[4h\033[1;4H",
					       "\033[?7l", "\033[1;2r\033[2;5H" };
	static struct model repeated, written;
	unsigned long long seed = 1;
	unsigned int round, count;
	char repeat[16];

	for (round = 0; round < 400; round++) {
		const char *letter = pick(&seed, 2) ? "が" : "x";

		model_init(&written, 7 + pick(&seed, 2), 2 << pick(&seed, 2), GPIOLCD_ROM_A00);
		model_write(&written, "0123456789abcdefghijklmnopqrstuv");
		model_write(&written, starts[pick(&seed, ARRAY_SIZE(starts))]);
		gpiolcd_screen_set_entry(&written.screen, pick(&seed, 4));
		model_write(&written, letter);
		repeated = written;
		repeated.term.pen.screen = &repeated.screen;

		count = 1 + pick(&seed, pick(&seed, 2) ? 12 : 90);
		sprintf(repeat, "\033[%ub", count);
		model_write(&repeated, repeat);
		while (count--)
			model_write(&written, letter);
		ASSERT_EQ(0, memcmp(&written.screen, &repeated.screen, sizeof(written.screen)))
			TH_LOG("round %u", round);
	}
}

TEST_HARNESS_MAIN
