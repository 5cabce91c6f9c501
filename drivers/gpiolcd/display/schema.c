// SPDX-License-Identifier: GPL-2.0
/* The boards and the properties. The driver, the configfs module and lcdctl compile this file. */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "chip/layout.h"
#include "schema.h"

const struct gpiolcd_board gpiolcd_schema_boards[] = {
	[GPIOLCD_BOARD_PINS] = { "gpiolcd,hd44780", NULL, { .board = "pins" } },
	[GPIOLCD_BOARD_PCF8574] = { "gpiolcd,pcf8574", "gpiolcd-16x2", {
		.board = "pcf8574",
		.count = 8,
		.wired = GPIOLCD_NEEDED_LINES | BIT(GPIOLCD_LINE_RW) | BIT(GPIOLCD_LINE_LIGHT),
		.number = {
			[GPIOLCD_LINE_DB4] = 4, 5, 6, 7,
			[GPIOLCD_LINE_RS] = 0, [GPIOLCD_LINE_RW] = 1, [GPIOLCD_LINE_E] = 2,
			[GPIOLCD_LINE_LIGHT] = 3,
		},
	} },
	[GPIOLCD_BOARD_MCP23008] = { "gpiolcd,mcp23008", "gpiolcd-mcp-16x2", {
		.board = "mcp23008",
		.count = 8,
		.wired = GPIOLCD_NEEDED_LINES | BIT(GPIOLCD_LINE_LIGHT),
		.number = {
			[GPIOLCD_LINE_DB4] = 3, 4, 5, 6,
			[GPIOLCD_LINE_RS] = 1, [GPIOLCD_LINE_E] = 2, [GPIOLCD_LINE_LIGHT] = 7,
		},
	} },
	/* This is the wiring of Adafruit's plate. */
	[GPIOLCD_BOARD_MCP23017] = { "gpiolcd,mcp23017", "gpiolcd-mcp23017", {
		.board = "mcp23017",
		.count = 16,
		.wired = GPIOLCD_NEEDED_LINES | BIT(GPIOLCD_LINE_RW) | GPIOLCD_COLOR_LINES,
		.number = {
			[GPIOLCD_LINE_DB4] = 12, 11, 10, 9,
			[GPIOLCD_LINE_RS] = 15, [GPIOLCD_LINE_RW] = 14, [GPIOLCD_LINE_E] = 13,
			[GPIOLCD_LINE_RED] = 6, [GPIOLCD_LINE_GREEN] = 7, [GPIOLCD_LINE_BLUE] = 8,
		},
	} },
	[GPIOLCD_BOARD_AIP31068] = {
		"gpiolcd,aip31068", "aip31068", { .board = "aip31068" }, GPIOLCD_AIP31068,
	},
	[GPIOLCD_BOARD_ST7032] = {
		"gpiolcd,st7032", "st7032", { .board = "st7032" }, GPIOLCD_ST7032,
	},
};

/* The overlay parameter of each line. The plate's colours have none, but are in the uevent. */
const char * const gpiolcd_schema_pins[] = {
	"pin_d0", "pin_d1", "pin_d2", "pin_d3", "pin_d4", "pin_d5", "pin_d6", "pin_d7",
	"pin_rs", "pin_rw", "pin_en", "pin_en2", "pin_bl", "pin_red", "pin_green", "pin_blue",
};

const char * const gpiolcd_schema_roms[] = {
	[GPIOLCD_ROM_A00] = "a00",
	[GPIOLCD_ROM_A02] = "a02",
	[GPIOLCD_ROM_CYRILLIC] = "cyrillic",
	[GPIOLCD_ROM_ST7032] = "st7032",
};

const char * const gpiolcd_schema_wakes[] = {
	[GPIOLCD_WAKE_CHANGE] = "change",
	[GPIOLCD_WAKE_MANUAL] = "manual",
};

const char * const gpiolcd_schema_lights[] = {
	[GPIOLCD_LIGHT_SN3193] = "sn3193",
	[GPIOLCD_LIGHT_SGM31323] = "sgm31323",
	[GPIOLCD_LIGHT_DFROBOT] = "dfrobot-rgb2",
	[GPIOLCD_LIGHT_PCA9633] = "pca9633",
};

