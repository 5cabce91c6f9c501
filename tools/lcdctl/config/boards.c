// SPDX-License-Identifier: GPL-2.0
/* The boards that have an overlay, and which of them a line of config.txt is meant for. */

#include "config.h"
#include "gpiolcd/boards/pinmap.h"

#define TYPO_DISTANCE	2
#define NAME_A_FILE	"armstub cmdline device_tree fixup_file hdmi_edid_filename include " \
			"initramfs kernel os_prefix overlay_prefix ramfsfile start_file"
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
	[BOARD_PINS] = {
		"pins", "gpiolcd", "a panel on the Pi's own pins", .stock = "hd44780-lcd",
		.pins = "pin_rs=20,pin_en=21,pin_d4=6,pin_d5=13,pin_d6=19,pin_d7=26",
		.second_e = "pin_en2=5",
	},
	[BOARD_PCF8574] = {
		"i2c", "gpiolcd-i2c", "a PCF8574 backpack", "pcf8574", 0x27, "pin_en2=1",
		.stock = "hd44780-i2c-lcd", .variants = pcf8574_variants,
		.pinmap = &gpiolcd_schema_boards[GPIOLCD_BOARD_PCF8574].pins,
	},
	[BOARD_MCP23008] = {
		"mcp23008", "gpiolcd-mcp23008", "Adafruit's backpack", "mcp23008", 0x20,
		"pin_en2=0", .variants = mcp23008_variants,
		.pinmap = &gpiolcd_schema_boards[GPIOLCD_BOARD_MCP23008].pins,
	},
	[BOARD_PLATE] = {
		"mcp23017", "gpiolcd-mcp23017", "Adafruit's plate", "mcp23017", 0x20,
		.variants = plate_variants, .pinmap = &gpiolcd_schema_boards[GPIOLCD_BOARD_MCP23017].pins,
	},
	[BOARD_AIP31068] = {
		"aip31068", "gpiolcd-aip31068", "a Grove, DFRobot or Waveshare panel", "aip31068",
		0x3e, .variants = aip31068_variants, .family = GPIOLCD_AIP31068,
	},
	[BOARD_ST7032] = {
		"st7032", "gpiolcd-st7032", "an AQM panel, with an ST7032", "st7032", 0x3e,
		.family = GPIOLCD_ST7032,
	},
};

/* Returns NULL if the overlay is not one of ours. */
const struct board *boards_find(const char *overlay)
{
	const struct board *board;

	for (board = boards; board < boards + BOARDS; board++)
		if (!strcmp(board->overlay, overlay))
			return board;

	return NULL;
}

/* Returns the board that an overlay of the kernel's own driver is for, or NULL. */
const struct board *boards_find_stock(const char *overlay)
{
	const struct board *board;

	for (board = boards; board < boards + BOARDS; board++)
		if (board->stock && !strcmp(board->stock, overlay))
			return board;

	return NULL;
}

/*
 * Returns the board of a line that loads our overlay or the kernel's own, or NULL. @overlay
 * may be NULL too.
 */
const struct board *boards_of(const struct boot_overlay *overlay)
{
	return overlay ? boards_find(overlay->name) ?: boards_find_stock(overlay->name) : NULL;
}

/* Returns the board whose overlay has that name, allowing for two wrong letters; or NULL. */
const struct board *boards_meant_by(const char *name)
{
	const struct board *board, *nearest = NULL;
	size_t best = TYPO_DISTANCE + 1;

	for (board = boards; board < boards + BOARDS; board++) {
		size_t distance = names_distance(name, board->overlay);

		if (distance < best) {
			best = distance;
			nearest = board;
		}
	}

	return nearest;
}

/* Whether a line is meant to load an overlay of ours, and does not. */
bool boards_is_misspelt(const struct boot_line *line, const struct boot_config *config)
{
	const char *name = config->overlays[line->overlay].name, *text = line->text;

	if (line->hidden || line->kind == BOOT_DTPARAM)
		return false;
	if (line->kind == BOOT_OTHER)
		return strcasestr(format("%.*s", (int)strcspn(text, "#"), text), "gpiolcd") &&
		       !is_among(format("%.*s", (int)strcspn(text, "=: \t"), text), NAME_A_FILE);

	/* A name that is close to ours is no mistake if the user has an overlay of that name. */
	return !boards_find(name) && (boards_meant_by(name) || strcasestr(name, "gpiolcd")) &&
	       !config->machine->exists(format("%s%s.dtbo", config->overlay_dir, name));
}

/* Returns whether two lines would make the same device-tree node, or use the same chip on I2C. */
bool boards_share_a_node(const struct boot_overlay *a, const struct boot_overlay *b)
{
	const struct board *one = boards_of(a);
	const struct board *other = boards_of(b);

	if (!strcmp(a->name, b->name) && !one->chip &&
	    overlay_number(a, "id", 0) == overlay_number(b, "id", 0))
		return true;

	return one->chip && other->chip &&
	       overlay_number(a, "addr", one->address) ==
			overlay_number(b, "addr", other->address) &&
	       !strcmp(overlay_value(a, "i2c-path", ""), overlay_value(b, "i2c-path", ""));
}

/* Returns whether the display of a config.txt line needs GPIO lines. */
bool boards_uses_gpios(const struct boot_overlay *overlay)
{
	const struct board *board = boards_find(overlay->name);

	return !board->chip || (!board->pinmap && overlay_param(overlay, "pin_bl"));
}

/* Whether the panel is wired to the pins of an expander, which are not the header's GPIOs. */
bool boards_is_backpack(const struct board *board)
{
	return board->pinmap;
}

bool boards_is_backpack_address(unsigned long address)
{
	return (address >= 0x20 && address <= 0x27) || (address >= 0x38 && address <= 0x3f);
}
