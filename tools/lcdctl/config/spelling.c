// SPDX-License-Identifier: GPL-2.0
/* Finds the parameters that the firmware would drop or misread without a parameter. */

#include <ctype.h>
#include <limits.h>

#include "config.h"
#include "gpiolcd/bus/pins.h"
#include "gpiolcd/display/property.h"

#define NO_PARAMETER		"is no parameter of this board"
#define NO_NUMBER	"is not read as a number"

#define FIRST_ADDRESS	0x08
#define LAST_ADDRESS	0x77
#define LAST_GPIO	53	/* of a Compute Module */

/* Returns the values that the driver allows for a parameter, or NULL if it has no list. */
static const struct gpiolcd_property *limits_of(const struct parameter *parameter)
{
	const struct gpiolcd_property *row = gpiolcd_schema_find(parameter->property ?: "");

	return row && (row->max || row->choices) ? row : NULL;
}

/*
 * Reports a parameter such as cols or rows, which is how other libraries give the size.
 * Returns whether @param is one.
 */
static bool check_size(const struct boot_overlay *overlay, const struct boot_param *param)
{
	static const char widths[] = "col cols columns size", heights[] = "lines rows";
	const struct boot_param *other, *first = NULL;
	const char *width = NULL, *height = NULL;

	if (!is_among(param->name, widths) && !is_among(param->name, heights))
		return false;

	for (other = overlay->params; other < overlay->params + overlay->count; other++) {
		const char *value = other->value ?: "", *by = strpbrk(value, "xX");

		if (is_among(other->name, widths))
			width = format("display_width=%d", atoi(value));
		else if (!is_among(other->name, heights))
			continue;
		if (by || is_among(other->name, heights))
			height = format("display_height=%d", atoi(by ? by + 1 : value));
		first = first ?: other;
	}

	if (param == first)
		findings_blame(param, NO_PARAMETER,
			       format("Write %s%s%s.", width ?: "", width && height ? "," : "",
				      height ?: ""));
	return true;
}

/* Returns the names of a board's parameters, five to a line. */
static const char *names_of(const struct board *board)
{
	const struct parameter *parameter;
	const char *names = "";
	int count = 0;

	for (parameter = parameters; parameter->name; parameter++)
		if (parameters_belongs(parameter, board))
			names = format("%s%s%s", names, count++ % 5 ? " " : NEXT_LINE,
				       parameter->name);

	return names;
}

static const char *remedy_for_unknown(const struct boot_param *param, const struct board *board)
{
	size_t best = strlen(param->name) / 2 + 1;
	const struct parameter *parameter;
	const char *nearest = NULL;

	if (strchr(param->name, '#'))
		return MOVE_COMMENT;
	if (strpbrk(param->name, " \t"))
		return "Take out the space. It counts as part of the name.";
	if (is_among(param->name, "addr address i2c-path") && !board->chip)
		return "This line is for a panel on GPIO pins. For a backpack, load gpiolcd-i2c.";

	for (parameter = parameters; parameter->name; parameter++) {
		const char *name = parameter->name;
		size_t distance = strstr(name, param->name) ? 1 : names_distance(param->name, name);

		if (distance < best && parameters_belongs(parameter, board)) {
			best = distance;
			nearest = name;
		}
	}

	return nearest ? format("Write %s.", nearest) :
			 format("Take it out. This board has:%s", names_of(board));
}

static void check_unknown(const struct boot_config *config, const struct boot_overlay *overlay,
			  const struct boot_param *param)
{
	/* The firmware offers a dtparam that the overlay lacks to the board's own tree. */
	if (param->from_dtparam && config->machine->has_parameter(param->name))
		return;

	if (!param->value && param > overlay->params && param[-1].where == param->where &&
	    strstr(param[-1].name, "_text"))
		findings_blame(param - 1, "ends at a comma, and the rest is dropped",
			       "A text cannot have a comma. Take it out.");
	else if (!check_size(overlay, param))
		findings_blame(param, NO_PARAMETER,
			       remedy_for_unknown(param, boards_find(overlay->name)));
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
static void check_header_number(const struct boot_param *param, unsigned long value)
{
	const __u8 *pin = value <= 40 ? memchr(header_pins, value, HEADER_GPIOS) : NULL;

	findings_blame(param, "is no GPIO of the header", pin ?
		    format("Header pin %lu is GPIO %td. Write %s=%td.", value, pin - header_pins,
			   param->name, pin - header_pins) :
		    "Give a GPIO's number, from 0 to 27, and not its place on the header.");
}

static void check_limits(const struct boot_param *param, const struct gpiolcd_property *limits)
{
	unsigned long value = overlay_param_number(param);

	if (!limits || (value == (__u32)value && gpiolcd_schema_allows(limits, value)))
		return;

	if (limits->ends_only)
		findings_blame(param, "is not known",
			       format("Give one of: %u %u.", limits->min, limits->max));
	else
		findings_blame(param, "is out of range",
			       format("Give %sa number from %u to %u.",
				      limits->or_zero ? "0, or " : "", limits->min, limits->max));
}

static void check_range(const struct boot_config *config, const struct boot_overlay *overlay,
			const struct boot_param *param)
{
	const struct board *board = boards_find(overlay->name);
	const struct parameter *parameter = parameters_find(board, param->name);
	unsigned long value = overlay_param_number(param);
	const char *model = config->machine->model;

	if (!strcmp(param->name, "addr") && value % 2 == 0 && boards_is_backpack_address(value / 2))
		findings_blame(param, "counts the bit for reading and writing, as datasheets do",
			       format("Write addr=0x%02lx.", value / 2));
	else if (parameter->kind == PARAMETER_ADDRESS)
		check_limits(param, &(struct gpiolcd_property){ .min = FIRST_ADDRESS,
			     .max = LAST_ADDRESS });
	else if (parameter->kind == PARAMETER_PIN)
		check_limits(param, &(struct gpiolcd_property){ .max = board->pinmap->count - 1 });
	else if (parameter->kind != PARAMETER_GPIO)
		check_limits(param, limits_of(parameter));
	else if (config->is_own)
		check_limits(param, &(struct gpiolcd_property){ .max = USHRT_MAX - 1 });
	else if (value >= HEADER_GPIOS && strstr(model, "Raspberry Pi") && !strstr(model, "Module"))
		check_header_number(param, value);
	else
		check_limits(param, &(struct gpiolcd_property){ .max = LAST_GPIO });
}

/* The firmware reads numbers as C does: 27 is decimal, and 017 is octal. */
static void check_number(const struct boot_config *config, const struct boot_overlay *overlay,
			 const struct boot_param *param)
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
		check_range(config, overlay, param);
}

