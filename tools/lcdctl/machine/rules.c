// SPDX-License-Identifier: GPL-2.0
/* Finds parameters that are each right, but not together, or not beside the other lines. */

#include "chip/layout.h"
#include "machine.h"

#define SECOND_E	"A 40x4 panel needs the Pi's own pins, and pin_en2."

static const struct boot_word *switched(const struct boot_overlay *overlay, const char *name)
{
	const struct boot_word *word = bootconfig_word(overlay, name);

	return bootconfig_is_on(word) ? word : NULL;
}

/* The driver names properties, and people write parameters. */
static const char *in_parameters(const char *sentence)
{
	static const char * const names[][2] = {
		{ "display-width-chars", "display_width" }, { "gpiolcd,split-row", "split_row" },
		{ "display-height-chars", "display_height" }, { "gpiolcd,font-5x10", "font_5x10" },
		{ "internal-buffer-width", "buffer_width" }, { "gpiolcd,controller", "controller" },
		{ "enable-gpios must have 1 line", "pin_en2 must be left out" },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(names); i++) {
		const char *at = strstr(sentence, names[i][0]);

		if (at)
			sentence = format("%.*s%s%s", (int)(at - sentence), sentence, names[i][1],
					  at + strlen(names[i][0]));
	}

	return sentence;
}

/* By the driver's own rules. */
static void check_shape(const struct boot_overlay *overlay, const struct board *board)
{
	const char *controller = bootconfig_value(overlay, "controller", ""), *fault;
	struct gpiolcd_layout layout;
	struct gpiolcd_geometry geo = {
		.cols = bootconfig_number(overlay, "display_width", 16),
		.rows = bootconfig_number(overlay, "display_height", 2),
		.chips = bootconfig_word(overlay, "pin_en2") ? 2 : 1,
		.family = board == &boards[BOARD_ST7032] ? GPIOLCD_ST7032 :
			  strcmp(controller, "ks0073") ? GPIOLCD_HD44780 : GPIOLCD_KS0073,
		.split_row = switched(overlay, "split_row"),
		.tall_font = switched(overlay, "font_5x10"),
	};

	geo.buffer_width = bootconfig_number(overlay, "buffer_width", geo.cols);
	fault = gpiolcd_layout_init(&layout, &geo);
	if (fault)
		report_bad(format("%s: the driver refuses this %ux%u panel", overlay->where,
				  geo.cols, geo.rows),
			   format("%s.%s", in_parameters(fault),
				  strstr(fault, "one E") ? NEXT_LINE SECOND_E : ""));
}

static void check_needs(const struct boot_overlay *overlay, const struct board *board)
{
	static const char * const about_light[] = { "bl_off", "bl_timeout_ms", "bl_wake" };
	const struct boot_word *word = switched(overlay, "busy_flag");
	struct boot_overlay pins = pins_of(overlay);
	bool lit = board == &boards[BOARD_PLATE] || bootconfig_word(&pins, "pin_bl") ||
		   bootconfig_word(overlay, "pwm") || bootconfig_word(overlay, "rgb") ||
		   bootconfig_word(overlay, "light");
	size_t i;

	if (word && board->pins && !bootconfig_word(&pins, "pin_rw"))
		report_word(word, "needs R/W", "Take it out, or wire R/W and name it with pin_rw.");

	word = bootconfig_word(overlay, "light");
	if (word && bootconfig_word(overlay, "rgb"))
		report_word(word, "and rgb both name the backlight's chip", "Take one out.");

	for (i = 0; i < ARRAY_SIZE(about_light) && !lit; i++) {
		word = switched(overlay, about_light[i]);
		if (word && strcmp(word->value ?: "", "change"))
			report_word(word, "needs a backlight",
				    "Take it out, or name the backlight's pin or chip.");
	}
}

static void check_own_pins(const struct boot_overlay *overlay)
{
	struct boot_overlay pins = pins_of(overlay);
	size_t i, j;

	for (i = 0; i < pins.count; i++)
		for (j = 0; j < i; j++)
			if (pins_number(&pins.words[i]) == pins_number(&pins.words[j]))
				report_bad(format("%s: %s and %s are both %u", overlay->where,
						  pins.words[j].name, pins.words[i].name,
						  pins_number(&pins.words[i])),
					   "Give each a pin of its own. One that is not named has its default.");
}

static const struct boot_overlay *find_pwm(const struct boot_config *config)
{
	const struct boot_overlay *overlay = NULL;

	do
		overlay = bootconfig_next(config, overlay);
	while (overlay && strncmp(overlay->name, "pwm", strlen("pwm")));

	return overlay;
}

/* A Pi 5 has neither the analogue audio, nor the multiplexer in front of i2c0. */
static void check_other_lines(const struct boot_config *config, const struct boot_overlay *overlay)
{
	bool older = !strstr(config->model, "Pi 5") && !strstr(config->model, "Module 5");
	const struct boot_word *audio = bootconfig_switched_on(config, "audio");
	const struct boot_word *path = bootconfig_word(overlay, "i2c-path");
	const struct boot_word *pwm = bootconfig_word(overlay, "pwm");

	if (pwm && !find_pwm(config))
		report_bad(format("%s has pwm, but no overlay switches the PWM on", pwm->where),
			   "Add a line such as dtoverlay=pwm,pin=12,func=4 and reboot.");
	else if (pwm && audio && older)
		report_word(pwm, format("shares the PWM with the audio, by %s", audio->where),
			    "Write dtparam=audio=off there.");

	if (path && older && !strcmp(path->value ?: "", "i2c0") &&
	    !bootconfig_switched_on(config, "i2c_vc") && !bootconfig_switched_on(config, "i2c0"))
		report_word(path, "names a bus that stays off on this Pi",
			    "Add the line dtparam=i2c_vc=on, and reboot.");
}

void rules_check(const struct boot_config *config, const struct boot_overlay *overlay)
{
	const struct board *board = boards_find(overlay->name);

	check_shape(overlay, board);
	check_needs(overlay, board);
	check_own_pins(overlay);
	check_other_lines(config, overlay);
}
