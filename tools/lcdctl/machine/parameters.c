// SPDX-License-Identifier: GPL-2.0
/* Finds the parameters that the firmware would drop or misread without a word. */

#include <ctype.h>
#include <unistd.h>

#include "machine.h"

#define MAX_NAME	64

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
	{ NULL, "glyphs", 6, 8 },
	{ NULL, "rgb", 0x08, 0x77 },
	{ NULL, "bl_invert", 0, 1 },
};

static const struct {
	const char *name, *values;
} choices[] = {
	{ "controller", "hd44780 ks0073 ws0010" },
	{ "light", "sn3193 sgm31323 dfrobot-rgb2 pca9633" },
	{ "bl_wake", "change manual" },
	{ "rom", "a00 a02 cyrillic" },
};

static bool is_among(const char *word, const char *words)
{
	return !strchr(word, ' ') && strstr(format(" %s ", words), format(" %s ", word));
}

/* The number of letters to add, drop or change to make one name the other, case aside. */
size_t parameters_distance(const char *a, const char *b)
{
	size_t row[MAX_NAME + 1], length = strnlen(b, MAX_NAME), i;

	for (i = 0; i <= length; i++)
		row[i] = i;

	for (; *a; a++) {
		size_t diagonal = row[0]++;

		for (i = 1; i <= length; i++) {
			size_t changed = diagonal + !!strncasecmp(a, &b[i - 1], 1);

			diagonal = row[i];
			row[i] = min(changed, min(row[i], row[i - 1]) + 1);
		}
	}

	return row[length];
}

static void blame(const struct boot_word *word, const char *fault, const char *remedy)
{
	report_bad(format("%s: '%s%s%s' %s", word->where, word->name, word->value ? "=" : "",
			  word->value ?: "", fault), remedy);
}

static void check_unknown(const struct boot_word *word, const struct dtbo *dtbo)
{
	const char *nearest = NULL;
	size_t best = strlen(word->name) / 2 + 1, i;

	/* The firmware offers a dtparam that the overlay lacks to the board's own tree. */
	if (word->from_dtparam && !access(format(TREE "/__overrides__/%s", word->name), F_OK))
		return;

	for (i = 0; i < dtbo->count; i++) {
		const char *name = dtbo->parameters[i].name;
		size_t distance = strstr(name, word->name) ? 1 : parameters_distance(word->name,
										     name);

		if (distance < best) {
			best = distance;
			nearest = name;
		}
	}

	blame(word, "is no parameter of this overlay, and is dropped",
	      nearest ? format("Write %s.", nearest) : "Take it out. The manual lists the others.");
}

static bool is_number(const char *text, int base, unsigned long *value)
{
	char *end;

	*value = strtoul(text, &end, base);
	return isxdigit((unsigned char)*text) && !*end;
}

bool parameters_is_backpack_address(unsigned long address)
{
	return (address >= 0x20 && address <= 0x27) || (address >= 0x38 && address <= 0x3f);
}

/* Whether a board of ours has been seen with that parameter at that address. */
static bool is_usual_address(const char *name, unsigned long address)
{
	if (!strcmp(name, "rgb"))
		return address == 0x60 || address == 0x62;

	return !strcmp(name, "addr") && parameters_is_backpack_address(address);
}

static void check_range(const struct boot_overlay *overlay, const struct boot_word *word,
			unsigned long value)
{
	const struct range *range;

	for (range = ranges; range < ranges + ARRAY_SIZE(ranges); range++) {
		if ((range->overlay && strcmp(range->overlay, overlay->name)) ||
		    strncmp(range->name, word->name, strlen(range->name)))
			continue;
		if (value < range->min || value > range->max)
			blame(word, "is out of range",
			      format("Give a number from %lu to %lu.", range->min, range->max));
		return;
	}
}

/* The firmware reads numbers as C does: 27 is decimal, and 017 is octal. */
static void check_number(const struct boot_overlay *overlay, const struct boot_word *word)
{
	const char *digits = word->value + strcspn(word->value, "0123456789");
	unsigned long value, meant;
	bool valid = is_number(word->value, 0, &value);

	if (!(valid && is_usual_address(word->name, value)) &&
	    is_number(word->value, 16, &meant) && is_usual_address(word->name, meant))
		blame(word, valid ? format("is read as 0x%02lx", value) : "is not read as a number",
		      format("Write %s=0x%02lx.", word->name, meant));
	else if (is_number(digits, 10, &meant) && !(valid && value == meant))
		blame(word, valid ? format("is read as %lu", value) : "is not read as a number",
		      format("Write %s=%lu.", word->name, meant));
	else if (!valid)
		blame(word, "is not read as a number", "Give a number, and nothing else.");
	else
		check_range(overlay, word, value);
}

static void check_text(const struct boot_word *word)
{
	const char *value = word->value ?: "";
	size_t i;

	if (!word->value && strstr(word->name, "_text"))
		blame(word, "has no text", format("Write %s=TEXT, or %s= for none.", word->name,
						  word->name));
	if (!strcmp(word->name, "i2c-path") && !strcmp(value, "i2c_arm"))
		blame(word, "is refused", "Take it out: that bus is the default.");

	for (i = 0; i < ARRAY_SIZE(choices); i++)
		if (!strcmp(word->name, choices[i].name) && !is_among(value, choices[i].values))
			blame(word, "is not known", format("Give one of: %s.", choices[i].values));
}

static void check_value(const struct boot_overlay *overlay, const struct boot_word *word,
			enum dtbo_kind kind)
{
	bool is_switch = kind == DTBO_SWITCH || !strcmp(word->name, "bl_invert");

	if (kind == DTBO_TEXT)
		check_text(word);
	else if (!word->value && !is_switch)
		blame(word, "has no number, and is read as 1", format("Write %s=N.", word->name));
	else if (!word->value || is_among(word->value, "y yes on true n no off false"))
		return;
	else if (is_switch && !is_among(word->value, "0 1"))
		blame(word, "is neither on nor off", format("Write just %s.", word->name));
	else
		check_number(overlay, word);
}

void parameters_check(const struct boot_overlay *overlay, const struct dtbo *dtbo)
{
	const struct boot_word *word;
	size_t i;

	for (word = overlay->words; word < overlay->words + overlay->count; word++) {
		for (i = 0; i < dtbo->count && strcmp(dtbo->parameters[i].name, word->name);)
			i++;

		if (i < dtbo->count)
			check_value(overlay, word, dtbo->parameters[i].kind);
		else
			check_unknown(word, dtbo);
	}
}
