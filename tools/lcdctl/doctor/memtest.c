// SPDX-License-Identifier: GPL-2.0
/* Writes patterns to the chip's memory, and reads them back. */

#include "doctor.h"
#include "gpiolcd/text/charset.h"
#include "gpiolcd/text/utf8.h"

#define UNREADABLE	0x100
#define GLYPH_CODES	8
#define GLYPH_PIXELS	0x1f

/* In these bytes, each data line is once the only high one, and once the only low one. */
static const __u8 patterns[] = { 0x11, 0x22, 0x44, 0x88, 0xee, 0xdd, 0xbb, 0x77 };

/*
 * Reads back the first bytes of each chip. Returns the bits that differ from @value there, or
 * UNREADABLE.
 */
static unsigned int compare(const struct display *lcd, unsigned long call, __u32 length,
			    __u8 value)
{
	struct gpiolcd_ram ram = { .length = length };
	unsigned int wrong = 0, i;

	for (; ram.chip < lcd->info.chips; ram.chip++) {
		if (!display_try(lcd, call, &ram))
			return UNREADABLE;
		for (i = 0; i < length; i++)
			wrong |= ram.data[i] ^ value;
	}

	return wrong;
}

static unsigned int test_ddram(const struct display *lcd, __u8 pattern)
{
	bool split = lcd->info.capabilities & GPIOLCD_CAP_SPLIT_ROW;
	char cell[GPIOLCD_UTF8_MAX + 1] = "";

	gpiolcd_utf8_encode(GPIOLCD_RAW_BASE + pattern, (u8 *)cell);
	patterns_fill(lcd, cell);
	return compare(lcd, GPIOLCD_READ_DDRAM, lcd->info.columns >> split, pattern);
}

/*
 * Tests the glyph memory. User glyphs belong to other programs, so this shows a character
 * whose picture the driver loads by itself. Nothing is tested if programs have taken all
 * slots.
 */
static unsigned int test_cgram(const struct display *lcd, __u32 ch)
{
	const __u8 *picture = gpiolcd_charset_picture(ch);
	char cell[GPIOLCD_UTF8_MAX + 1] = "";
	unsigned int wrong = 0, chip, row;

	gpiolcd_utf8_encode(ch, (u8 *)cell);
	patterns_fill(lcd, cell);

	for (chip = 0; chip < lcd->info.chips; chip++) {
		struct gpiolcd_ram ram = { .chip = chip, .length = 1 };

		if (!display_try(lcd, GPIOLCD_READ_DDRAM, &ram))
			return UNREADABLE;
		if (ram.data[0] >= GLYPH_CODES)
			continue;

		ram.address = ram.data[0] * GPIOLCD_FONT_ROWS;
		ram.length = GPIOLCD_FONT_ROWS;
		if (!display_try(lcd, GPIOLCD_READ_CGRAM, &ram))
			return UNREADABLE;
		for (row = 0; row < GPIOLCD_FONT_ROWS; row++)
			wrong |= (ram.data[row] ^ picture[row]) & GLYPH_PIXELS;
	}

	return wrong;
}

static void blame_lines(const struct display *lcd, unsigned int wrong)
{
	char remedy[64] = "Check the wire of";
	unsigned int bit;

	if (lcd->info.bus_width == 4)
		wrong = (wrong | wrong << 4) & 0xf0;
	for (bit = 0; bit < 8; bit++)
		if (wrong >> bit & 1)
			sprintf(strchr(remedy, 0), " DB%u", bit);

	report_bad("the chip's memory does not keep what is written", strcat(remedy, "."));
}

void memtest_run(const struct display *lcd)
{
	unsigned int wrong = 0, i;

	if (!(lcd->info.capabilities & GPIOLCD_CAP_READ)) {
		puts("note     no memory test: without busy_flag the chip is never read");
		return;
	}

	for (i = 0; i < ARRAY_SIZE(patterns) && !(wrong & UNREADABLE); i++)
		wrong |= test_ddram(lcd, patterns[i]);
	/* Each pixel is set in one of these, and clear in the other. */
	if (!wrong)
		wrong = test_cgram(lcd, U'▀') | test_cgram(lcd, U'▄');

	if (wrong & UNREADABLE)
		report_bad("the chip does not answer as it should",
			   "Two data wires are swapped, or one of them, R/W or E is loose.");
	else if (wrong)
		blame_lines(lcd, wrong);
	else
		report_good("the chip's memory keeps what is written");
}
