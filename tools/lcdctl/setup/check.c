// SPDX-License-Identifier: GPL-2.0
/* Refuses a plan that cannot work, before anything is touched. */

#include <ctype.h>

#include "setup.h"

#define MAX_WORD	(BOOT_LINE_MAX - (int)strlen("dtparam="))

static void check_spelling(const struct setup *setup, const struct boot_param *param)
{
	const char *text = overlay_spell(param), *at;
	size_t letters = 0;

	for (at = text; *at; at++) {
		if (iscntrl((unsigned char)*at))
			errx(EXIT_USAGE, "%s has a control character, which %s cannot hold",
			     param->name, setup->config->path);
		letters += (*at & 0xc0) != 0x80;
	}

	if (at - text > MAX_WORD && !setup->is_own)
		errx(EXIT_USAGE, "%s=... takes %td bytes%s, and config.txt allows at most %d",
		     param->name, at - text,
		     letters < at - text ? ", since a letter such as é takes two or more" : "",
		     MAX_WORD);
	if (isspace((unsigned char)at[-1]))
		errx(EXIT_USAGE, "%s ends in a space, which would be dropped", param->name);
}

/*
 * Reports a GPIO that another line or a program uses. The display's own old lines do not
 * count, since they are about to be replaced.
 */
static void check_gpio(const struct setup *setup, const struct boot_param *pin)
{
	struct edit edit = { setup->config, &setup->plan };
	unsigned int gpio = overlay_param_number(pin);
	const char *user = header_user_by_setting(setup->config, gpio);
	const struct boot_overlay *other = NULL;
	bool is_ours = false;

	while (!user && (other = bootconfig_next(setup->config, other))) {
		if (edit_replaces(&edit, other))
			is_ours |= !!header_user(other, gpio);
		else if (!setup->is_own)
			user = header_user(other, gpio);
	}
	if (!user && !is_ours && !setup->on_trial)
		user = gpio_holder(setup->site.gpio_chip, gpio);

	if (user)
		report_bad(format("GPIO %u, for %s, is taken: %s", gpio, pin->name, user),
			   format("Free it, or use another: add %s=N to the command.", pin->name));
}

/* Checks the planned line as lcdctl doctor would, and exits if anything is wrong. */
void check_plan(const struct setup *setup)
{
	struct boot_overlay pins = pins_of(&setup->plan);
	const struct board *board = setup->board;
	struct dtbo dtbo = {};
	size_t i;

	for (i = 0; i < setup->plan.count; i++)
		check_spelling(setup, &setup->plan.params[i]);

	if (!setup->is_own && !dtbo_read(&dtbo, setup->config, board->overlay))
		errx(EXIT_FAILURE, "%s%s.dtbo is missing or damaged; install gpiolcd again",
		     setup->config->overlay_dir, board->overlay);
	spelling_check(setup->config, &setup->plan);

	if (!findings_count() && !boards_is_backpack(board))
		for (i = 0; i < pins.count; i++)
			check_gpio(setup, &pins.params[i]);
	report_findings();
	if (findings_count())
		exit(EXIT_USAGE);
}
