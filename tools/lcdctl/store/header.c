// SPDX-License-Identifier: GPL-2.0
/* What the other lines of config.txt do with the pins of a Raspberry Pi's header. */

#include "store.h"

/*
 * Something that uses the GPIOs from @first to @last. @names has shell patterns for the names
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
	{ "pwm pwm-2chan", "the PWM", 18, 18, "pin" },
	{ "pwm-2chan", "the PWM", 19, 19, "pin2" },
	{ "spi0-*", "SPI", 8, 11 },
	{ "spi1-*", "SPI", 18, 21 },
	{ "adau* allo-* audioinjector* googlevoicehat* hifiberry-* i2s-* iqaudio-* justboom-*",
	  "a sound card", 18, 21 },
	{ "max98357a rpi-codeczero rpi-dac* rpi-digiampplus wm8960*", "a sound card", 18, 21 },
};

static const char *by_display(const struct boot_overlay *overlay, unsigned int gpio)
{
	const struct display_spec *spec = overlay->display;
	const struct param *pin;

	if (spec->board->address && !spec->bus_name && (gpio == 2 || gpio == 3))
		return format("I2C, by %s", overlay->where);

	for_each_param(pin, spec->pins)
		if (spec_uses_gpios(spec) && param_number(pin) == gpio)
			return format("%s of %s, by %s", pin->name, overlay->name, pin->where);

	return NULL;
}

/* If @overlay uses the GPIO, returns for what and by which line, in words. Otherwise NULL. */
const char *header_user(const struct boot_overlay *overlay, unsigned int gpio)
{
	const struct use *use;

	if (overlay->display)
		return by_display(overlay, gpio);

	for (use = by_overlay; use < by_overlay + ARRAY_SIZE(by_overlay); use++) {
		unsigned long first = params_number(&overlay->params, use->parameter ?: "",
						    use->first);

		if (gpio >= first && gpio - first <= use->last - use->first &&
		    names_match(overlay->name, use->names))
			return format("%s, by %s", use->what, overlay->where);
	}

	return NULL;
}

/* The serial port is on by default wherever Bluetooth does not have it. */
static const char *uart_user(const struct boot_config *config)
{
	const char *model = config->machine->model;
	const struct boot_line *last = NULL;
	const struct boot_overlay *overlay;
	bool is_on = filters_is_model(model, "[pi1]") || filters_is_model(model, "[pi2]") ||
		     (filters_is_model(model, "[pi0]") && !filters_is_model(model, "[pi0w]"));
	size_t i;

	for (i = 0; i < config->line_count; i++)
		if (!config->lines[i].hidden && names_match(config->lines[i].text, "enable_uart=*"))
			last = &config->lines[i];
	if (last)
		return atoi(strchr(last->text, '=') + 1) ? format("the UART, by %s", last->where) :
							   NULL;

	for_each_overlay(overlay, config)
		is_on |= names_match(overlay->name, "*disable-bt *miniuart-bt");

	return is_on ? "the UART, which is on here unless config.txt has enable_uart=0" : NULL;
}

/* Like header_user(), for the Pi's own settings, such as dtparam=spi=on. */
const char *header_user_by_setting(const struct boot_config *config, unsigned int gpio)
{
	const struct param *param;
	const struct use *use;

	for (use = by_dtparam; use < by_dtparam + ARRAY_SIZE(by_dtparam); use++) {
		param = bootconfig_switched_on(config, use->names);
		if (param && gpio >= use->first && gpio <= use->last)
			return format("%s, by %s", use->what, param->where);
	}

	return gpio == 14 || gpio == 15 ? uart_user(config) : NULL;
}

static bool has_pwm(const struct boot_config *config)
{
	const struct boot_overlay *overlay;

	for_each_overlay(overlay, config)
		if (!strncmp(overlay->name, "pwm", strlen("pwm")))
			return true;

	return false;
}

/*
 * Checks what the display needs from other lines. Two checks skip the Pi 5, which has neither
 * analogue audio on its PWM nor a multiplexer in front of i2c0.
 */
void header_check(const struct boot_config *config, const struct display_spec *spec)
{
	bool older = !filters_is_model(config->machine->model, "[pi5]");
	const struct param *audio = bootconfig_switched_on(config, "audio");
	const struct param *path = spec_param(spec, "i2c-path");
	const struct param *pwm = spec_param(spec, "pwm");

	if (pwm && !has_pwm(config))
		findings_add(format("%s has pwm, but no overlay switches the PWM on", pwm->where),
			     "Add a line such as dtoverlay=pwm,pin=12,func=4 and reboot.");
	else if (pwm && audio && older)
		findings_blame(pwm, format("shares the PWM with the audio, by %s", audio->where),
			       "Write dtparam=audio=off there.");

	if (path && older && !strcmp(path->value ?: "", "i2c0") &&
	    !bootconfig_switched_on(config, "i2c_vc") && !bootconfig_switched_on(config, "i2c0"))
		findings_blame(path, "names a bus that stays off on this Pi",
			       "Add the line dtparam=i2c_vc=on, and reboot.");
}
