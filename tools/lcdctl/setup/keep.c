// SPDX-License-Identifier: GPL-2.0
/* Shows each change to a file, and saves it if the user agrees. */

#include "setup.h"

/* Asks whether @path may be changed, and exits on a no. Returns false for a dry run. */
static bool may_change(const struct setup *setup, const char *path, const char *question)
{
	if (setup->request->dry_run)
		return false;
	if (!ask_consent(setup->request, question))
		errx(EXIT_FAILURE, "%s has not changed", path);

	return true;
}

static void move_old_rule(const struct setup *setup)
{
	if (!setup->store.migrated)
		return;

	printf("\nThe display in " OLD_UDEV_RULE " moves to " ETC_CONF ":\n  + %s",
	       setup->store.migrated);
	if (may_change(setup, ETC_CONF, "Move it?"))
		migrate_save(&setup->store);
}

/*
 * Returns whether there is a change to save. One question covers all of its files, so that it
 * cannot be left half done.
 */
static bool offer(const struct setup *setup, const struct edit *edit)
{
	const struct boot_config *config = edit->config;
	const char *path = NULL;
	size_t i;

	for (i = 0; i < config->file_count; i++) {
		if (edit->shown[i].size) {
			path = config->files[i].path;
			printf("\nThe change to %s:\n%s", path, edit->shown[i].bytes);
		}
	}

	return path && may_change(setup, path, "Save that change?");
}

static void save(const struct edit *edit)
{
	const struct boot_config *config = edit->config;
	const char *copy;
	size_t i;

	for (i = 0; i < config->file_count; i++) {
		if (!edit->shown[i].size)
			continue;

		copy = save_file(edit, i);
		puts(copy ? format("Done. The old file is %s.", copy) : "Done.");
		if (mounts_is_in_ram(copy ?: config->files[i].path))
			printf("But the change will not last: %s is only in RAM.\n%s\n",
			       config->files[i].path,
			       "Switch the overlay file system off, reboot, and run setup again.");
	}
}

/* Shows the change that keeps the plan. Exits unless the user agrees to it. */
void keep_ask(const struct setup *setup)
{
	struct edit edit = plan_edit(setup);

	move_old_rule(setup);
	offer(setup, &edit);
	if (!edit.changes)
		printf("\nThe line in %s is right already.\n", edit.config->path);
}

void keep_save(struct setup *setup)
{
	struct edit edit = plan_edit(setup);

	save(&edit);
	setup->on_trial = false;
}

/* Removes the lines of the display with the given id, or of all displays if there is none. */
void keep_no_more(const struct setup *setup)
{
	struct edit edits[] = {
		{ &setup->store.boot, NULL, setup->id }, { &setup->store.etc, NULL, setup->id },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(edits); i++) {
		edit_make(&edits[i]);
		if (!setup->request->dry_run)
			save_check(&edits[i]);
	}

	move_old_rule(setup);
	for (i = 0; i < ARRAY_SIZE(edits); i++)
		if (offer(setup, &edits[i]))
			save(&edits[i]);
	if (!edits[0].changes && !edits[1].changes)
		puts(setup->id == UNSET ? "No file has lines for a display." :
		     format("No file has lines for a display with id=%d.", setup->id));
}
