// SPDX-License-Identifier: GPL-2.0
/* The pictures and the stand-ins. The C library says what is a letter. */

#include <locale.h>
#include <wctype.h>

#include "kselftest_harness.h"

#include "model.h"
#include "text/charset.h"
#include "text/glyphs.h"

#define ROMS	ARRAY_SIZE(gpiolcd_rom_tables)

struct range {
	u32 first, last;
};

static u8 code_without_slots(enum gpiolcd_rom rom, u32 ch)
{
	return gpiolcd_glyphs_code(&(struct gpiolcd_glyphs){}, rom, ch);
}

static bool shows_exactly(enum gpiolcd_rom rom, u32 ch)
{
	return gpiolcd_charset_code(rom, ch) >= 0 || gpiolcd_charset_picture(ch);
}

TEST(every_promised_character_can_be_shown_on_every_rom)
{
	static const struct range ranges[] = {
		{ 0x20, 0x7e }, { 0xa0, 0xac }, { 0xae, 0x17f }, { 0x391, 0x3a1 }, { 0x3a3, 0x3ce },
		{ 0x400, 0x45f }, { 0x1ea0, 0x1ef9 }, { 0x20ac, 0x20ac }, { 0x2190, 0x2199 },
		{ 0x2580, 0x259f },
	};
	unsigned int rom, i, ch;

	for (rom = 0; rom < ROMS; rom++)
		for (i = 0; i < ARRAY_SIZE(ranges); i++)
			for (ch = ranges[i].first; ch <= ranges[i].last; ch++)
				EXPECT_TRUE(shows_exactly(rom, ch))
					TH_LOG("U+%04X on ROM %u", ch, rom);
}

TEST(no_letter_is_a_question_mark_even_with_no_slot)
{
	static const struct range alphabets[] = {
		{ 0x41, 0x2af }, { 0x370, 0x3e1 }, { 0x3f0, 0x52f }, { 0x1e00, 0x1fff },
		{ 0x2c60, 0x2c7f }, { 0xa640, 0xa66e }, { 0xa722, 0xa7ca },
	};
	unsigned int rom, i, ch, letters = 0;

	ASSERT_NE(NULL, setlocale(LC_CTYPE, "C.UTF-8"));
	for (i = 0; i < ARRAY_SIZE(alphabets); i++) {
		for (ch = alphabets[i].first; ch <= alphabets[i].last; ch++) {
			letters += !!iswalpha(ch);
			for (rom = 0; iswalpha(ch) && rom < ROMS; rom++)
				EXPECT_EQ(NULL, memchr("? ", code_without_slots(rom, ch), 2))
					TH_LOG("U+%04X on ROM %u", ch, rom);
		}
	}
	EXPECT_GT(letters, 1600);
}

TEST(stand_ins_are_what_a_reader_would_guess)
{
	const wchar_t *ch = L"ệƯǅɓẞἌΔвҚѣ₂℃ﬁʻ①";
	const char *plain = "eUDbSADBKb2Cf'1";

	for (; *ch; ch++, plain++)
		EXPECT_EQ(*plain, code_without_slots(GPIOLCD_ROM_A00, *ch));
}

TEST(the_signs_of_status_screens_are_drawn_or_have_a_twin)
{
	const wchar_t *drawn = L"℃℉₂‰₹₽₺₴₩⏭☀☁❄⚠╔╭┌ﬁẞƏ月日";
	const wchar_t *twins = L"⏹■ʻ'˚°〜~";
	unsigned int rom;
	const wchar_t *ch;
	bool rough;

	for (rom = 0; rom < ROMS; rom++)
		for (ch = drawn; *ch; ch++)
			EXPECT_TRUE(shows_exactly(rom, *ch) && code_without_slots(rom, *ch) != '?')
				TH_LOG("U+%04X on ROM %u", *ch, rom);

	for (ch = twins; *ch; ch += 2)
		EXPECT_EQ(ch[1], gpiolcd_charset_stand_in(ch[0], &rough));
	EXPECT_EQ(0xa2, code_without_slots(GPIOLCD_ROM_A00, U'『'));
	EXPECT_EQ(']', code_without_slots(GPIOLCD_ROM_A02, U'』'));
}

