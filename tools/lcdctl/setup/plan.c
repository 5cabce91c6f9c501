// SPDX-License-Identifier: GPL-2.0
/* The display as it is to be: the old one, with what has been found and given on top. */

#include "setup.h"

/* Sets a parameter, unless the value is its default and the line does not mention it yet. */
static void set_number(struct display_spec *plan, const char *name, const char *value,
		       bool is_default)
{
	if (!is_default || spec_param(plan, name))
		spec_set(plan, format("%s=%s", name, value));
}

/* Copies the old line's parameters, except those that are about a size which has changed. */
static void inherit(struct setup *setup)
{
	static const char * const about_size[] = {
		"buffer_width", "font_5x10", "pin_en2", "split_row",
	};
	const struct display_spec *old = setup->old;
	const struct param *param;
	size_t i, dropped = 0;

	for_each_param(param, old->settings)
		if (parameters_find(old->board, param->name))
			spec_put(setup->plan, param);
		else if (!old->is_stock && !param->from_dtparam && ++dropped == 1)
			printf("'%s' in %s is no parameter, and is left out.\n", param_spell(param),
			       param->where);

	/* Keep /dev/lcd, for the programs that were written for the kernel's own driver. */
	if (old->is_stock)
		spec_set(setup->plan, "charlcd");

	if (old->columns != setup->columns || old->rows != setup->rows)
		for (i = 0; i < ARRAY_SIZE(about_size); i++)
			spec_unset(setup->plan, about_size[i]);
}

/* Begins the plan with what the old line has, if that is for the same board. */
void plan_inherit(struct setup *setup, const struct board *board)
{
	setup->plan = spec_new(setup->home, COMMAND_LINE, board, (struct params){});
	if (setup->old && setup->old->board == board)
		inherit(setup);
}

void plan_take_given(struct setup *setup)
{
	const struct param *param;

	for_each_param(param, setup->given)
		spec_put(setup->plan, param);
}

/* Makes the whole plan, for a panel at @setup->site. */
void plan_begin(struct setup *setup, const struct board *board, unsigned int address)
{
	const char *bus = address ? where_bus_name(setup) : NULL;
	const struct param *param;
	struct display_spec *plan;
	struct params defaults;

	plan_inherit(setup, board);
	plan = setup->plan;
	if (address)
		set_number(plan, "addr", format("0x%02x", address), address == board->address);
	if (bus)
		spec_set(plan, format("i2c-path=%s", bus));
	else
		spec_unset(plan, "i2c-path");

	set_number(plan, "display_width", format("%u", setup->columns), setup->columns == 16);
	set_number(plan, "display_height", format("%u", setup->rows), setup->rows == 2);
	if (board->second_e && setup->columns == 40 && setup->rows == 4 &&
	    !spec_param(plan, "pin_en2") && (address || where_is_header(setup)))
		spec_set(plan, board->second_e);

	plan_take_given(setup);
	/* An i2c-path that was given is kept by the name that it has led to. */
	if (bus)
		spec_set(plan, format("i2c-path=%s", bus));

	/* /etc/gpiolcd.conf has no default pins, so those of a Pi's header are written out. */
	defaults = plan->pins;
	for_each_param(param, defaults)
		if (setup->home == SPEC_ETC && !address && where_is_header(setup))
			spec_put(plan, param);

	spec_unset(plan, "gpio-chip");
	if (setup->home == SPEC_ETC && setup->site.gpio_chip && spec_uses_gpios(plan))
		spec_set(plan, format("gpio-chip=%s", site_name_chip(setup->site.gpio_chip)));
	plan->site = (struct site){ address ? setup->site.bus : UNSET, setup->site.gpio_chip };
}

/* Takes out the parameters of all variants, and puts in those of @variant, unless it is NULL. */
void plan_use_variant(struct setup *setup, const struct variant *variant)
{
	const struct variant *other;
	const struct param *param;
	struct params all = {};

	for (other = setup->plan->board->variants; other->title; other++)
		params_add(&all, other->params, COMMAND_LINE, false);
	for_each_param(param, all)
		spec_unset(setup->plan, param->name);

	setup->variant = variant;
	spec_set(setup->plan, variant ? variant->params : "");
}

/* Returns the change to the files that keeps the plan. */
struct edit plan_edit(const struct setup *setup)
{
	return store_edit(&setup->store, setup->plan, setup->request->file);
}
