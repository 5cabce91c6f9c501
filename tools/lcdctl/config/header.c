// SPDX-License-Identifier: GPL-2.0
/* Finds the line of config.txt that uses a GPIO of the Raspberry Pi's header. */

#include <fnmatch.h>

#include "config.h"

/* The pin of the header that each GPIO is on. */
const __u8 header_pins[] = {
	27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
	8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
};

/*
 * Something that uses the GPIOs from @first to @last. @names is a shell pattern for the names
 * that switch it on. @parameter, if there is one, moves it to another GPIO.
 */
struct use {
	const char *names, *what;
	unsigned int first, last;
	const char *parameter;
};

static const struct use by_dtparam[] = {
	{ "i2c_arm", "I2C", 2, 3 }, { "i2c", "I2C", 2, 3 }, { "i2c1", "I2C", 2, 3 },
	{ "spi", "SPI", 7, 11 }, { "uart0", "the UART", 14, 15 }, { "i2s", "I2S", 18, 21 },
};

static const struct use by_overlay[] = {
	{ "w1-gpio*", "1-Wire", 4, 4, "gpiopin" },
	{ "gpio-fan", "the fan", 12, 12, "gpiopin" },
	{ "gpio-ir", "the infrared receiver", 18, 18, "gpio_pin" },
	{ "gpio-shutdown", "the button", 3, 3, "gpio_pin" },
	{ "pwm?(-2chan)", "the PWM", 18, 18, "pin" },
	{ "pwm-2chan", "the PWM", 19, 19, "pin2" },
	{ "spi0-*", "SPI", 8, 11 },
	{ "spi1-*", "SPI", 18, 21 },
	{ "@(adau|allo-|audioinjector|googlevoicehat|hifiberry-|i2s-|iqaudio-|justboom-)*",
	  "a sound card", 18, 21 },
	{ "@(max98357a|rpi-codeczero|rpi-dac*|rpi-digiampplus|wm8960*)", "a sound card", 18, 21 },
};

static const char *by_display(const struct boot_overlay *overlay, const struct board *board,
			      unsigned int gpio)
{
	struct boot_overlay pins = pins_of(overlay);
	size_t i;

	if (board->chip && !overlay_param(overlay, "i2c-path") && (gpio == 2 || gpio == 3))
		return format("I2C, by %s", overlay->where);

	/* The pin numbers of a backpack are pins of its expander, and no GPIOs of the Pi. */
	for (i = 0; i < pins.count && !boards_is_backpack(board); i++)
		if (overlay_param_number(&pins.params[i]) == gpio)
			return format("%s of %s, by %s", pins.params[i].name, overlay->name,
				      pins.params[i].where);

	return NULL;
}

/* If @overlay uses the GPIO, returns for what and by which line, in words. Otherwise NULL. */
const char *header_user(const struct boot_overlay *overlay, unsigned int gpio)
{
	const struct board *board = boards_of(overlay);
	const struct use *use;

	if (board)
		return by_display(overlay, board, gpio);

	for (use = by_overlay; use < by_overlay + ARRAY_SIZE(by_overlay); use++) {
		unsigned long first = overlay_number(overlay, use->parameter ?: "", use->first);

		if (!fnmatch(use->names, overlay->name, FNM_EXTMATCH) && gpio >= first &&
		    gpio - first <= use->last - use->first)
			return format("%s, by %s", use->what, overlay->where);
	}

	return NULL;
}

/* The same for the Pi's own settings, such as dtparam=spi=on. */
const char *header_user_by_setting(const struct boot_config *config, unsigned int gpio)
{
	const struct boot_param *param;
	const struct use *use;
	size_t i;

	for (use = by_dtparam; use < by_dtparam + ARRAY_SIZE(by_dtparam); use++) {
		param = bootconfig_switched_on(config, use->names);
		if (param && gpio >= use->first && gpio <= use->last)
			return format("%s, by %s", use->what, param->where);
	}

	for (i = 0; i < config->line_count && (gpio == 14 || gpio == 15); i++)
		if (!config->lines[i].hidden && !strcmp(config->lines[i].text, "enable_uart=1"))
			return format("the UART, by %s", config->lines[i].where);

	return NULL;
}
