// SPDX-License-Identifier: GPL-2.0
/* Finds the parameters that the firmware would drop or misread in silence. */

#include <limits.h>

#include "spec.h"

#define NO_PARAMETER	"is no parameter of this board"
#define NO_NUMBER	"is not read as a number"
#define WIDTHS		"col cols columns size"
#define HEIGHTS		"lines rows"
#define BUSES		"bus i2c i2c-bus i2c_bus port"

#define LAST_GPIO	53	/* of a Compute Module */
#define MAX_FAULTS	8	/* that are reported for one display */

/* The pin of the header that each GPIO is on. */
const __u8 header_pins[] = {
	27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
	8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
};

/* Returns the size as we spell it, from the cols or rows of other libraries. */
static const char *remedy_for_size(const struct display_spec *spec)
{
	const char *width = NULL, *height = NULL;
	const struct param *param;

	for_each_param(param, spec->settings) {
		const char *value = param->value ?: "", *by = strpbrk(value, "xX");

		if (is_among(param->name, WIDTHS))
			width = format("display_width=%d", atoi(value));
		else if (!is_among(param->name, HEIGHTS))
			continue;
		if (by || is_among(param->name, HEIGHTS))
			height = format("display_height=%d", atoi(by ? by + 1 : value));
	}

	return format("Write %s%s%s.", width ?: "", width && height ? "," : "", height ?: "");
}

/* Returns the names of a board's parameters, five to a line. */
static const char *names_of(const struct board *board)
{
	const struct parameter *parameter = NULL;
	struct buffer names = {};
	int count = 0;

	while ((parameter = parameters_next(board, parameter))) {
		append(&names, count++ % 5 ? " " : NEXT_LINE);
		append(&names, parameter->name);
	}

	return names.bytes;
}

static const char *remedy_for_unknown(const struct display_spec *spec, const struct param *param)
{
	size_t best = strlen(param->name) / 2 + 1;
	const struct parameter *parameter = NULL;
	const char *nearest = NULL;

	if (is_among(param->name, WIDTHS " " HEIGHTS))
		return remedy_for_size(spec);
	if (strchr(param->name, '#'))
		return MOVE_COMMENT;
	if (strpbrk(param->name, " \t"))
		return "Take out the space. It counts as part of the name.";
	if (is_among(param->name, "addr address i2c-path " BUSES) && !spec->board->address)
		return "This line is for a panel on GPIO pins. For a backpack, load gpiolcd-i2c.";
	if (is_among(param->name, BUSES))
		return "A line names its bus by i2c-path; use 'sudo lcdctl setup SIZE --bus N'.";

	while ((parameter = parameters_next(spec->board, parameter))) {
		const char *name = parameter->name;
		size_t distance = strstr(name, param->name) ? 1 : names_distance(param->name, name);

		if (distance < best) {
			best = distance;
			nearest = name;
		}
	}

	return nearest ? format("Write %s.", nearest) :
			 format("Take it out. This board has:%s", names_of(spec->board));
}

/* Whether a parameter is text for the panel, which can have any character. */
static bool is_text(const struct parameter *parameter)
{
	return parameter && parameter->property->name &&
	       parameter->property->type == GPIOLCD_TYPE_TEXT;
}

/* Returns whether @param is only the rest of a text, which a comma has cut off. */
static bool check_unknown(const struct display_spec *spec, const struct param *param)
{
	const char *before = param->before ?: "";
	const char *name = format("%.*s", (int)strcspn(before, "="), before);

	if ((param->value && *param->name != ' ') || !is_text(parameters_find(NULL, name))) {
		findings_blame(param, NO_PARAMETER, remedy_for_unknown(spec, param));
		return false;
	}

	findings_add(format("%s: '%s' ends at a comma, and the rest is dropped", param->where,
			    before), "A text cannot have a comma. Take it out.");
	return true;
}

static bool is_number(const char *text, int base, unsigned long *value)
{
	char *end;

	*value = strtoul(text, &end, base);
	return isxdigit((unsigned char)*text) && !*end;
}

/* Whether a board of ours has been seen with that parameter at that address. */
static bool is_usual_address(const char *name, unsigned long address)
{
	if (!strcmp(name, "rgb"))
		return address == 0x60 || address == 0x62;

	return !strcmp(name, "addr") && boards_is_backpack_address(address);
}

/* Reports a GPIO number that is too high. It is probably the number of a header pin. */
static void check_header_number(const struct param *param, unsigned long value)
{
	const __u8 *pin = value <= 40 ? memchr(header_pins, value, HEADER_GPIOS) : NULL;

	findings_blame(param, "is no GPIO of the header", pin ?
		    format("Header pin %lu is GPIO %td. Write %s=%td.", value, pin - header_pins,
			   param->name, pin - header_pins) :
		    "Give a GPIO's number, from 0 to 27, and not its place on the header.");
}

