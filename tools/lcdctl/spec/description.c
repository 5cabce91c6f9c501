// SPDX-License-Identifier: GPL-2.0
/* The text that describes a display to the kernel, through configfs. */

#include "spec.h"

/*
 * A backpack's overlay has defaults only for the data pins. The driver knows those of the others,
 * and treats a pin that is named differently from one that is not.
 */
static bool is_left_to_driver(const struct display_spec *spec, const struct parameter *parameter)
{
	return parameter->property->type == GPIOLCD_TYPE_PINS && parameter->property->count == 1 &&
	       !spec_param(spec, parameter->name);
}

/* Returns the description of a display at its site. */
const char *description_of(const struct display_spec *spec)
{
	const struct gpiolcd_property *property, *last = NULL;
	const struct parameter *parameter = NULL;
	struct buffer text = {};
	const char *value;

	append(&text, format("compatible=%s", spec->board->schema->compatible));
	if (spec->board->address)
		append(&text, format("\ni2c-bus=%d\nreg=0x%02lx", spec->site.bus, spec->address));
	if (spec_uses_gpios(spec))
		append(&text, format("\ngpio-chip=%s", spec->site.gpio_chip ?: ""));

	while ((parameter = parameters_next(spec->board, parameter))) {
		property = parameter->property;
		value = property->name ? spec_value(spec, parameter) : NULL;
		if (!value || is_left_to_driver(spec, parameter))
			continue;

		if (property == last)
			append(&text, format(" %s", value));
		else
			append(&text, format("\n%s%s%s", property->name,
					     property->type == GPIOLCD_TYPE_FLAG ? "" : "=",
					     value));
		last = property;
	}

	append(&text, "\n");
	return text.bytes;
}

/* Returns the value of a property, which is empty for a flag; or NULL if it is absent. */
const char *description_find(const char *description, const char *name)
{
	size_t length = strlen(name);
	const char *line;

	for (line = description; *line; line += *line == '\n') {
		if (strcspn(line, "=\n") == length && !strncmp(line, name, length)) {
			line += length + (line[length] == '=');
			return format("%.*s", (int)strcspn(line, "\n"), line);
		}
		line += strcspn(line, "\n");
	}

	return NULL;
}
