// SPDX-License-Identifier: GPL-2.0
/* The line that the display is to have. */

#include "setup.h"

void plan_unset(struct setup *setup, const char *name)
{
	struct boot_overlay old = setup->plan;
	size_t i;

	setup->plan = (struct boot_overlay){ old.where, old.name };
	for (i = 0; i < old.count; i++)
		if (strcmp(old.params[i].name, name))
			overlay_add(&setup->plan, overlay_spell(&old.params[i]),
				    old.params[i].where, false);
}

static void set_param(struct setup *setup, const struct boot_param *param)
{
	struct boot_param *old = (struct boot_param *)overlay_param(&setup->plan, param->name);

	if (old)
		*old = (struct boot_param){ param->where, param->name, param->value };
	else
		overlay_add(&setup->plan, overlay_spell(param), param->where, false);
}

/* Sets parameters in the planned line. @params has commas between them. */
void plan_set(struct setup *setup, const char *params)
{
	struct boot_overlay added = {};
	size_t i;

	overlay_add(&added, params, COMMAND_LINE, false);
	for (i = 0; i < added.count; i++)
		set_param(setup, &added.params[i]);
}

/* Sets a parameter, unless the value is its default and the line does not mention it yet. */
static void set_number(struct setup *setup, const char *name, const char *value, bool is_default)
{
	if (!is_default || overlay_param(&setup->plan, name))
		plan_set(setup, format("%s=%s", name, value));
}

/* Copies the old line's parameters, except those that are about a size which has changed. */
static void inherit(struct setup *setup)
{
	static const char * const about_size[] = {
		"buffer_width", "font_5x10", "pin_en2", "split_row",
	};
	const struct boot_overlay *old = setup->old;
	size_t i;

	for (i = 0; i < old->count; i++)
		if (parameters_find(setup->board, old->params[i].name))
			set_param(setup, &old->params[i]);

	/* Keep /dev/lcd, for the programs that were written for the kernel's own driver. */
	if (boards_find_stock(old->name))
		plan_set(setup, "charlcd");

	if (overlay_number(old, "display_width", 16) != setup->columns ||
	    overlay_number(old, "display_height", 2) != setup->rows)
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
		if (bus_path_param(setup))
			plan_set(setup, bus_path_param(setup));
		else
			plan_unset(setup, "i2c-path");
	}
	set_number(setup, "display_width", format("%u", setup->columns), setup->columns == 16);
	set_number(setup, "display_height", format("%u", setup->rows), setup->rows == 2);
	if (board->second_e && setup->columns == 40 && setup->rows == 4 &&
	    !overlay_param(&setup->plan, "pin_en2") && (board->chip || !setup->is_own))
		plan_set(setup, board->second_e);

	for (i = 0; i < setup->given.count; i++)
		set_param(setup, &setup->given.params[i]);

	plan_unset(setup, "gpio-chip");
	if (setup->is_own && setup->site.gpio_chip && boards_uses_gpios(&setup->plan))
		plan_set(setup, format("gpio-chip=%s", names_plain(setup->site.gpio_chip)));
}

/* Returns whether a variant is worth trying. The other pin maps have no pin for a second E. */
bool plan_can_use(const struct setup *setup, const struct variant *variant)
{
	return variant->light_only || !overlay_param(&setup->plan, "pin_en2");
}

/* Takes out the parameters of all variants, and puts in those of @variant, unless it is NULL. */
void plan_use_variant(struct setup *setup, const struct variant *variant)
{
	const struct variant *other;
	struct boot_overlay params = {};
	size_t i;

	for (other = setup->board->variants; other->title; other++)
		overlay_add(&params, other->params, COMMAND_LINE, false);
	for (i = 0; i < params.count; i++)
		plan_unset(setup, params.params[i].name);

	setup->variant = variant;
	plan_set(setup, variant ? variant->params : "");
}

unsigned int plan_address(const struct setup *setup)
{
	return overlay_number(&setup->plan, "addr", setup->board->address);
}

/* The change that puts the plan into config.txt. */
struct edit plan_edit(const struct setup *setup)
{
	struct edit edit = { setup->config, &setup->plan };

	edit_make(&edit);
	return edit;
}
