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

TEST_HARNESS_MAIN