static void check_text(const struct boot_param *param, const struct gpiolcd_property *limits)
{
	const char *value = param->value ?: "", *choices = "";
	size_t i;

	if (!param->value && strstr(param->name, "_text"))
		findings_blame(param, "has no text",
			       format("Write %s=TEXT, or %s= for none.", param->name, param->name));
	if (!strcmp(param->name, "i2c-path") && !strcmp(value, "i2c_arm"))
		findings_blame(param, "is refused", "Take it out: that bus is the default.");

	for (i = 0; limits && i < limits->count; i++)
		choices = format("%s %s", choices, limits->choices[i]);
	if (limits && (!*value || !is_among(value, choices)))
		findings_blame(param, "is not known", format("Give one of:%s.", choices));
}

static void check_value(const struct boot_config *config, const struct boot_overlay *overlay,
			const struct boot_param *param, const struct parameter *parameter)
{
	bool is_switch = parameter->kind == PARAMETER_SWITCH || parameter->kind == PARAMETER_INVERT;

	if (param->value && strstr(param->value, strstr(param->name, "_text") ? " # " : "#"))
		findings_blame(param, "has a comment, which is read as part of it",
			       MOVE_COMMENT);
	else if (parameter->kind == PARAMETER_TEXT)
		check_text(param, limits_of(parameter));
	else if (!param->value && !is_switch)
		findings_blame(param, "has no number, and is read as 1",
			       format("Write %s=N.", param->name));
	else if (!param->value || is_among(param->value, "y yes on true n no off false"))
		check_range(config, overlay, param);
	else if (is_switch && !is_among(param->value, "0 1"))
		findings_blame(param, "is neither on nor off",
			       format("Write just %s.", param->name));
	else
		check_number(config, overlay, param);
}

/* Checks each parameter of one of our lines, and if all are right, how they go together. */
void spelling_check(const struct boot_config *config, const struct boot_overlay *overlay)
{
	const struct board *board = boards_find(overlay->name);
	unsigned int before = findings_count();
	const struct boot_param *param;

	for (param = overlay->params; param < overlay->params + overlay->count; param++) {
		const struct parameter *parameter = parameters_find(board, param->name);

		if (!config->is_own && !strcmp(param->name, "gpio-chip"))
			findings_blame(param, NO_PARAMETER, "Only " OWN_CONFIG " has it.");
		else if (parameter)
			check_value(config, overlay, param, parameter);
		else
			check_unknown(config, overlay, param);
	}

	if (findings_count() == before)
		rules_check(config, overlay);
}

/*
 * Like spelling_check(), for a line of /etc/gpiolcd.conf. Each line there has to load one of
 * our overlays, and have an id of its own.
 */
void spelling_check_own(const struct boot_config *config, const struct boot_overlay *overlay)
{
	const struct boot_overlay *earlier = NULL;

	if (!boards_find(overlay->name)) {
		if (*overlay->name)
			findings_add(format("%s: %s is no board of gpiolcd's", overlay->where,
					    overlay->name),
				     "Take it out. 'sudo lcdctl setup' writes the right line.");
		return;
	}

	spelling_check(config, overlay);
	while ((earlier = bootconfig_next(config, earlier)) != overlay)
		if (boards_find(earlier->name) &&
		    overlay_number(earlier, "id", 0) == overlay_number(overlay, "id", 0))
			findings_add(format("%s has the id of %s", overlay->where, earlier->where),
				     "Give each display an id of its own.");
}
