// SPDX-License-Identifier: GPL-2.0
/* From bytes to ROM codes and glyphs, on a 16x2 screen. */

#include "kselftest_harness.h"

#include "text/charset.h"
#include "text/glyphs.h"
#include "model.h"
#include "stream.h"

static struct model model;

static const char *show_on(enum gpiolcd_rom rom, const char *text)
{
	model_init(&model, 16, 2, rom);
	model_write(&model, text);
	gpiolcd_terminal_flush(&model.term);
	return model_write(&model, "");
}

static const char *show(const char *text)
{
	return show_on(GPIOLCD_ROM_A00, text);
}

static const char *read_back(const struct model *from)
{
	static char texts[2][GPIOLCD_MAX_TEXT + 1];
	static unsigned int turn;
	char *text = texts[turn++ % 2];

	text[gpiolcd_render_text(&from->screen, (u8 *)text)] = 0;
	return bar_rows(text);
}

static bool cell_shows(unsigned int cell, u32 ch)
{
	u8 code = model.image.codes[cell];

	return code < 8 && !memcmp(model.image.bitmaps[code], gpiolcd_charset_picture(ch), 8);
}

TEST(each_rom_has_its_own_codes)
{
	EXPECT_STREQ("<df><e1><e4><f4><7e>\\", show("°äµΩ→¥"));
	EXPECT_STREQ("<b0><e4><b5><9a><1a>\\<7e><98>",
		     show_on(GPIOLCD_ROM_A02, "°äµΩ→\\~🔔"));
	EXPECT_STREQ("<a8>p<b8><b3>e<bf>", show_on(GPIOLCD_ROM_CYRILLIC, "Привет"));
}

TEST(what_the_rom_lacks_is_drawn)
{
	EXPECT_STREQ("<07><06><05><07>", show("\\€Ж\\"));
	EXPECT_TRUE(cell_shows(0, '\\'));
	EXPECT_TRUE(cell_shows(1, 0x20ac));
	EXPECT_TRUE(cell_shows(2, 0x0416));
}

TEST(every_promised_character_can_be_shown_on_every_rom)
{
	static const u32 ranges[][2] = {
		{ 0x20, 0x7e }, { 0xa0, 0xac }, { 0xae, 0x17f }, { 0x391, 0x3a1 }, { 0x3a3, 0x3ce },
		{ 0x400, 0x45f }, { 0x20ac, 0x20ac }, { 0x2190, 0x2199 }, { 0x2580, 0x259f },
	};
	unsigned int rom, i, ch;

	for (rom = 0; rom < ARRAY_SIZE(gpiolcd_rom_tables); rom++)
		for (i = 0; i < ARRAY_SIZE(ranges); i++)
			for (ch = ranges[i][0]; ch <= ranges[i][1]; ch++)
				EXPECT_TRUE(gpiolcd_charset_code(rom, ch) >= 0 ||
					    gpiolcd_charset_picture(ch))
					TH_LOG("U+%04X on ROM %u", ch, rom);
}

TEST(the_tables_fit_in_16_kib)
{
	const struct gpiolcd_table *tables[] = {
		&gpiolcd_rom_tables[0], &gpiolcd_rom_tables[1], &gpiolcd_rom_tables[2],
		&gpiolcd_font_table, &gpiolcd_composed_table, &gpiolcd_plain_table,
	};
	size_t size = sizeof(gpiolcd_cp1252);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(tables); i++)
		size += tables[i]->count * tables[i]->size;
	printf("# figure: the character tables take %zu bytes\n", size);
	EXPECT_LE(size, 16384);
}

TEST(without_a_slot_or_a_picture_something_plainer_stands_in)
{
	EXPECT_STREQ("<07><06><05><04><03><02><01><00>elO?", show("àáâãåçèêéłØЖ"));
	EXPECT_STREQ("\"it's\" - A?", show("“it’s” — Ａ漢"));
	EXPECT_STREQ("<07>", show("ế"));
	EXPECT_TRUE(cell_shows(0, 0xea));
}

TEST(a_slot_is_reused_only_when_its_glyph_has_left)
{
	show("àáâãåçèê");
	EXPECT_STREQ("<07><06><05><04><03><02><01><00>|e", model_write(&model, "\né"));
	EXPECT_STREQ("<07><06><05><04><03><02><01><00>|e", model_write(&model, "\033[1;2Hí"));
	EXPECT_TRUE(cell_shows(1, 0xed));
	EXPECT_TRUE(cell_shows(2, 0xe2));
}

TEST(a_user_glyph_moves_a_letter_out_of_its_slot)
{
	show("é\007é");
	gpiolcd_glyphs_define(&model.screen, 7, (const u8 *)"\1\2", 2);
	EXPECT_STREQ("<06><07><06>", model_write(&model, ""));
	EXPECT_TRUE(cell_shows(2, 0xe9));
	EXPECT_STREQ("<06><07><06><05><04><03><02><01><00>a",
		     model_write(&model, "èêëìíîà"));
	EXPECT_EQ(2, model.image.bitmaps[7][1]);
}

