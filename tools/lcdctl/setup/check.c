// SPDX-License-Identifier: GPL-2.0
/* Refuses a plan that cannot work, before anything is touched. */

#include <ctype.h>

#include "setup.h"

#define MAX_WORD	(BOOT_LINE_MAX - (int)strlen("dtparam="))

static void check_spelling(const struct boot_word *word)
{
	const char *text = bootconfig_spell(word), *at;

	for (at = text; *at; at++)
		if (iscntrl((unsigned char)*at))
			errx(EXIT_USAGE, "%s has a control character, which config.txt cannot hold",
			     word->name);
	if (at - text > MAX_WORD || isspace((unsigned char)at[-1]))
		errx(EXIT_USAGE, "%s must be at most %d characters, and not end in a space",
		     word->name, MAX_WORD);
}

/* The lines that are to be replaced do not count, nor does what they hold now. */
static void check_gpio(const struct setup *setup, const struct boot_word *pin)
{
	struct edit edit = { &setup->config, &setup->known, &setup->plan };
	unsigned int gpio = pins_number(pin);
	const char *user = header_user_by_setting(&setup->config, gpio);
	const struct boot_overlay *other = NULL;
	bool is_ours = false;

	while (!user && (other = bootconfig_next(&setup->config, other))) {
		if (edit_replaces(&edit, other))
			is_ours |= !!header_user(other, gpio);
		else
			user = header_user(other, gpio);
	}
	if (!user && !is_ours)
		user = header_holder(gpio);

	if (user)
		report_bad(format("GPIO %u, for %s, is taken: %s", gpio, pin->name, user),
			   format("Free it, or use another: add %s=N to the command.", pin->name));
}

/* By the doctor's rules. */
void check_plan(const struct setup *setup)
{
	struct boot_overlay pins = pins_of(&setup->plan);
	const struct board *board = setup->board;
	struct dtbo dtbo = {};
	size_t i;

	for (i = 0; i < setup->plan.count; i++)
		check_spelling(&setup->plan.words[i]);

	if (!dtbo_read(&dtbo, setup->config.overlay_dir, board->overlay))
		errx(EXIT_FAILURE, "%s%s.dtbo is missing or damaged; install gpiolcd again",
		     setup->config.overlay_dir, board->overlay);
	parameters_check(&setup->config, &setup->plan, &dtbo);

	if (!report_problems() && !boards_is_backpack(board))
		for (i = 0; i < pins.count; i++)
			check_gpio(setup, &pins.words[i]);
	if (report_problems())
		exit(EXIT_USAGE);

	if (setup->by_udev && !client_name(setup))
		errx(EXIT_USAGE,
		     "that needs a device tree; without one there are only the usual 16x2 panels, and 20x4 backpacks");
}