static void check_limits(const struct param *param, const struct gpiolcd_property *limits)
{
	unsigned long value = param_number(param);

	if (!limits->max || (value == (__u32)value && gpiolcd_schema_allows(limits, value)))
		return;

	if (limits->ends_only)
		findings_blame(param, "is not known",
			       format("Give one of: %u %u.", limits->min, limits->max));
	else
		findings_blame(param, "is out of range",
			       format("Give %sa number from %u to %u.",
				      limits->or_zero ? "0, or " : "", limits->min, limits->max));
}

static void check_range(const struct display_spec *spec, const struct param *param,
			const char *model)
{
	struct gpiolcd_property limits = *parameters_find(spec->board, param->name)->property;
	bool has_header = spec->source == SPEC_FIRMWARE && strstr(model, "Raspberry Pi") &&
			  !strstr(model, "Module");
	unsigned long value = param_number(param);

	if (limits.type == GPIOLCD_TYPE_PINS)
		limits.max = spec->board->schema->pins.count - 1;
	if (limits.type == GPIOLCD_TYPE_GPIOS)
		limits.max = spec->source == SPEC_FIRMWARE ? LAST_GPIO : USHRT_MAX - 1;

	if (!strcmp(param->name, "addr") && value % 2 == 0 && boards_is_backpack_address(value / 2))
		findings_blame(param, "counts the bit for reading and writing, as datasheets do",
			       format("Write addr=0x%02lx.", value / 2));
	else if (limits.type == GPIOLCD_TYPE_GPIOS && has_header && value >= HEADER_GPIOS)
		check_header_number(param, value);
	else
		check_limits(param, &limits);
}

/* The firmware reads numbers as C does: 27 is decimal, and 017 is octal. */
static void check_number(const struct display_spec *spec, const struct param *param,
			 const char *model)
{
	const char *digits = param->value + strcspn(param->value, "0123456789");
	unsigned long value, meant;
	bool valid = is_number(param->value, 0, &value);

	if (!(valid && is_usual_address(param->name, value)) &&
	    is_number(param->value, 16, &meant) && is_usual_address(param->name, meant))
		findings_blame(param, valid ? format("is read as 0x%02lx", value) : NO_NUMBER,
			       format("Write %s=0x%02lx.", param->name, meant));
	else if (is_number(digits, 10, &meant) && !(valid && value == meant))
		findings_blame(param, valid ? format("is read as %lu", value) : NO_NUMBER,
			       format("Write %s=%lu.", param->name, meant));
	else if (!valid)
		findings_blame(param, NO_NUMBER, "Give a number, and nothing else.");
	else
		check_range(spec, param, model);
}

static void check_text(const struct param *param, const struct parameter *parameter)
{
	const struct gpiolcd_property *property = parameter->property;
	const char *value = param->value ?: "", *choices = "";
	size_t i;

	if (!param->value && is_text(parameter))
		findings_blame(param, "has no text",
			       format("Write %s=TEXT, or %s= for none.", param->name, param->name));
	if (!strcmp(param->name, "i2c-path") && !strcmp(value, "i2c_arm"))
		findings_blame(param, "is refused", "Take it out: that bus is the default.");

	for (i = 0; i < property->count; i++)
		choices = format("%s %s", choices, property->choices[i]);
	if (property->choices && (!*value || !is_among(value, choices)))
		findings_blame(param, "is not known", format("Give one of:%s.", choices));
}

static void check_value(const struct display_spec *spec, const struct param *param,
			const char *model)
{
	const struct parameter *parameter = parameters_find(spec->board, param->name);
	enum gpiolcd_type type = parameter->property->type;

	if (param->value && strstr(param->value, is_text(parameter) ? " # " : "#"))
		findings_blame(param, "has a comment, which is read as part of it", MOVE_COMMENT);
	else if (type == GPIOLCD_TYPE_TEXT || type == GPIOLCD_TYPE_CHOICE)
		check_text(param, parameter);
	else if (!param->value && type != GPIOLCD_TYPE_FLAG)
		findings_blame(param, "has no number, and is read as 1",
			       format("Write %s=N.", param->name));
	else if (!param->value || is_among(param->value, "y yes on true n no off false"))
		check_range(spec, param, model);
	else if (type == GPIOLCD_TYPE_FLAG && !is_among(param->value, "0 1"))
		findings_blame(param, "is neither on nor off",
			       format("Write just %s.", param->name));
	else
		check_number(spec, param, model);
}

/*
 * Checks each parameter of a display, and if all are right, how they go together. @model is the
 * machine's name in its device tree.
 */
void spelling_check(const struct display_spec *spec, const char *model)
{
	size_t before = findings_count();
	const struct param *param;
	bool size_told = false, in_text = false;

	for_each_param(param, spec->settings) {
		bool is_size = is_among(param->name, WIDTHS " " HEIGHTS);

		if (findings_count() - before >= MAX_FAULTS)
			break;

		if (spec->source == SPEC_FIRMWARE && !strcmp(param->name, "gpio-chip"))
			findings_blame(param, NO_PARAMETER, "Only " ETC_CONF " has it.");
		else if (parameters_find(spec->board, param->name))
			check_value(spec, param, model);
		else if (!is_size || !size_told)
			in_text = in_text || check_unknown(spec, param);
		size_told |= is_size;
	}

	if (findings_count() == before)
		rules_check(spec);
}
