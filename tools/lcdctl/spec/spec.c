// SPDX-License-Identifier: GPL-2.0
/* Makes a display out of its parameters, changes it, and compares it with another. */

#include "spec.h"

/* The defaults in gpiolcd-overlay.dts. DB0 to DB3 are used as soon as one of them is named. */
static const struct gpiolcd_pins on_the_header = {
	.wired = GPIOLCD_NEEDED_LINES,
	.number = {
		22, 23, 24, 25, 6, 13, 19, 26, [GPIOLCD_LINE_RS] = 20, [GPIOLCD_LINE_E] = 21,
	},
};

#define LOW_LINES	GENMASK(GPIOLCD_LINE_DB4 - 1, GPIOLCD_LINE_DATA)
#define PANEL_LINES	(GPIOLCD_LINE_LIGHT + 1)

static void find_pins(struct display_spec *spec)
{
	bool on_pins = spec->board == BOARD(PINS);
	struct gpiolcd_pins usual = on_pins ? on_the_header : spec->board->schema->pins;
	const struct param *given;
	unsigned int line, i;

	for (line = 0; on_pins && line < GPIOLCD_LINE_DB4; line++)
		if (spec_param(spec, gpiolcd_schema_pins[line]))
			usual.wired |= LOW_LINES;

	/* RS comes first and the data lines last, as on the panel. */
	spec->pins = (struct params){};
	for (i = 0; i < PANEL_LINES; i++) {
		line = (GPIOLCD_LINE_RS + i) % PANEL_LINES;
		given = spec_param(spec, gpiolcd_schema_pins[line]);
		if (given)
			params_append(&spec->pins, given);
		else if (gpiolcd_pins_has(&usual, line))
			params_append(&spec->pins, &(struct param){
				spec->where, gpiolcd_schema_pins[line],
				format("%u", usual.number[line]),
			});
	}
}

/* Fills in the members that follow from the settings. */
static void parse(struct display_spec *spec)
{
	const struct params *settings = &spec->settings;
	unsigned int address = spec->board->address;

	spec->has_id = spec_param(spec, "id");
	spec->id = params_number(settings, "id", 0);
	/* In config.txt, the firmware does take an id that is no number for 0. */
	if (spec->has_id && spec->source == SPEC_ETC && !isdigit(*params_text(settings, "id")))
		spec->id = GPIOLCD_MAX_DISPLAYS;
	spec->columns = params_number(settings, "display_width", 16);
	spec->rows = params_number(settings, "display_height", 2);
	spec->address = address ? params_number(settings, "addr", address) : 0;
	spec->bus_name = params_text(settings, "i2c-path");
	spec->chip_name = params_text(settings, "gpio-chip");
	find_pins(spec);
}

struct display_spec *spec_new(enum spec_source source, const char *where,
			      const struct board *board, struct params settings)
{
	struct display_spec *spec = grow(NULL, 0, sizeof(*spec));

	*spec = (struct display_spec){
		source, where, board, .settings = settings, .site.bus = UNSET,
	};
	parse(spec);
	return spec;
}

/* Sets one parameter. If the display has it already, it keeps its place in the line. */
void spec_put(struct display_spec *spec, const struct param *param)
{
	struct param *old = (struct param *)spec_param(spec, param->name), new = *param;

	new.from_dtparam = false;
	if (old)
		*old = new;
	else
		params_append(&spec->settings, &new);
	parse(spec);
}

/* Sets the parameters in @text, which have commas between them. */
void spec_set(struct display_spec *spec, const char *text)
{
	const struct param *param;
	struct params added = {};

	params_add(&added, text, spec->where, false);
	for_each_param(param, added)
		spec_put(spec, param);
}

void spec_unset(struct display_spec *spec, const char *name)
{
	const struct param *param;
	struct params rest = {};

	for_each_param(param, spec->settings)
		if (strcmp(param->name, name))
			params_append(&rest, param);

	spec->settings = rest;
	parse(spec);
}