static unsigned int ink(const u8 *rows)
{
	unsigned int row, pixels = 0;

	for (row = 0; row < GPIOLCD_FONT_ROWS; row++)
		pixels += __builtin_popcount(rows[row]);
	return pixels;
}

/* Latin, Greek, Cyrillic, or signs. */
static int script_of(u32 ch)
{
	return ch >= 0x1e00 && ch < 0x1f00 ? 0 : (ch >= 0x370) + (ch >= 0x400) + (ch >= 0x530);
}

/* These differ by less than a pixel, or not at all in print. */
static bool may_look_alike(u32 a, u32 b)
{
	const wchar_t *pair;

	for (pair = L"ÐĐŞȘşșţțŢȚ▉▊▋▌▎▏"; *pair; pair += 2)
		if (a == pair[0] && b == pair[1])
			return true;

	return script_of(a) != script_of(b);
}

TEST(each_picture_is_drawn_and_differs_from_the_others_of_its_script)
{
	const struct gpiolcd_font_entry *font = gpiolcd_font_table.entries, *a, *b;

	ASSERT_NE(NULL, setlocale(LC_CTYPE, "C.UTF-8"));
	for (a = font; a < font + gpiolcd_font_table.count; a++) {
		EXPECT_GE(ink(a->rows), iswalpha(a->ch) ? 6 : 1) TH_LOG("U+%04X", a->ch);
		for (b = font; b < a; b++)
			EXPECT_TRUE(memcmp(a->rows, b->rows, GPIOLCD_FONT_ROWS) ||
				    may_look_alike(b->ch, a->ch))
				TH_LOG("U+%04X and U+%04X", b->ch, a->ch);
	}
}

TEST(a_picture_has_its_first_row_on_top_and_its_high_bit_on_the_left)
{
	static const u8 corner[] = { 0x00, 0x00, 0x00, 0x07, 0x04, 0x04, 0x04, 0x04 };

	EXPECT_EQ(0, memcmp(corner, gpiolcd_charset_picture(U'┌'), sizeof(corner)));
}

TEST(the_tables_fit_in_24_kib)
{
	const struct gpiolcd_table *tables[] = {
		&gpiolcd_font_table, &gpiolcd_composed_table, &gpiolcd_good_table,
		&gpiolcd_rough_table,
	};
	size_t size = sizeof(gpiolcd_cp1252);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(tables); i++)
		size += tables[i]->count * tables[i]->size;
	for (i = 0; i < ROMS; i++)
		size += gpiolcd_rom_tables[i].count * gpiolcd_rom_tables[i].size;
	printf("# figure: the character tables take %zu bytes\n", size);
	EXPECT_LE(size, 24 * 1024);
}

static const char *shown(const char *text)
{
	static struct model model;

	model_init(&model, 16, 2, GPIOLCD_ROM_A00);
	return model_write(&model, text);
}

TEST(weather_and_its_kin_are_pictures)
{
	static const char * const signs[] = {
		"🌧", "🌦", "🌨", "🌩", "🌫", "🌡", "💧", "🔋", "🎵",
		"🌑", "🌒", "🌓", "🌔", "🌕", "🌖", "🌗", "🌘", "🌙",
		"時", "分",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(signs); i++)
		EXPECT_STREQ("<07>", shown(signs[i])) TH_LOG("sign %u", i);
}

TEST(a_flag_or_a_family_takes_one_cell)
{
	EXPECT_STREQ("a<07><07>b", shown("a🇩🇪🇫🇷b"));
	EXPECT_STREQ("a<07>b", shown("a👨\u200d👩🏽\u200d👧b"));
	EXPECT_STREQ("<07>!", shown("🏳\ufe0f\u200d🌈!"));
	EXPECT_STREQ("a<07><07>b", shown("a\u200d👨👩\u200db"));
}

TEST(the_digits_of_other_scripts_and_small_kana_have_stand_ins)
{
	EXPECT_STREQ("23:45", shown("٢٣:٤٥"));
	EXPECT_STREQ("0979", shown("۰९๗৯"));
	EXPECT_STREQ("<b9><dc>", shown("ヶヮ"));
}

TEST_HARNESS_MAIN
