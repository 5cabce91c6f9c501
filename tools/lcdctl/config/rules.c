// SPDX-License-Identifier: GPL-2.0
/* Finds parameters that are each right, but not together, or not beside the other lines. */

#include "config.h"

#define SECOND_E	"A 40x4 panel needs pin_en2, on GPIO lines or on an expander."

static void check_with_driver(const struct boot_overlay *overlay)
{
	const char *refusal = probe_refusal(overlay);

	if (refusal)
		findings_add(format("%s: the driver refuses this %lux%lu panel", overlay->where,
				    overlay_number(overlay, "display_width", 16),
				    overlay_number(overlay, "display_height", 2)),
			     format("%s.%s", refusal,
				    strstr(refusal, "one E") ? NEXT_LINE SECOND_E : ""));
}

/*
 * Returns whether two parameters may name the same pin. On an expander, a second E can take
 * the pin of R/W, and the plate's R/W is dropped for other wiring. The driver's code judges
 * those.
 */
static bool may_share(const struct boot_overlay *overlay, const char *one, const char *other)
{
	const struct board *board = boards_find(overlay->name);

	return boards_is_backpack(board) && (!strcmp(one, "pin_rw") || !strcmp(other, "pin_rw")) &&
	       (board == &boards[BOARD_PLATE] || overlay_param(overlay, "pin_en2"));
}

static void check_own_pins(const struct boot_overlay *overlay)
{
	struct boot_overlay pins = pins_of(overlay);
	size_t i, j;

	for (i = 0; i < pins.count; i++) {
		unsigned long pin = overlay_param_number(&pins.params[i]);

		for (j = 0; j < i; j++)
			if (overlay_param_number(&pins.params[j]) == pin &&
			    !may_share(overlay, pins.params[i].name, pins.params[j].name))
				findings_add(format("%s: %s and %s are both %lu", overlay->where,
						    pins.params[j].name, pins.params[i].name, pin),
					     "Give each a pin of its own. One that is not named has its default.");
	}
}

static const struct boot_overlay *find_pwm(const struct boot_config *config)
{
	const struct boot_overlay *overlay = NULL;

	do
		overlay = bootconfig_next(config, overlay);
	while (overlay && strncmp(overlay->name, "pwm", strlen("pwm")));

	return overlay;
}

/*
 * Checks what the display needs from other lines. Two checks skip the Pi 5, which has neither
 * analogue audio on its PWM nor a multiplexer in front of i2c0.
 */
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

static void require(const struct boot_overlay *overlay, const char *name, const char *remedy)
{
	if (!overlay_param(overlay, name))
		findings_add(format("%s lacks %s", overlay->where, name), remedy);
}

/* A line of /etc/gpiolcd.conf has no defaults for its id, bus, chip or pins. */
static void check_own_file(const struct boot_overlay *overlay)
{
	const struct board *board = boards_find(overlay->name);
	const struct boot_param *pwm = overlay_param(overlay, "pwm");
	struct boot_overlay pins = pins_of(overlay);
	size_t i;

	require(overlay, "id", "Add id=N, for the node /dev/lcdN.");
	if (board->chip)
		require(overlay, "i2c-path", "'sudo lcdctl setup SIZE --bus N' writes it.");
	if (boards_uses_gpios(overlay))
		require(overlay, "gpio-chip", "'sudo lcdctl setup SIZE --chip NAME' writes it.");
	for (i = 0; !board->chip && i < pins.count; i++)
		require(overlay, pins.params[i].name,
			format("Add %s=N. This file has no default pins.",
			       pins.params[i].name));
	if (pwm)
		findings_blame(pwm, "needs a device tree", "Use pin_bl, which switches the light.");
}

void rules_check(const struct boot_config *config, const struct boot_overlay *overlay)
{
	size_t before = findings_count();

	if (config->is_own)
		check_own_file(overlay);
	if (findings_count() == before)
		check_own_pins(overlay);
	if (findings_count() == before)
		check_with_driver(overlay);
	if (!config->is_own)
		check_other_lines(config, overlay);
}
