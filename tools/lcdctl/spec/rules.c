// SPDX-License-Identifier: GPL-2.0
/* Finds parameters that are each right, but not together. */

#include "spec.h"

#define SECOND_E	"A 40x4 panel needs pin_en2, on GPIO lines or on an expander."

static void check_with_driver(const struct display_spec *spec)
{
	const char *refusal = probe_refusal(spec);
	bool lacks_e = spec->rows == 4 && spec->columns > 20 && !spec_param(spec, "pin_en2");

	if (refusal)
		findings_add(format("%s: the driver refuses this %lux%lu panel", spec->where,
				    spec->columns, spec->rows),
			     format("%s.%s", refusal, lacks_e ? NEXT_LINE SECOND_E : ""));
}

/*
 * Returns whether two parameters may name the same pin. On an expander, a second E can take
 * the pin of R/W, and the plate's R/W is dropped for other wiring. The driver's code judges
 * those.
 */
static bool may_share(const struct display_spec *spec, const char *one, const char *other)
{
	return boards_is_backpack(spec->board) &&
	       (!strcmp(one, "pin_rw") || !strcmp(other, "pin_rw")) &&
	       (spec->board == BOARD(MCP23017) || spec_param(spec, "pin_en2"));
}

static void check_pins(const struct display_spec *spec)
{
	const struct param *pin, *earlier;

	for_each_param(pin, spec->pins)
		for (earlier = spec->pins.list; earlier < pin; earlier++)
			if (param_number(earlier) == param_number(pin) &&
			    !may_share(spec, pin->name, earlier->name))
				findings_add(format("%s: %s and %s are both %lu", spec->where,
						    earlier->name, pin->name, param_number(pin)),
					     "Give each a pin of its own. One that is not named has its default.");
}

static void require(const struct display_spec *spec, const char *name, const char *remedy)
{
	if (!spec_param(spec, name))
		findings_add(format("%s lacks %s", spec->where, name), remedy);
}

/* A line of /etc/gpiolcd.conf has no defaults for its id, bus, chip or pins. */
static void check_complete(const struct display_spec *spec)
{
	const struct param *pwm = spec_param(spec, "pwm"), *pin;

	require(spec, "id", "Add id=N, for the node /dev/lcdN.");
	if (spec->board->address)
		require(spec, "i2c-path", "'sudo lcdctl setup SIZE --bus N' writes it.");
	if (spec_uses_gpios(spec))
		require(spec, "gpio-chip", "'sudo lcdctl setup SIZE --chip NAME' writes it.");
	for_each_param(pin, spec->pins)
		if (!spec->board->address)
			require(spec, pin->name,
				format("Add %s=N. This file has no default pins.", pin->name));
	if (pwm)
		findings_blame(pwm, "needs a device tree", "Use pin_bl, which switches the light.");
}

static void check_length(const struct display_spec *spec)
{
	size_t length = strlen(description_of(spec));

	if (length > MAX_DESCRIPTION)
		findings_add(format("%s has too much text: the kernel takes %d bytes, and not %zu",
				    spec->where, MAX_DESCRIPTION, length),
			     "Shorten it. No panel shows more than 160 characters.");
}

void rules_check(const struct display_spec *spec)
{
	size_t before = findings_count();

	if (spec->source == SPEC_ETC)
		check_complete(spec);
	if (findings_count() == before)
		check_pins(spec);
	if (findings_count() == before)
		check_length(spec);
	if (findings_count() == before)
		check_with_driver(spec);
}
