// SPDX-License-Identifier: GPL-2.0
/* The binary interface, as numbers. Programs have them built in: add here, but never change. */

#pragma GCC diagnostic push
#pragma GCC diagnostic error "-Wpadded"
#include <linux/gpiolcd.h>
#pragma GCC diagnostic pop

#include "fixture.h"

static const struct {
	__u32 named, number;
} calls[] = {
	{ GPIOLCD_GET_INFO,	 0x8040bc00 },
	{ GPIOLCD_CLEAR,	 0x0000bc01 },
	{ GPIOLCD_HOME,		 0x0000bc02 },
	{ GPIOLCD_GET_CURSOR,	 0x8008bc03 },
	{ GPIOLCD_SET_CURSOR,	 0x4008bc04 },
	{ GPIOLCD_MOVE_CURSOR,	 0x4004bc05 },
	{ GPIOLCD_GET_DISPLAY,	 0x8004bc06 },
	{ GPIOLCD_SET_DISPLAY,	 0x4004bc07 },
	{ GPIOLCD_GET_BACKLIGHT, 0x8004bc08 },
	{ GPIOLCD_SET_BACKLIGHT, 0x4004bc09 },
	{ GPIOLCD_GET_ENTRY,	 0x8004bc0a },
	{ GPIOLCD_SET_ENTRY,	 0x4004bc0b },
	{ GPIOLCD_SHIFT,	 0x4004bc0c },
	{ GPIOLCD_GET_GLYPH,	 0xc020bc0d },
	{ GPIOLCD_SET_GLYPH,	 0x4020bc0e },
	{ GPIOLCD_RELEASE_GLYPH, 0x4004bc0f },
	{ GPIOLCD_READ_STATUS,	 0xc008bc10 },
	{ GPIOLCD_READ_DDRAM,	 0xc090bc11 },
	{ GPIOLCD_READ_CGRAM,	 0xc090bc12 },
	{ GPIOLCD_REINIT,	 0x0000bc13 },
	{ GPIOLCD_SEND_RAW,	 0x4008bc14 },
	{ GPIOLCD_GET_COLOR,	 0x8004bc15 },
	{ GPIOLCD_SET_COLOR,	 0x4004bc16 },
	{ GPIOLCD_GET_CONTRAST,	 0x8004bc17 },
	{ GPIOLCD_SET_CONTRAST,	 0x4004bc18 },
	{ GPIOLCD_SAVE_SCREEN,	 0x0000bc19 },
	{ GPIOLCD_RESTORE_SCREEN, 0x0000bc1a },
	{ GPIOLCD_SET_WINDOW,	 0x4020bc1b },
	{ GPIOLCD_HIDE_OUTAGES,	 0x0000bc1c },
	{ GPIOLCD_IGNORE_WINDOWS, 0x0000bc1d },
};

/* A panel on GPIOs has neither colour nor contrast. */
static bool is_for_other_boards(unsigned int nr)
{
	return nr >= 0x15 && nr <= 0x18;
}

TEST(the_calls_keep_their_numbers)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(calls); i++)
		EXPECT_EQ(calls[i].number, calls[i].named);
}

TEST_F_TIMEOUT(lcd, the_driver_takes_those_numbers_and_no_others, 300)
{
	struct display *lcd = attach("backlight " FLAG);
	unsigned int nr, dir, size, known = 0;

	for (nr = 0; nr < ARRAY_SIZE(calls); nr++) {
		/* All zeros suit every call, but for the length of a read. */
		struct gpiolcd_ram arg = { .length = _IOC_SIZE(calls[nr].number) == sizeof(arg) };

		EXPECT_EQ(is_for_other_boards(nr) ? EOPNOTSUPP : 0,
			  call(lcd->fd, calls[nr].number, &arg)) TH_LOG("call %#x", nr);
	}

	for (nr = 0; nr < 2 * ARRAY_SIZE(calls); nr++)
		for (dir = 0; dir <= _IOC_DIRMASK; dir++)
			for (size = 0; size <= 256; size += 4)
				known += call(lcd->fd, _IOC(dir, 0xbc, nr, size), NULL) != ENOTTY;
	EXPECT_EQ(ARRAY_SIZE(calls), known);
}

