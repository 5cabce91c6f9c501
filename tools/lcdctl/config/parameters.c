// SPDX-License-Identifier: GPL-2.0
/*
 * The parameters of our overlays. A new one needs a row here, and nothing else in lcdctl:
 * which values it takes, and what it needs beside it, is known from the driver's own code.
 */

#include "config.h"

#define PINS		BIT(BOARD_PINS)
#define PLATE		BIT(BOARD_PLATE)
#define AIP31068	BIT(BOARD_AIP31068)
#define ST7032		BIT(BOARD_ST7032)
#define EXPANDERS	(BIT(BOARD_PCF8574) | BIT(BOARD_MCP23008) | PLATE)
#define ALL		(BIT(BOARDS) - 1)

const struct parameter parameters[] = {
	{ "display_width", PARAMETER_NUMBER, "display-width-chars", ALL },
	{ "display_height", PARAMETER_NUMBER, "display-height-chars", ALL },
	{ "buffer_width", PARAMETER_NUMBER, "internal-buffer-width", ALL & ~ST7032 },
	{ "controller", PARAMETER_TEXT, "gpiolcd,controller", ALL & ~(AIP31068 | ST7032) },
	{ "rom", PARAMETER_TEXT, "gpiolcd,rom", ALL & ~ST7032 },
	{ "split_row", PARAMETER_SWITCH, "gpiolcd,split-row", ALL },
	{ "font_5x10", PARAMETER_SWITCH, "gpiolcd,font-5x10", ALL & ~ST7032 },
	{ "busy_flag", PARAMETER_SWITCH, "gpiolcd,busy-flag", ALL & ~(AIP31068 | ST7032) },
	{ "delay_percent", PARAMETER_NUMBER, "gpiolcd,delay-percent", ALL },
	{ "refresh_ms", PARAMETER_NUMBER, "gpiolcd,refresh-ms", ALL },
	{ "id", PARAMETER_NUMBER, "gpiolcd,id", ALL },
	{ "charlcd", PARAMETER_SWITCH, "gpiolcd,charlcd", ALL },
	{ "boot_text", PARAMETER_TEXT, "gpiolcd,boot-text", ALL },
	{ "shutdown_text", PARAMETER_TEXT, "gpiolcd,shutdown-text", ALL },
	{ "reboot_text", PARAMETER_TEXT, "gpiolcd,reboot-text", ALL },
	{ "bl_off", PARAMETER_SWITCH, "gpiolcd,backlight-off", ALL },
	{ "bl_timeout_ms", PARAMETER_NUMBER, "gpiolcd,backlight-timeout-ms", ALL },
	{ "bl_wake", PARAMETER_TEXT, "gpiolcd,backlight-wake", ALL },

	{ "addr", PARAMETER_ADDRESS, NULL, ALL & ~PINS },
	{ "i2c-path", PARAMETER_TEXT, NULL, ALL & ~PINS },
	{ "gpio-chip", PARAMETER_TEXT, NULL, PINS | ST7032 },	/* only in /etc/gpiolcd.conf */

	{ "pin_d0", PARAMETER_GPIO, "data-gpios", PINS, 0 },
	{ "pin_d1", PARAMETER_GPIO, "data-gpios", PINS, 1 },
	{ "pin_d2", PARAMETER_GPIO, "data-gpios", PINS, 2 },
	{ "pin_d3", PARAMETER_GPIO, "data-gpios", PINS, 3 },
	{ "pin_d4", PARAMETER_GPIO, "data-gpios", PINS, 4 },
	{ "pin_d5", PARAMETER_GPIO, "data-gpios", PINS, 5 },
	{ "pin_d6", PARAMETER_GPIO, "data-gpios", PINS, 6 },
	{ "pin_d7", PARAMETER_GPIO, "data-gpios", PINS, 7 },
	{ "pin_rs", PARAMETER_GPIO, "rs-gpios", PINS },
	{ "pin_rw", PARAMETER_GPIO, "rw-gpios", PINS },
	{ "pin_en", PARAMETER_GPIO, "enable-gpios", PINS, 0 },
	{ "pin_en2", PARAMETER_GPIO, "enable-gpios", PINS, 1 },
	{ "pin_bl", PARAMETER_GPIO, "backlight-gpios", PINS | ST7032 },
	{ "bl_invert", PARAMETER_INVERT, "backlight-gpios", PINS | ST7032 },
	{ "pwm", PARAMETER_NUMBER, "pwms", PINS },
	{ "pwm_period", PARAMETER_NUMBER, NULL, PINS },

	{ "pin_d4", PARAMETER_PIN, "gpiolcd,data-pins", EXPANDERS, 0 },
	{ "pin_d5", PARAMETER_PIN, "gpiolcd,data-pins", EXPANDERS, 1 },
	{ "pin_d6", PARAMETER_PIN, "gpiolcd,data-pins", EXPANDERS, 2 },
	{ "pin_d7", PARAMETER_PIN, "gpiolcd,data-pins", EXPANDERS, 3 },
	{ "pin_rs", PARAMETER_PIN, "gpiolcd,rs-pin", EXPANDERS },
	{ "pin_rw", PARAMETER_PIN, "gpiolcd,rw-pin", EXPANDERS },
	{ "pin_en", PARAMETER_PIN, "gpiolcd,enable-pin", EXPANDERS },
	{ "pin_en2", PARAMETER_PIN, "gpiolcd,enable2-pin", EXPANDERS },
	{ "pin_bl", PARAMETER_PIN, "gpiolcd,backlight-pin", EXPANDERS },
	{ "bl_invert", PARAMETER_SWITCH, "gpiolcd,backlight-active-low", EXPANDERS },

	{ "clone", PARAMETER_SWITCH, "gpiolcd,plate-clone", PLATE },
	{ "light", PARAMETER_TEXT, "gpiolcd,light", AIP31068 },
	{ "rgb", PARAMETER_ADDRESS, "gpiolcd,rgb", AIP31068 },
	{ "contrast", PARAMETER_NUMBER, "gpiolcd,contrast", ST7032 },
	{ "glyphs", PARAMETER_NUMBER, "gpiolcd,glyph-count", ST7032 },
	{ "supply_5v", PARAMETER_SWITCH, "gpiolcd,supply-5v", ST7032 },
	{ }
};

/* Returns whether the overlay of @board has that parameter. With no @board, any overlay will do. */
bool parameters_belongs(const struct parameter *parameter, const struct board *board)
{
	return !board || parameter->boards & BIT(board - boards);
}

/* Returns NULL if there is no such parameter. @board may be NULL for any. */
const struct parameter *parameters_find(const struct board *board, const char *name)
{
	const struct parameter *parameter;

	for (parameter = parameters; parameter->name; parameter++)
		if (parameters_belongs(parameter, board) && !strcmp(parameter->name, name))
			return parameter;

	return NULL;
}
