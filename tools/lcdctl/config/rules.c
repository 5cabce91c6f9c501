// SPDX-License-Identifier: GPL-2.0
/* Finds parameters that are each right, but not together, or not beside the other lines. */

#include "boards.h"
#include "bootconfig.h"
#include "findings.h"
#include "gpiolcd/chip/layout.h"
#include "overlay.h"
#include "pins.h"
#include "rules.h"

#define SECOND_E	"A 40x4 panel needs the Pi's own pins, and pin_en2."

static const struct boot_param *switched(const struct boot_overlay *overlay, const char *name)
{
	const struct boot_param *param = overlay_param(overlay, name);

	return overlay_is_on(param) ? param : NULL;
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
	const char *controller = overlay_value(overlay, "controller", ""), *fault;
	struct gpiolcd_layout layout;
	struct gpiolcd_geometry geo = {
		.cols = overlay_number(overlay, "display_width", 16),
		.rows = overlay_number(overlay, "display_height", 2),
		.chips = overlay_param(overlay, "pin_en2") ? 2 : 1,
		.family = board == &boards[BOARD_ST7032] ? GPIOLCD_ST7032 :
			  strcmp(controller, "ks0073") ? GPIOLCD_HD44780 : GPIOLCD_KS0073,
		.split_row = switched(overlay, "split_row"),
		.tall_font = switched(overlay, "font_5x10"),
	};

	geo.buffer_width = overlay_number(overlay, "buffer_width", geo.cols);
	fault = gpiolcd_layout_init(&layout, &geo);
	if (fault)
		findings_add(format("%s: the driver refuses this %ux%u panel", overlay->where,
				    geo.cols, geo.rows),
			   format("%s.%s", in_parameters(fault),
				  strstr(fault, "one E") ? NEXT_LINE SECOND_E : ""));
}

static void check_needs(const struct boot_overlay *overlay, const struct board *board)
{
	static const char * const about_light[] = { "bl_off", "bl_timeout_ms", "bl_wake" };
	const struct boot_param *param = switched(overlay, "busy_flag");
	struct boot_overlay pins = pins_of(overlay);
	bool lit = board == &boards[BOARD_PLATE] || overlay_param(&pins, "pin_bl") ||
		   overlay_param(overlay, "pwm") || overlay_param(overlay, "rgb") ||
		   overlay_param(overlay, "light");
	size_t i;

	if (param && board->pins && !overlay_param(&pins, "pin_rw"))
		findings_blame(param, "needs R/W",
			       "Take it out, or wire R/W and name it with pin_rw.");

	param = overlay_param(overlay, "light");
	if (param && overlay_param(overlay, "rgb"))
		findings_blame(param, "and rgb both name the backlight's chip", "Take one out.");

	for (i = 0; i < ARRAY_SIZE(about_light) && !lit; i++) {
		param = switched(overlay, about_light[i]);
		if (param && strcmp(param->value ?: "", "change"))
			findings_blame(param, "needs a backlight",
				       "Take it out, or name the backlight's pin or chip.");
	}
}

static void check_own_pins(const struct boot_overlay *overlay)
{
	struct boot_overlay pins = pins_of(overlay);
	size_t i, j;

	for (i = 0; i < pins.count; i++)
		for (j = 0; j < i; j++)
			if (pins_number(&pins.params[i]) == pins_number(&pins.params[j]))
				findings_add(format("%s: %s and %s are both %u", overlay->where,
						    pins.params[j].name, pins.params[i].name,
						  pins_number(&pins.params[i])),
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
	const char *model = config->machine->model;
	bool older = !strstr(model, "Pi 5") && !strstr(model, "Module 5");
	const struct boot_param *audio = bootconfig_switched_on(config, "audio");
	const struct boot_param *path = overlay_param(overlay, "i2c-path");
	const struct boot_param *pwm = overlay_param(overlay, "pwm");

	if (pwm && !find_pwm(config))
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

void rules_check(const struct boot_config *config, const struct boot_overlay *overlay)
{
	const struct board *board = boards_find(overlay->name);

	check_shape(overlay, board);
	check_needs(overlay, board);
	check_own_pins(overlay);
	check_other_lines(config, overlay);
}
