// SPDX-License-Identifier: GPL-2.0
/* Refuses a plan that cannot work, before anything is touched. */

#include <ctype.h>

#include "setup.h"

#define MAX_WORD	(BOOT_LINE_MAX - (int)strlen("dtparam="))

static void check_spelling(const struct setup *setup, const struct param *param)
{
	const char *text = param_spell(param), *at;
	size_t letters = 0;

	for (at = text; *at; at++) {
		if (iscntrl((unsigned char)*at))
			errx(EXIT_USAGE, "%s has a control character, which a line cannot hold",
			     param->name);
		letters += (*at & 0xc0) != 0x80;
	}

	if (at - text > MAX_WORD && setup->home == SPEC_FIRMWARE)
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
static void check_gpio(const struct setup *setup, const struct edit *edit, const struct param *pin)
{
	const struct boot_config *boot = &setup->store.boot;
	const char *chip = setup->site.gpio_chip, *user = NULL;
	bool on_header = where_is_header(setup);
	unsigned int gpio = param_number(pin);
	const struct boot_overlay *other;
	bool is_ours = setup->on_trial;

	for_each_overlay(other, edit->config)
		is_ours |= edit_replaces(edit, other) && header_user(other, gpio);

	if (on_header)
		user = header_user_by_setting(boot, gpio);
	for_each_overlay(other, boot)
		if (on_header && !user && (edit->config != boot || !edit_replaces(edit, other)))
			user = header_user(other, gpio);
	if (!user && !is_ours)
		user = gpio_holder(chip, gpio);

	if (user)
		report_bad(format("GPIO %u, for %s, is taken: %s", gpio, pin->name, user),
			   format("Free it, or use another: add %s=N to the command.", pin->name));
}

/* --file names the file for a new line, and cannot move one or make the firmware find a bus. */
static void check_file(const struct setup *setup, const struct edit *edit)
{
	const char *path = setup->request->file;
	const struct boot_file *file = store_file_at(edit->config, path);
	const struct boot_line *line;
	size_t i;

	for (i = 0; i < edit->config->line_count; i++) {
		line = &edit->config->lines[i];
		if (line->kind == BOOT_OVERLAY && !line->hidden &&
		    edit_replaces(edit, &edit->config->overlays[line->overlay]) &&
		    (!file || strcmp(edit->config->files[line->file].path, file->path)))
			errx(EXIT_USAGE,
			     "%s has this display; leave out --file, or take that out first",
			     line->where);
	}

	if (!file)
		errx(EXIT_USAGE, "%s cannot name that bus or chip; leave out --file", path);
}

/* Exits if it is not clear which display the id means. */
void refuse_doubtful_id(const struct setup *setup, unsigned long id)
{
	if (store_doubt(&setup->store, id))
		errx(EXIT_FAILURE, "%s. Give each an id of its own first",
		     store_doubt(&setup->store, id));
}

/* Moving one display must not replace the line of another. */
static void check_others(const struct setup *setup)
{
	const struct display_spec *plan = setup->plan;
	struct display_spec **line, *other;

	/* With a size, setup mends a config.txt in which two lines are meant for one panel. */
	if (setup->home == SPEC_ETC || !setup->has_size)
		refuse_doubtful_id(setup, plan->id);

	for (line = setup->store.displays; setup->old && plan->address && *line; line++) {
		other = *line;
		if (other->id != plan->id && other->address == plan->address &&
		    (spec_shares_node(other, plan) ||
		     (!site_resolve(other) && plan->site.bus >= 0 && spec_same_place(other, plan))))
			errx(EXIT_USAGE,
			     "%s has that bus and address, so /dev/lcd%lu cannot. %s%lu",
			     other->where, plan->id, "To change that display, give id=", other->id);
	}
}

/* Checks the plan as lcdctl doctor would, and exits if anything is wrong. */
void refuse_bad_plan(const struct setup *setup)
{
	const struct boot_config *boot = &setup->store.boot;
	const struct display_spec *plan = setup->plan;
	const char *owner = display_blame_owner(format("/dev/lcd%lu", plan->id));
	struct edit edit = plan_edit(setup);
	const struct param *param;
	struct dtbo dtbo = {};

	for_each_param(param, plan->settings)
		check_spelling(setup, param);
	check_others(setup);
	if (setup->request->file)
		check_file(setup, &edit);

	if (setup->home == SPEC_FIRMWARE && !dtbo_read(&dtbo, boot, plan->board->overlay))
		errx(EXIT_FAILURE, "%s%s.dtbo is missing or damaged; install gpiolcd again",
		     boot->overlay_dir, plan->board->overlay);
	if (owner)
		errx(EXIT_FAILURE, "%s", owner);
	if (site_doubt(plan))
		errx(EXIT_FAILURE, "%s. %s", site_doubt(plan), SITE_REMEDY);
	check_display(&setup->store, plan);

	if (!findings_count() && spec_uses_gpios(plan))
		for_each_param(param, plan->pins)
			check_gpio(setup, &edit, param);
	report_findings();
	if (findings_count())
		exit(EXIT_USAGE);

	if (!setup->request->dry_run)
		save_check(&edit);
}
