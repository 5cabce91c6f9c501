// SPDX-License-Identifier: GPL-2.0
/* From bytes to ROM codes and glyphs, on a 16x2 screen. */

#include "kselftest_harness.h"

#include "text/charset.h"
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

	text[gpiolcd_render_text(&from->screen, NULL, from->rom, (u8 *)text)] = 0;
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

TEST(without_a_slot_or_a_picture_something_plainer_stands_in)
{
	EXPECT_STREQ("<06><05><04><03><02><01><00>eelO<07>", show("àáâãåçèêéłØЖ"));
	EXPECT_STREQ("\"it's\" - A?", show("“it’s” — Ａ漢"));
	EXPECT_STREQ("<07>", show("ḗ"));
	EXPECT_TRUE(cell_shows(0, U'ē'));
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
	gpiolcd_screen_define_glyph(&model.screen, 7, (const u8 *)"\1\2", 2);
	EXPECT_STREQ("<06><07><06>", model_write(&model, ""));
	EXPECT_TRUE(cell_shows(2, 0xe9));
	EXPECT_STREQ("<06><07><06><05><04><03><02><01><00>a",
		     model_write(&model, "èêëìíîà"));
	EXPECT_EQ(2, model.image.bitmaps[7][1]);
}

TEST(a_late_accent_leaves_the_text_of_another_writer_alone)
{
	struct gpiolcd_terminal other = { .pen.screen = &model.screen };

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
		cut.term.pen.new_page = true;
		model.term.pen.new_page = true;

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

TEST(slots_go_first_to_letters_with_no_good_stand_in)
{
	EXPECT_STREQ("<07>Bep<06> oTKp<05>Ta|<04>ap<03><02> <01>aTape<00>",
		     show("Дверь открыта\nЗаряд батареи"));
	EXPECT_TRUE(cell_shows(22, U'б'));
	EXPECT_TRUE(cell_shows(28, U'и'));
}

/* Whether each cell shows the very character that @text has there. */
static bool is_exact(unsigned int first, const wchar_t *text)
{
	for (; *text; text++, first++)
		if (!cell_shows(first, *text) &&
		    model.image.codes[first] != gpiolcd_charset_code(model.rom, *text))
			return false;

	return true;
}

TEST(the_choice_is_made_again_when_other_text_leaves)
{
	show("Северная звезда");
	model_write(&model, "\033[HЖёлтый лист\033[K");
	EXPECT_TRUE(is_exact(0, L"Жёлтый лист "));

	show("Северная звезда\nЖёлтый лист\n");
	EXPECT_FALSE(is_exact(16, L"Жёлтый лист"));
	model_write(&model, "ok");
	EXPECT_TRUE(is_exact(0, L"Жёлтый лист"));
}

TEST(among_equals_a_letter_keeps_its_slot)
{
	show("\nàáâãåçèê");
	EXPECT_STREQ("ei|<07><06><05><04><03><02><01><00>", model_write(&model, "\033[Héí"));
	EXPECT_STREQ("ei<00>|<07><06><05><04><03><02><01>e", model_write(&model, "€"));
}

TEST(vietnamese_has_its_marks)
{
	show("Mưa rơi ở Huế");
	EXPECT_TRUE(is_exact(0, L"Mưa rơi ở Huế"));
}

static const char *show_bytes(const char *bytes, size_t count)
{
	model_init(&model, 16, 2, GPIOLCD_ROM_A00);
	while (count--)
		gpiolcd_terminal_write(&model.term, (const u8 *)bytes++, 1);
	gpiolcd_terminal_flush(&model.term);
	return read_back(&model);
}

#define SHOW_BYTES(literal) show_bytes(literal, sizeof(literal) - 1)

TEST(utf16_with_its_mark_shows_as_utf8_does)
{
	const char *twin = "2°🔔             |ä€              |";

	EXPECT_STREQ(twin, SHOW_BYTES("\377\3762\0\260\0=\330\024\335\r\0\n\0\344\0\254 "));
	EXPECT_STREQ(twin, SHOW_BYTES("\376\377\0002\0\260\330=\335\024\0\n\0\344 \254"));
	EXPECT_EQ(0, strncmp("\ufffda\ufffd ", SHOW_BYTES("\376\377\330=\0a\335\024"), 8));
}

TEST(what_only_looks_like_the_mark_is_text)
{
	EXPECT_EQ(0, strncmp("ÿ ", SHOW_BYTES("\377"), 3));
	EXPECT_EQ(0, strncmp("þa ", SHOW_BYTES("\376a"), 4));
	EXPECT_EQ(0, strncmp("ÿä ", SHOW_BYTES("\377ä"), 5));
	EXPECT_EQ(0, strncmp("aÿþb ", SHOW_BYTES("a\377\376b"), 7));
}

TEST_HARNESS_MAIN
