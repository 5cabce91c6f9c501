// SPDX-License-Identifier: GPL-2.0
/* lcdctl setup with no size: changes a display that is kept already, and asks nothing about it. */

#include "setup.h"

/* With no id, the command means the only display that there is, or else display 0. */
static void find_old(struct setup *setup)
{
	struct display_spec **displays = setup->store.displays;

	if (setup->id == UNSET && displays[0] && !displays[1])
		setup->id = displays[0]->id;

	where_begin(setup);
	setup->old = store_find(&setup->store, max(setup->id, 0));
	if (!setup->old || setup->old->is_stock)
		errx(EXIT_USAGE, "no file keeps /dev/lcd%ld. %s %s", max(setup->id, 0),
		     *displays ? "Name one that is kept with id=N. For a new one," : "So",
		     "setup needs the panel's columns and rows, such as 16x2 or 20x4");

	setup->id = setup->old->id;
	setup->home = setup->old->source;
	setup->columns = setup->old->columns;
	setup->rows = setup->old->rows;
}

/* Returns NULL, or in words the bus or chip that the display has to wait for. */
static const char *make_plan(struct setup *setup)
{
	const struct request *request = setup->request;
	const struct display_spec *old = setup->old;
	unsigned int address = old->address ?
			       params_number(&setup->given, "addr", old->address) : 0;
	bool moves = request->bus != UNSET || request->chip ||
		     params_find(&setup->given, "i2c-path") ||
		     params_find(&setup->given, "gpio-chip");

	if (request->bus != UNSET && !old->address)
		errx(EXIT_USAGE, "%s is for a panel on GPIO lines, which has no bus", old->where);

	/* The settings of a display can be changed while it is unplugged, too. */
	if (!moves && site_resolve(setup->old)) {
		plan_inherit(setup, old->board);
		plan_take_given(setup);
		return site_resolve(setup->plan);
	}

	where_choose_chip(setup);
	if (old->address)
		where_choose_bus(setup);
	plan_begin(setup, old->board, address);
	return NULL;
}

static bool answers(const char *node)
{
	struct display lcd;

	return !display_try_open(&lcd, node, O_RDONLY) && display_sync(&lcd);
}

void change_display(struct setup *setup)
{
	const char *missing;

	find_old(setup);
	missing = make_plan(setup);
	refuse_bad_plan(setup);
	if (!setup->request->dry_run)
		lock_display(setup->id);

	/* The user agrees to the new line before anything is written to the chip that it names. */
	keep_ask(setup);
	if (setup->request->dry_run)
		return;

	ask_catch_signals();
	if (!missing)
		trial_start(setup);
	keep_save(setup);
	program_await_udev();

	if (missing)
		printf("/dev/lcd%d waits for %s.\n", setup->id, missing);
	else if (setup->node)
		printf("%s is running as its line says%s.\n", setup->node,
		       answers(setup->node) ? "" :
		       ", but its panel does not answer; run lcdctl doctor");
	else
		puts("A reboot is needed for the display to run as its line says.");
}