static const char * const schema_families[] = {
	[GPIOLCD_HD44780] = "hd44780",
	[GPIOLCD_KS0073] = "ks0073",
	[GPIOLCD_WS0010] = "ws0010",
};

#define ON_ALL		(BIT(GPIOLCD_BOARDS) - 1)
#define ON_PINS		BIT(GPIOLCD_BOARD_PINS)
#define ON_PLATE	BIT(GPIOLCD_BOARD_MCP23017)
#define ON_EXPANDERS	(BIT(GPIOLCD_BOARD_PCF8574) | BIT(GPIOLCD_BOARD_MCP23008) | ON_PLATE)
#define ON_AIP31068	BIT(GPIOLCD_BOARD_AIP31068)
#define ON_ST7032	BIT(GPIOLCD_BOARD_ST7032)

/* All properties, up to one with no name. */
const struct gpiolcd_property gpiolcd_schema_properties[] = {
	{ "display-width-chars", "display_width", ON_ALL, GPIOLCD_TYPE_NUMBER },
	{ "display-height-chars", "display_height", ON_ALL, GPIOLCD_TYPE_NUMBER },
	{ "internal-buffer-width", "buffer_width", ON_ALL & ~ON_ST7032, GPIOLCD_TYPE_NUMBER,
	  1, GPIOLCD_DDRAM_SIZE },
	{ "gpiolcd,controller", "controller", ON_PINS | ON_EXPANDERS, GPIOLCD_TYPE_CHOICE,
	  .choices = schema_families, .count = ARRAY_SIZE(schema_families) },
	/* The last ROM comes with an ST7032, and cannot be chosen. */
	{ "gpiolcd,rom", "rom", ON_ALL & ~ON_ST7032, GPIOLCD_TYPE_CHOICE,
	  .choices = gpiolcd_schema_roms, .count = GPIOLCD_ROM_ST7032 },
	{ "gpiolcd,split-row", "split_row", ON_ALL, GPIOLCD_TYPE_FLAG },
	{ "gpiolcd,font-5x10", "font_5x10", ON_ALL & ~ON_ST7032, GPIOLCD_TYPE_FLAG },
	{ "gpiolcd,busy-flag", "busy_flag", ON_PINS | ON_EXPANDERS, GPIOLCD_TYPE_FLAG },
	{ "gpiolcd,delay-percent", "delay_percent", ON_ALL, GPIOLCD_TYPE_NUMBER, 10, 1000 },
	{ "gpiolcd,refresh-ms", "refresh_ms", ON_ALL, GPIOLCD_TYPE_NUMBER, 100, 3600000,
	  .or_zero = true },
	{ "gpiolcd,id", "id", ON_ALL, GPIOLCD_TYPE_NUMBER, 0, GPIOLCD_MAX_DISPLAYS - 1 },
	{ "gpiolcd,charlcd", "charlcd", ON_ALL, GPIOLCD_TYPE_FLAG },
	{ "gpiolcd,boot-text", "boot_text", ON_ALL, GPIOLCD_TYPE_TEXT },
	{ "gpiolcd,shutdown-text", "shutdown_text", ON_ALL, GPIOLCD_TYPE_TEXT },
	{ "gpiolcd,reboot-text", "reboot_text", ON_ALL, GPIOLCD_TYPE_TEXT },
	{ "gpiolcd,backlight-off", "bl_off", ON_ALL, GPIOLCD_TYPE_FLAG },
	{ "gpiolcd,backlight-timeout-ms", "bl_timeout_ms", ON_ALL, GPIOLCD_TYPE_NUMBER,
	  0, 86400000 },
	{ "gpiolcd,backlight-wake", "bl_wake", ON_ALL, GPIOLCD_TYPE_CHOICE,
	  .choices = gpiolcd_schema_wakes, .count = ARRAY_SIZE(gpiolcd_schema_wakes) },

	{ "data-gpios", NULL, ON_PINS, GPIOLCD_TYPE_GPIOS,
	  .line = GPIOLCD_LINE_DATA, .count = 8, .function = "data" },
	{ "rs-gpios", NULL, ON_PINS, GPIOLCD_TYPE_GPIOS,
	  .line = GPIOLCD_LINE_RS, .count = 1, .function = "rs" },
	{ "rw-gpios", NULL, ON_PINS, GPIOLCD_TYPE_GPIOS,
	  .line = GPIOLCD_LINE_RW, .count = 1, .function = "rw" },
	{ "enable-gpios", NULL, ON_PINS, GPIOLCD_TYPE_GPIOS,
	  .line = GPIOLCD_LINE_E, .count = 2, .function = "enable" },
	{ "backlight-gpios", NULL, ON_PINS | ON_ST7032, GPIOLCD_TYPE_GPIOS,
	  .line = GPIOLCD_LINE_LIGHT, .count = 1, .function = "backlight" },

	{ "gpiolcd,data-pins", NULL, ON_EXPANDERS, GPIOLCD_TYPE_PINS,
	  .line = GPIOLCD_LINE_DB4, .count = 4 },
	{ "gpiolcd,rs-pin", NULL, ON_EXPANDERS, GPIOLCD_TYPE_PINS,
	  .line = GPIOLCD_LINE_RS, .count = 1 },
	{ "gpiolcd,rw-pin", NULL, ON_EXPANDERS, GPIOLCD_TYPE_PINS,
	  .line = GPIOLCD_LINE_RW, .count = 1 },
	{ "gpiolcd,enable-pin", NULL, ON_EXPANDERS, GPIOLCD_TYPE_PINS,
	  .line = GPIOLCD_LINE_E, .count = 1 },
	{ "gpiolcd,enable2-pin", NULL, ON_EXPANDERS, GPIOLCD_TYPE_PINS,
	  .line = GPIOLCD_LINE_E2, .count = 1 },
	{ "gpiolcd,backlight-pin", NULL, ON_EXPANDERS, GPIOLCD_TYPE_PINS,
	  .line = GPIOLCD_LINE_LIGHT, .count = 1 },
	/* In a device tree, a GPIO has a flag of its own for this. */
	{ "gpiolcd,backlight-active-low", "bl_invert", ON_ALL & ~ON_AIP31068, GPIOLCD_TYPE_FLAG },

	{ "gpiolcd,plate-clone", "clone", ON_PLATE, GPIOLCD_TYPE_FLAG },
	{ "gpiolcd,light", "light", ON_AIP31068, GPIOLCD_TYPE_CHOICE,
	  .choices = gpiolcd_schema_lights, .count = ARRAY_SIZE(gpiolcd_schema_lights) },
	{ "gpiolcd,rgb", "rgb", ON_AIP31068, GPIOLCD_TYPE_ADDRESS,
	  GPIOLCD_FIRST_ADDRESS, GPIOLCD_LAST_ADDRESS },
	{ "gpiolcd,contrast", "contrast", ON_ST7032, GPIOLCD_TYPE_NUMBER, 0, GPIOLCD_CONTRAST_MAX },
	{ "gpiolcd,glyph-count", "glyphs", ON_ST7032, GPIOLCD_TYPE_NUMBER, 6, 8,
	  .ends_only = true },
	{ "gpiolcd,supply-5v", "supply_5v", ON_ST7032, GPIOLCD_TYPE_FLAG },
	{ }
};

static_assert(ARRAY_SIZE(gpiolcd_schema_properties) <= GPIOLCD_MAX_PROPERTIES);

/* Returns NULL if there is no such property. */
const struct gpiolcd_property *gpiolcd_schema_find(const char *name)
{
	const struct gpiolcd_property *property = gpiolcd_schema_properties;

	while (property->name && strcmp(property->name, name))
		property++;

	return property->name ? property : NULL;
}

bool gpiolcd_schema_allows(const struct gpiolcd_property *property, u32 value)
{
	if (property->ends_only)
		return value == property->min || value == property->max;

	return (value >= property->min && value <= property->max) || (property->or_zero && !value);
}
