// SPDX-License-Identifier: GPL-2.0
/* Keeps the display for the next boot: in config.txt, or else in a udev rule. */

#include <errno.h>
#include <libgen.h>
#include <unistd.h>

#include "client.h"
#include "config/bootconfig.h"
#include "config/edit.h"
#include "dialog/ask.h"
#include "keep.h"
#include "plan.h"
#include "setup.h"
#include "system/file.h"
#include "system/program.h"
#include "system/replace.h"

#define UDEV_DIR	"/etc/udev/rules.d"
#define UDEV_RULE	UDEV_DIR "/61-gpiolcd-setup.rules"
#define UDEV_COMMENT	"# The display, from lcdctl setup\n"

/* Finds out early what would stop us at the end. Without a plan, this is for --remove. */
void keep_check(const struct setup *setup, int id)
{
	const struct boot_config *config = &setup->config;
	struct edit edit = { config, setup->board ? &setup->plan : NULL, id };
	const char *dir = dirname((char *)format("%s", config->path));
	const struct boot_line *line;

	if (!setup->is_pi || setup->by_udev)
		return;

	edit_make(&edit);
	for (line = config->lines; line < config->lines + config->line_count; line++)
		if (edit.bytes && line->included && edit_replaces_line(&edit, line))
			errx(EXIT_FAILURE, "setup changes only config.txt; first take out %s",
			     line->where);

	if (*edit.shown && !setup->request->dry_run && !file_is_writable(dir))
		errx(EXIT_FAILURE, "cannot write in %s: %s; nothing has changed", dir,
		     strerror(errno));
}

/* Returns false for a dry run. Without the user's consent, the program ends. */
static bool may_change(const struct setup *setup, const char *path, const char *question)
{
	if (setup->request->dry_run)
		return false;
	if (!ask_consent(setup->request, question))
		errx(EXIT_FAILURE, "%s has not changed", path);

	return true;
}

static void change_config(const struct setup *setup, const struct edit *edit)
{
	const struct boot_config *config = &setup->config;
	const char *copy = format("%s.before-lcdctl", config->path), *bytes;
	size_t size;

	printf("\nThe change to %s:\n%s", config->path, edit->shown);
	if (!may_change(setup, config->path, "Make it?"))
		return;

	bytes = file_read(config->path, &size);
	if (!bytes || size != config->size || memcmp(bytes, config->bytes, size))
		errx(EXIT_FAILURE, "something else has changed %s meanwhile; run setup again",
		     config->path);

	replace_file(copy, config->bytes, config->size);
	replace_file(config->path, edit->bytes, edit->size);
	printf("Done. The old file is %s.\n", copy);
}

static void change_rule(const struct setup *setup)
{
	const char *rule = format(UDEV_COMMENT "%s", client_udev_rule(setup)), *old;
	size_t size;

	old = file_read(UDEV_RULE, &size);
	if (old && size == strlen(rule) && !memcmp(old, rule, size)) {
		puts("\n" UDEV_RULE " is right already.");
		return;
	}

	printf("\nThe new text of " UDEV_RULE ":\n%s", rule);
	if (!may_change(setup, UDEV_RULE, "Write it?"))
		return;

	program_run("mkdir", "-p", UDEV_DIR, NULL);
	replace_file(UDEV_RULE, rule, strlen(rule));
}

void keep_display(const struct setup *setup)
{
	struct edit edit = plan_edit(setup);

	if (setup->by_udev)
		change_rule(setup);
	else if (*edit.shown)
		change_config(setup, &edit);
	else
		printf("\n%s is right already.\n", setup->config.path);
}

/* For the display with that id, or for all if it is UNSET. */
void keep_no_more(const struct setup *setup, int id)
{
	struct edit edit = { &setup->config, NULL, id };
	bool has_rule = id == UNSET && file_exists(UDEV_RULE);

	edit_make(&edit);
	if (*edit.shown)
		change_config(setup, &edit);
	else if (!has_rule)
		puts("No file has lines for a display.");

	if (!has_rule)
		return;

	puts("The display's rule is " UDEV_RULE ".");
	if (may_change(setup, UDEV_RULE, "Remove it?") && !file_remove(UDEV_RULE))
		err(EXIT_FAILURE, "cannot remove " UDEV_RULE);
}