TEST(a_late_accent_leaves_the_text_of_another_writer_alone)
{
	struct gpiolcd_terminal other = { .screen = &model.screen };

	model_init(&model, 16, 2, GPIOLCD_ROM_A00);
	model_write(&model, "a");
	gpiolcd_terminal_write(&other, (const u8 *)"\rx", 2);
	EXPECT_STREQ("x", model_write(&model, "\u0308"));
}

TEST(a_letter_and_its_accent_are_the_composed_letter)
{
	static const char * const pairs[][2] = {
		{ "äÄ", "a\u0308A\u0308" },
		{ "ệй", "e\u0323\u0302и\u0306" },
		{ "0123456789abcdeé", "0123456789abcdee\u0301" },
		{ "é", "e\033[m\u0301" },
		{ "qe\nx", "\u0301q\u0301e\n\u0301x" },
		{ "ガ", "カ\u3099" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(pairs); i++) {
		const char *codes = show(pairs[i][0]), *text = read_back(&model);

		EXPECT_STREQ(codes, show(pairs[i][1]));
		EXPECT_STREQ(text, read_back(&model));
	}
	EXPECT_STREQ("<b6><de><ca><df>", show("がパ"));
}

TEST(invisible_characters_take_no_cell)
{
	EXPECT_STREQ("ab", show("\ufeffa\u200b\u200d\u00ad\ufe0f\u2066\xc2\x85\x7f\201b"));
}

TEST(what_is_not_utf8_is_windows_1252)
{
	static const char * const pairs[][2] = {
		{ "21\260C \x80 \x93x\x94", "21°C € “x”" },
		{ "caf\xe9", "café" },
		{ "\xe4\xe4\xc3\xa4", "äää" },
		{ "\xc0\xaf \xe0\x80\xaf", "À¯ à€¯" },
		{ "\xed\xa1\xbf \xf4\xa1\xbf\xbf", "í¡¿ ô¡¿¿" },
		{ "\xf0\x9f\x94x", "ðŸ”x" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(pairs); i++) {
		show(pairs[i][0]);
		EXPECT_EQ(0, strncmp(pairs[i][1], read_back(&model), strlen(pairs[i][1])))
			TH_LOG("%s", read_back(&model));
	}
}

TEST(raw_codes_pass_through_and_read_back_as_what_they_show)
{
	EXPECT_STREQ("<ff><ff>\\<10>", show("█\uf0ff\uf05c\uf010"));
	show("\uf0ff\uf0df\uf080\uf05c\n🔔é");
	EXPECT_STREQ("█°\uf080¥            |🔔é              |", read_back(&model));
}

TEST(raw_mode_lasts_until_it_is_ended)
{
	EXPECT_STREQ("<c3><a4><7e>|<e1>", show("\033%@ä~\n\033%Gä"));
	EXPECT_STREQ("<e1>", show("\033%@\033cä"));
}

TEST(every_character_reads_back_as_itself)
{
	unsigned int ch;

	for (ch = 0; ch <= 0x10ffff; ch += ch < 0x11000 ? 1 : 97) {
		struct gpiolcd_utf8 utf8 = {};
		unsigned int length, i, count = 0;
		u32 chars[GPIOLCD_UTF8_MAX];
		u8 bytes[GPIOLCD_UTF8_MAX];

		if (ch >= 0xd800 && ch <= 0xdfff)
			continue;
		length = gpiolcd_utf8_encode(ch, bytes);
		for (i = 0; i < length; i++)
			count += gpiolcd_utf8_feed(&utf8, bytes[i], chars);
		ASSERT_EQ(1, count);
		ASSERT_EQ(ch, chars[0]);
	}
}

TEST(any_cutting_of_the_bytes_gives_the_same_screen)
{
	unsigned long long seed = 1;
	static struct model cut;
	unsigned int run;

	for (run = 0; run < 3000; run++) {
		size_t length, done, piece;
		u8 bytes[200];

		length = random_stream(&seed, bytes, sizeof(bytes));
		model_init(&model, 8, 2, run % 3);
		model_init(&cut, 8, 2, run % 3);
		cut.term.new_page = true;
		model.term.new_page = true;

		gpiolcd_terminal_write(&model.term, bytes, length);
		for (done = 0; done < length; done += piece) {
			piece = min(1 + pick(&seed, 5), length - done);
			gpiolcd_terminal_write(&cut.term, bytes + done, piece);
		}

		cut.screen.layout = model.screen.layout;
		ASSERT_EQ(0, memcmp(&model.screen, &cut.screen, sizeof(cut.screen)))
			TH_LOG("run %u", run);
	}
}

TEST_HARNESS_MAIN