/* Returns the parameter as it was written, or NULL if it was not. */
const struct param *spec_param(const struct display_spec *spec, const char *name)
{
	return params_find(&spec->settings, name);
}

/*
 * Returns the value that a parameter has, spelt in one way however it was written. A number is
 * decimal, and a switch that is on is an empty string. Returns NULL for one that is not in use.
 */
const char *spec_value(const struct display_spec *spec, const struct parameter *parameter)
{
	const struct gpiolcd_property *property = parameter->property;
	const char *name = parameter->name;
	const struct param *param = params_find(property->parameter ? &spec->settings : &spec->pins,
						name);

	if (!strcmp(name, "display_width"))
		return format("%u", (__u32)spec->columns);
	if (!strcmp(name, "display_height"))
		return format("%u", (__u32)spec->rows);
	if (!strcmp(name, "addr"))
		return format("0x%02lx", spec->address);
	if (!strcmp(name, "bl_invert") && !boards_is_backpack(spec->board) &&
	    !spec_param(spec, "pin_bl"))
		return NULL;
	if (!param)
		return NULL;

	if (property->type == GPIOLCD_TYPE_FLAG)
		return param_is_on(param) ? "" : NULL;
	if (property->type == GPIOLCD_TYPE_TEXT || property->type == GPIOLCD_TYPE_CHOICE)
		return params_text(&spec->settings, name);
	return format("%u", (__u32)param_number(param));
}

/* Returns whether the display needs lines of a GPIO chip. */
bool spec_uses_gpios(const struct display_spec *spec)
{
	return spec->pins.count && !boards_is_backpack(spec->board);
}

/* Returns whether two lines would make the same device-tree node, or use the same chip on I2C. */
bool spec_shares_node(const struct display_spec *a, const struct display_spec *b)
{
	if (!a->board->address || !b->board->address)
		return a->board == b->board && a->is_stock == b->is_stock && a->id == b->id;

	return a->address == b->address && !strcmp(a->bus_name ?: "", b->bus_name ?: "");
}

/* Returns whether both are at one address of one bus, or have one line of one chip for E. */
bool spec_same_place(const struct display_spec *a, const struct display_spec *b)
{
	if (a->board->address || b->board->address)
		return a->address == b->address && a->site.bus == b->site.bus;

	return !strcmp(a->site.gpio_chip ?: "", b->site.gpio_chip ?: "") &&
	       params_number(&a->pins, "pin_en", 0) == params_number(&b->pins, "pin_en", 0);
}

static bool differs(const struct display_spec *line, const struct display_spec *running,
		    const struct parameter *parameter)
{
	const char *name = parameter->name, *one, *other;

	/* The firmware finds its buses and pins by itself, so we may not know them. */
	if (!strcmp(name, "i2c-path"))
		return line->site.bus != running->site.bus &&
		       (line->site.bus != UNSET || line->source == SPEC_ETC);
	if (!strcmp(name, "gpio-chip"))
		return line->source == SPEC_ETC && spec_uses_gpios(line) &&
		       strcmp(line->site.gpio_chip ?: "", running->site.gpio_chip ?: "");
	if ((!strcmp(name, "id") && !line->has_id) || !strcmp(name, "pwm_period"))
		return false;
	if (running->source == SPEC_GLIMPSED &&
	    !is_among(name, "display_width display_height addr id"))
		return false;

	one = spec_value(line, parameter);
	other = spec_value(running, parameter);
	return one && other ? strcmp(one, other) : one != other;
}

/*
 * Returns the next parameter after @after in which a running display differs from its line, or
 * NULL if there is none. With NULL for @after, returns the first. The sites must be filled in.
 */
const struct parameter *spec_difference(const struct display_spec *line,
					const struct display_spec *running,
					const struct parameter *after)
{
	static const struct parameter board = { "board" };

	if (line->board != running->board)
		return after ? NULL : &board;

	do
		after = parameters_next(line->board, after);
	while (after && !differs(line, running, after));

	return after;
}
