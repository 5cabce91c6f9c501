// SPDX-License-Identifier: GPL-2.0
/* Who uses the GPIOs on a Raspberry Pi's header: by config.txt, and at this moment. */

#include <fnmatch.h>
#include <glob.h>
#include <linux/gpio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "machine.h"

/* Where each GPIO is on the header. */
const __u8 header_pins[] = {
	27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
	8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
};

/* @names is a pattern. With a @parameter, that can move the one GPIO elsewhere. */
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

	if (board->chip && !bootconfig_word(overlay, "i2c-path") && (gpio == 2 || gpio == 3))
		return format("I2C, by %s", overlay->where);

	/* A backpack's pins are its own. */
	for (i = 0; i < pins.count && !boards_is_backpack(board); i++)
		if (pins_number(&pins.words[i]) == gpio)
			return format("%s of %s, by %s", pins.words[i].name, overlay->name,
				      pins.words[i].where);

	return NULL;
}

/* What @overlay uses the GPIO for, and where that is written; or NULL. */
const char *header_user(const struct boot_overlay *overlay, unsigned int gpio)
{
	const struct board *board = boards_of(overlay);
	const struct use *use;

	if (board)
		return by_display(overlay, board, gpio);

	for (use = by_overlay; use < by_overlay + ARRAY_SIZE(by_overlay); use++) {
		unsigned long first = bootconfig_number(overlay, use->parameter ?: "", use->first);

		if (!fnmatch(use->names, overlay->name, FNM_EXTMATCH) && gpio >= first &&
		    gpio - first <= use->last - use->first)
			return format("%s, by %s", use->what, overlay->where);
	}

	return NULL;
}

/* The same for the settings of the board itself. */
const char *header_user_by_setting(const struct boot_config *config, unsigned int gpio)
{
	const struct boot_word *word;
	const struct use *use;
	size_t i;

	for (use = by_dtparam; use < by_dtparam + ARRAY_SIZE(by_dtparam); use++) {
		word = bootconfig_switched_on(config, use->names);
		if (word && gpio >= use->first && gpio <= use->last)
			return format("%s, by %s", use->what, word->where);
	}

	for (i = 0; i < config->line_count && (gpio == 14 || gpio == 15); i++)
		if (!config->lines[i].hidden && !strcmp(config->lines[i].text, "enable_uart=1"))
			return format("the UART, by %s", config->lines[i].where);

	return NULL;
}

/* Who holds the GPIO in the running kernel, or NULL. The header's chip is a pinctrl. */
const char *header_holder(unsigned int gpio)
{
	struct gpio_v2_line_info line = { .offset = gpio };
	struct gpiochip_info chip;
	glob_t found;
	size_t i;

	if (glob("/dev/gpiochip*", 0, NULL, &found))
		return NULL;

	for (i = 0; i < found.gl_pathc && !line.flags; i++) {
		int fd = open(found.gl_pathv[i], O_RDONLY | O_CLOEXEC);

		if (!ioctl(fd, GPIO_GET_CHIPINFO_IOCTL, &chip) && strstr(chip.label, "pinctrl-"))
			ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, &line);
		close(fd);
	}
	globfree(&found);

	if (!(line.flags & GPIO_V2_LINE_FLAG_USED))
		return NULL;
	return *line.consumer ? format("'%s'", line.consumer) : "a driver of the kernel";
}
