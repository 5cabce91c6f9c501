// SPDX-License-Identifier: GPL-2.0
/* The boards, with their overlays and the ways in which each is made. */

#include "spec.h"

#define TYPO_DISTANCE	2
#define LOW_DATA	"pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3,"

static const struct variant pcf8574_variants[] = {
	{ "Robot Arduino LCM1602", "bl_invert", true },
	{ "mjkdz, GY-I2CLCD", LOW_DATA "pin_rs=6,pin_rw=5,pin_en=4,pin_bl=7,bl_invert" },
	{ "ElectroFun", LOW_DATA "pin_rs=4,pin_rw=5,pin_en=6,pin_bl=7,bl_invert" },
	{ }
};

static const struct variant mcp23008_variants[] = {
	{ "WIDE.HK", LOW_DATA "pin_rs=4,pin_rw=5,pin_en=7,pin_bl=6" },
	{ "JeeLabs", LOW_DATA "pin_rs=4,pin_en=6" },
	{ "ElecFreaks", "pin_d4=5,pin_d5=4,pin_d6=3,pin_d7=2,pin_rs=7,pin_en=6,pin_bl=1" },
	{ }
};

static const struct variant plate_variants[] = {
	{ "a clone of the plate", "clone", true },
	{ }
};

/* Two kinds have their chip at 0x60. The RGB one is tried first, since it lights both. */
static const struct variant aip31068_variants[] = {
	{ "Waveshare or DFRobot, one colour", "light=sn3193", true, 0x6b },
	{ "Grove RGB, version 5", "light=sgm31323", true, 0x30 },
	{ "DFRobot RGB, version 2", "light=dfrobot-rgb2", true, 0x2d },
	{ "Grove RGB, before version 5", "rgb=0x62", true, 0x62 },
	{ "Waveshare or DFRobot RGB", "rgb=0x60", true, 0x60 },
	{ "DFRobot, one colour, version 1.0", "light=pca9633", true, 0x60 },
	{ }
};

const struct board boards[] = {
	[GPIOLCD_BOARD_PINS] = {
		&gpiolcd_schema_boards[GPIOLCD_BOARD_PINS], "pins", "gpiolcd",
		"a panel on the Pi's own pins", .second_e = "pin_en2=5", .stock = "hd44780-lcd",
	},
	[GPIOLCD_BOARD_PCF8574] = {
		&gpiolcd_schema_boards[GPIOLCD_BOARD_PCF8574], "i2c", "gpiolcd-i2c",
		"a PCF8574 backpack", 0x27, "pin_en2=1", "hd44780-i2c-lcd", pcf8574_variants,
	},
	[GPIOLCD_BOARD_MCP23008] = {
		&gpiolcd_schema_boards[GPIOLCD_BOARD_MCP23008], "mcp23008", "gpiolcd-mcp23008",
		"Adafruit's backpack", 0x20, "pin_en2=0", .variants = mcp23008_variants,
	},
	[GPIOLCD_BOARD_MCP23017] = {
		&gpiolcd_schema_boards[GPIOLCD_BOARD_MCP23017], "mcp23017", "gpiolcd-mcp23017",
		"Adafruit's plate", 0x20, .variants = plate_variants,
	},
	[GPIOLCD_BOARD_AIP31068] = {
		&gpiolcd_schema_boards[GPIOLCD_BOARD_AIP31068], "aip31068", "gpiolcd-aip31068",
		"a Grove, DFRobot or Waveshare panel", 0x3e, .variants = aip31068_variants,
	},
	[GPIOLCD_BOARD_ST7032] = {
		&gpiolcd_schema_boards[GPIOLCD_BOARD_ST7032], "st7032", "gpiolcd-st7032",
		"an AQM panel, with an ST7032", 0x3e,
	},
};

/* Returns NULL if the overlay is not one of ours. */
const struct board *boards_find(const char *overlay)
{
	const struct board *board;

	for_each_board(board)
		if (!strcmp(board->overlay, overlay))
			return board;

	return NULL;
}

/* Returns the board that an overlay of the kernel's own driver is for, or NULL. */
const struct board *boards_find_stock(const char *overlay)
{
	const struct board *board;

	for_each_board(board)
		if (board->stock && !strcmp(board->stock, overlay))
			return board;

	return NULL;
}

/* Returns the board that a display's uevent calls @chip, or NULL. */
const struct board *boards_with_chip(const char *chip)
{
	const struct board *board;

	for_each_board(board)
		if (!strcmp(board->schema->pins.board, chip))
			return board;

	return NULL;
}

/* Returns the board whose overlay has that name, allowing for two wrong letters; or NULL. */
const struct board *boards_meant_by(const char *name)
{
	const struct board *board, *nearest = NULL;
	size_t best = TYPO_DISTANCE + 1;

	for_each_board(board) {
		size_t distance = names_distance(name, board->overlay);

		if (distance < best) {
			best = distance;
			nearest = board;
		}
	}

	return nearest;
}

/* Whether the panel is wired to the pins of an expander, which are not the header's GPIOs. */
bool boards_is_backpack(const struct board *board)
{
	return board->schema->pins.count;
}

bool boards_is_backpack_address(unsigned long address)
{
	return (address >= 0x20 && address <= 0x27) || (address >= 0x38 && address <= 0x3f);
}
