// SPDX-License-Identifier: GPL-2.0
/* Finds the parameters that the firmware would drop or misread without a parameter. */

#include <ctype.h>

#include "boards.h"
#include "bootconfig.h"
#include "dtbo.h"
#include "findings.h"
#include "header.h"
#include "overlay.h"
#include "rules.h"
#include "spelling.h"
#include "text/names.h"

#define DROPPED		"is no parameter of this overlay, and is dropped"
#define NO_NUMBER	"is not read as a number"

/* The ranges of the numbers. A name that ends in _ stands for all that begin with it. */
static const struct range {
	const char *overlay, *name;
	unsigned long min, max;
} ranges[] = {
	{ "gpiolcd-i2c", "pin_", 0, 7 },
	{ "gpiolcd-mcp23008", "pin_", 0, 7 },
	{ NULL, "pin_", 0, 53 },
	{ NULL, "addr", 0x08, 0x77 },
	{ NULL, "id", 0, 31 },
	{ NULL, "display_width", 1, MAX_COLUMNS },
	{ NULL, "display_height", 1, MAX_ROWS },
	{ NULL, "delay_percent", 10, 1000 },
	{ NULL, "refresh_ms", 0, 3600000 },
	{ NULL, "bl_timeout_ms", 0, 86400000 },
	{ NULL, "contrast", 0, GPIOLCD_CONTRAST_MAX },
	{ NULL, "rgb", 0x08, 0x77 },
	{ NULL, "bl_invert", 0, 1 },
};

static const struct {
	const char *name, *values;
} choices[] = {
	{ "controller", "hd44780 ks0073 ws0010" },
	{ "light", "sn3193 sgm31323 dfrobot-rgb2 pca9633" },
	{ "bl_wake", "change manual" },
	{ "glyphs", "6 8" },
	{ "rom", "a00 a02 cyrillic" },
};

/* Returns whether @param is one of the names that other libraries have for the size. */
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
		findings_blame(param, DROPPED, format("Write %s%s%s.", width ?: "",
						      width && height ? "," : "", height ?: ""));
	return true;
}

static const char *remedy_for_unknown(const struct boot_param *param, const struct dtbo *dtbo)
{
	size_t best = strlen(param->name) / 2 + 1, i;
	const char *nearest = NULL;

	if (strchr(param->name, '#'))
		return MOVE_COMMENT;
	if (strpbrk(param->name, " \t"))
		return "Take out the space. The firmware counts it as part of the name.";
	if (is_among(param->name, "addr address i2c-path") && !dtbo_find(dtbo, "addr"))
		return "This overlay is for the Pi's own pins. For a backpack, load gpiolcd-i2c.";

	for (i = 0; i < dtbo->count; i++) {
		const char *name = dtbo->parameters[i].name;
		size_t distance = strstr(name, param->name) ? 1 : names_distance(param->name, name);

		if (distance < best) {
			best = distance;
			nearest = name;
		}
	}

	return nearest ? format("Write %s.", nearest) : "Take it out. The manual lists the others.";
}

static void check_unknown(const struct boot_config *config, const struct boot_overlay *overlay,
			  const struct boot_param *param, const struct dtbo *dtbo)
{
	/* The firmware offers a dtparam that the overlay lacks to the board's own tree. */
	if (param->from_dtparam && config->machine->has_parameter(param->name))
		return;

	if (!check_size(overlay, param))
		findings_blame(param, DROPPED, remedy_for_unknown(param, dtbo));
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

/* Only a Compute Module has more GPIOs than the header, so this is a pin's place there. */
static void check_header_number(const struct boot_param *param, unsigned long value)
{
	const __u8 *pin = value <= 40 ? memchr(header_pins, value, HEADER_GPIOS) : NULL;

	findings_blame(param, "is no GPIO of the header", pin ?
		    format("Header pin %lu is GPIO %td. Write %s=%td.", value, pin - header_pins,
			   param->name, pin - header_pins) :
		    "Give a GPIO's number, from 0 to 27, and not its place on the header.");
}

static void check_range(const struct boot_config *config, const struct boot_overlay *overlay,
			const struct boot_param *param, unsigned long value)
{
	const struct board *board = boards_find(overlay->name);
	const struct range *range;

	if (!strcmp(param->name, "addr") && value % 2 == 0 &&
	    boards_is_backpack_address(value / 2)) {
		findings_blame(param, "counts the bit for reading and writing, as datasheets do",
			       format("Write addr=0x%02lx.", value / 2));
		return;
	}
	if (strstr(param->name, "pin_") && !boards_is_backpack(board) && value >= HEADER_GPIOS &&
	    strstr(config->machine->model, "Raspberry Pi") &&
	    !strstr(config->machine->model, "Module")) {
		check_header_number(param, value);
		return;
	}

	for (range = ranges; range < ranges + ARRAY_SIZE(ranges); range++) {
		if ((range->overlay && strcmp(range->overlay, overlay->name)) ||
		    strncmp(range->name, param->name, strlen(range->name)))
			continue;
		if (value < range->min || value > range->max)
			findings_blame(param, "is out of range",
				       format("Give a number from %lu to %lu.", range->min,
					      range->max));
		return;
	}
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
		check_range(config, overlay, param, value);
}

static void check_text(const struct boot_param *param)
{
	const char *value = param->value ?: "";
	size_t i;

	if (!param->value && strstr(param->name, "_text"))
		findings_blame(param, "has no text",
			       format("Write %s=TEXT, or %s= for none.", param->name, param->name));
	if (!strcmp(param->name, "i2c-path") && !strcmp(value, "i2c_arm"))
		findings_blame(param, "is refused", "Take it out: that bus is the default.");

	for (i = 0; i < ARRAY_SIZE(choices); i++)
		if (!strcmp(param->name, choices[i].name) && !is_among(value, choices[i].values))
			findings_blame(param, "is not known",
				       format("Give one of: %s.", choices[i].values));
}

static void check_value(const struct boot_config *config, const struct boot_overlay *overlay,
			const struct boot_param *param, enum dtbo_kind kind)
{
	bool is_switch = kind == DTBO_SWITCH || !strcmp(param->name, "bl_invert");

	if (param->value && strstr(param->value, strstr(param->name, "_text") ? " # " : "#"))
		findings_blame(param, "has a comment, which the firmware reads as part of it",
			       MOVE_COMMENT);
	else if (kind == DTBO_TEXT || !strcmp(param->name, "glyphs"))
		check_text(param);
	else if (!param->value && !is_switch)
		findings_blame(param, "has no number, and is read as 1",
			       format("Write %s=N.", param->name));
	else if (!param->value || is_among(param->value, "y yes on true n no off false"))
		return;
	else if (is_switch && !is_among(param->value, "0 1"))
		findings_blame(param, "is neither on nor off",
			       format("Write just %s.", param->name));
	else
		check_number(config, overlay, param);
}

/* Checks each parameter of one of our lines, and if all are right, how they go together. */
void spelling_check(const struct boot_config *config, const struct boot_overlay *overlay,
		    const struct dtbo *dtbo)
{
	unsigned int before = findings_count();
	const struct boot_param *param;

	for (param = overlay->params; param < overlay->params + overlay->count; param++) {
		const struct dtbo_parameter *parameter = dtbo_find(dtbo, param->name);

		if (parameter)
			check_value(config, overlay, param, parameter->kind);
		else
			check_unknown(config, overlay, param, dtbo);
	}

	if (findings_count() == before)
		rules_check(config, overlay);
}
