// SPDX-License-Identifier: GPL-2.0
/* The line that the display is to have. */

#include "setup.h"

void plan_unset(struct setup *setup, const char *name)
{
	struct boot_overlay old = setup->plan;
	size_t i;

	setup->plan = (struct boot_overlay){ old.where, old.name };
	for (i = 0; i < old.count; i++)
		if (strcmp(old.words[i].name, name))
			bootconfig_add_words(&setup->plan, bootconfig_spell(&old.words[i]),
					     old.words[i].where, false);
}

static void set_word(struct setup *setup, const struct boot_word *word)
{
	struct boot_word *old = (struct boot_word *)bootconfig_word(&setup->plan, word->name);

	if (old)
		*old = (struct boot_word){ word->where, word->name, word->value };
	else
		bootconfig_add_words(&setup->plan, bootconfig_spell(word), word->where, false);
}

/* @words has commas between them. */
void plan_set(struct setup *setup, const char *words)
{
	struct boot_overlay added = {};
	size_t i;

	bootconfig_add_words(&added, words, COMMAND_LINE, false);
	for (i = 0; i < added.count; i++)
		set_word(setup, &added.words[i]);
}

/* A default is not spelt out, unless the line names it already. */
static void set_number(struct setup *setup, const char *name, const char *value, bool is_default)
{
	if (!is_default || bootconfig_word(&setup->plan, name))
		plan_set(setup, format("%s=%s", name, value));
}

/* What its owner has tuned stays, unless it belongs to another size. */
static void inherit(struct setup *setup)
{
	static const char * const about_size[] = {
		"buffer_width", "font_5x10", "pin_en2", "split_row",
	};
	const struct boot_overlay *old = setup->old;
	struct dtbo dtbo = {};
	size_t i;

	dtbo_read(&dtbo, setup->config.overlay_dir, setup->board->overlay);
	for (i = 0; i < old->count; i++)
		if (dtbo_find(&dtbo, old->words[i].name))
			set_word(setup, &old->words[i]);

	/* For the programs that were written for the kernel's own driver. */
	if (boards_find_stock(old->name))
		plan_set(setup, "charlcd");

	if (bootconfig_number(old, "display_width", 16) != setup->columns ||
	    bootconfig_number(old, "display_height", 2) != setup->rows)
		for (i = 0; i < ARRAY_SIZE(about_size); i++)
			plan_unset(setup, about_size[i]);
}

void plan_begin(struct setup *setup, const struct board *board, unsigned int address)
{
	const struct boot_overlay *old = setup->old;
	size_t i;

	setup->board = board;
	setup->plan = (struct boot_overlay){ COMMAND_LINE, board->overlay };
	if (boards_of(old) == board)
		inherit(setup);

	if (board->chip) {
		set_number(setup, "addr", format("0x%02x", address), address == board->address);
		if (bus_path_word(setup))
			plan_set(setup, bus_path_word(setup));
		else
			plan_unset(setup, "i2c-path");
	}
	set_number(setup, "display_width", format("%u", setup->columns), setup->columns == 16);
	set_number(setup, "display_height", format("%u", setup->rows), setup->rows == 2);
	if (!board->chip && setup->columns == 40 && setup->rows == 4 &&
	    !bootconfig_word(&setup->plan, "pin_en2"))
		plan_set(setup, "pin_en2=5");

	for (i = 0; i < setup->given.count; i++)
		set_word(setup, &setup->given.words[i]);
}

/* Takes out the words of all variants, and puts in those of @variant, unless it is NULL. */
void plan_use_variant(struct setup *setup, const struct variant *variant)
{
	const struct variant *other;
	struct boot_overlay words = {};
	size_t i;

	for (other = setup->board->variants; other->title; other++)
		bootconfig_add_words(&words, other->words, COMMAND_LINE, false);
	for (i = 0; i < words.count; i++)
		plan_unset(setup, words.words[i].name);

	setup->variant = variant;
	plan_set(setup, variant ? variant->words : "");
}

unsigned int plan_address(const struct setup *setup)
{
	return bootconfig_number(&setup->plan, "addr", setup->board->address);
}

/* The change that puts the plan into config.txt. */
struct edit plan_edit(const struct setup *setup)
{
	struct edit edit = { &setup->config, &setup->known, &setup->plan };

	edit_make(&edit);
	return edit;
}
