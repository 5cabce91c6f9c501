// SPDX-License-Identifier: GPL-2.0
/* Keeps the display for the next boot: in config.txt, or else in /etc/gpiolcd.conf. */

#include <errno.h>
#include <libgen.h>

#include "setup.h"

static void check_file(const struct setup *setup, struct edit edit)
{
	const struct boot_config *config = edit.config;
	const char *dir = dirname((char *)format("%s", config->path));
	const struct boot_line *line;

	edit_make(&edit);
	for (line = config->lines; line < config->lines + config->line_count; line++)
		if (edit.bytes && line->included && edit_replaces_line(&edit, line))
			errx(EXIT_FAILURE, "setup changes only %s; first take out %s",
			     strrchr(config->path, '/') + 1, line->where);

	if (*edit.shown && !setup->request->dry_run && !file_is_writable(dir))
		errx(EXIT_FAILURE, "cannot write in %s: %s; nothing has changed", dir,
		     strerror(errno));
}

/*
 * Exits if the file cannot be changed, so that this is known before any question is asked. For
 * --remove there is no planned line, and @id is as in keep_no_more().
 */
void keep_check(const struct setup *setup, int id)
{
	if (setup->board) {
		check_file(setup, (struct edit){ setup->config, &setup->plan });
	} else {
		check_file(setup, (struct edit){ &setup->boot, NULL, id });
		check_file(setup, (struct edit){ &setup->own, NULL, id });
	}
}

/* Asks whether @path may be changed, and exits on a no. Returns false for a dry run. */
static bool may_change(const struct setup *setup, const char *path, const char *question)
{
	if (setup->request->dry_run)
		return false;
	if (!ask_consent(setup->request, question))
		errx(EXIT_FAILURE, "%s has not changed", path);

	return true;
}

/*
 * Moves the display of 1.2's udev rule to /etc/gpiolcd.conf. The rule is removed last, so that
 * a power cut cannot lose the display.
 */
static void move_old_rule(const struct setup *setup)
{
	if (!setup->migrated)
		return;

	printf("\nThe display in " OLD_UDEV_RULE " moves to " OWN_CONFIG ":\n  + %s",
	       setup->migrated);
	if (!may_change(setup, OWN_CONFIG, "Move it?"))
		return;

	replace_file(OWN_CONFIG, setup->own.bytes, setup->own.size);
	if (!file_remove(OLD_UDEV_RULE))
		err(EXIT_FAILURE, "cannot remove " OLD_UDEV_RULE);
}

static void change_file(const struct setup *setup, const struct edit *edit)
{
	const struct boot_config *config = edit->config;
	const char *copy = format("%s.before-lcdctl", config->path), *bytes;
	size_t size = 0;

	printf("\nThe change to %s:\n%s", config->path, edit->shown);
	if (!may_change(setup, config->path, "Save that change?"))
		return;

	bytes = file_read(config->path, &size);
	if ((!bytes && !config->is_own) || size != config->size ||
	    memcmp(bytes ?: "", config->bytes, size))
		errx(EXIT_FAILURE, "something else has changed %s meanwhile; run setup again",
		     config->path);

	if (bytes)
		replace_file(copy, config->bytes, config->size);
	if (config->is_own && !edit->size)
		file_remove(config->path);
	else
		replace_file(config->path, edit->bytes, edit->size);
	puts(bytes ? format("Done. The old file is %s.", copy) : "Done.");
}

void keep_display(const struct setup *setup)
{
	struct edit edit = plan_edit(setup);

	move_old_rule(setup);
	if (*edit.shown)
		change_file(setup, &edit);
	else
		printf("\n%s is right already.\n", setup->config->path);
}

/* Removes the lines of the display with that id, or of all displays if it is UNSET. */
void keep_no_more(const struct setup *setup, int id)
{
	struct edit edits[] = { { &setup->boot, NULL, id }, { &setup->own, NULL, id } };
	bool found = false;
	size_t i;

	move_old_rule(setup);
	for (i = 0; i < ARRAY_SIZE(edits); i++) {
		edit_make(&edits[i]);
		if (*edits[i].shown)
			change_file(setup, &edits[i]);
		found |= *edits[i].shown;
	}

	if (!found)
		puts("No file has lines for a display.");
}