#define MEMBER(type, member, offset) { offsetof(struct gpiolcd_##type, member), offset }

/* The sizes are part of the numbers above, and padding is an error here. */
TEST(the_structures_keep_their_layout)
{
	static const struct {
		size_t offset, pinned;
	} members[] = {
		MEMBER(info, rows, 0),
		MEMBER(info, columns, 4),
		MEMBER(info, bus_width, 8),
		MEMBER(info, glyph_height, 12),
		MEMBER(info, glyph_count, 16),
		MEMBER(info, capabilities, 20),
		MEMBER(info, rom, 24),
		MEMBER(info, family, 28),
		MEMBER(info, chips, 32),
		MEMBER(info, reserved, 36),
		MEMBER(position, row, 0),
		MEMBER(position, column, 4),
		MEMBER(glyph, index, 0),
		MEMBER(glyph, flags, 4),
		MEMBER(glyph, rows, 8),
		MEMBER(glyph, reserved, 24),
		MEMBER(status, chip, 0),
		MEMBER(status, busy, 4),
		MEMBER(status, address, 5),
		MEMBER(status, reserved, 6),
		MEMBER(ram, chip, 0),
		MEMBER(ram, address, 4),
		MEMBER(ram, length, 8),
		MEMBER(ram, reserved, 12),
		MEMBER(ram, data, 16),
		MEMBER(raw, chip, 0),
		MEMBER(raw, flags, 4),
		MEMBER(raw, value, 5),
		MEMBER(raw, reserved, 6),
		MEMBER(window, row, 0),
		MEMBER(window, column, 4),
		MEMBER(window, rows, 8),
		MEMBER(window, columns, 12),
		MEMBER(window, priority, 16),
		MEMBER(window, flags, 20),
		MEMBER(window, reserved, 24),
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(members); i++) {
		EXPECT_EQ(members[i].pinned, members[i].offset)
			TH_LOG("member %u", i);
	}
}

TEST(the_constants_keep_their_values)
{
	static const struct {
		__u32 named, value;
	} constants[] = {
		{ GPIOLCD_CAP_READ, 1 }, { GPIOLCD_CAP_BACKLIGHT, 2 }, { GPIOLCD_CAP_DIMMING, 4 },
		{ GPIOLCD_CAP_SPLIT_ROW, 8 }, { GPIOLCD_CAP_CHARLCD, 16 },
		{ GPIOLCD_ROM_A00, 0 }, { GPIOLCD_ROM_A02, 1 }, { GPIOLCD_ROM_CYRILLIC, 2 },
		{ GPIOLCD_HD44780, 0 }, { GPIOLCD_KS0073, 1 }, { GPIOLCD_WS0010, 2 },
		{ GPIOLCD_LEFT, 0 }, { GPIOLCD_RIGHT, 1 }, { GPIOLCD_UP, 2 }, { GPIOLCD_DOWN, 3 },
		{ GPIOLCD_DISPLAY_ON, 1 }, { GPIOLCD_DISPLAY_CURSOR, 2 },
		{ GPIOLCD_DISPLAY_BLINK, 4 },
		{ GPIOLCD_ENTRY_LEFTWARD, 1 }, { GPIOLCD_ENTRY_SHIFT, 2 },
		{ GPIOLCD_BACKLIGHT_MAX, 255 }, { GPIOLCD_GLYPH_DEFINED, 1 },
		{ GPIOLCD_RAW_DATA, 1 },
		{ GPIOLCD_CAP_COLOR, 32 }, { GPIOLCD_CAP_CONTRAST, 64 }, { GPIOLCD_ROM_ST7032, 3 },
		{ GPIOLCD_AIP31068, 3 }, { GPIOLCD_ST7032, 4 }, { GPIOLCD_CONTRAST_MAX, 63 },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(constants); i++) {
		EXPECT_EQ(constants[i].value, constants[i].named)
			TH_LOG("constant %u", i);
	}
}

TEST_HARNESS_MAIN
