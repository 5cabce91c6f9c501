// SPDX-License-Identifier: GPL-2.0
/* Reads numbers from the command line, and ends the program if one is wrong. */

#include "text.h"

int parse_number(const char *what, const char *text, int min, int max)
{
	char *end;
	long value = strtol(text, &end, 10);

	if (end == text || *end || value < min || value > max)
		errx(EXIT_USAGE, "%s must be a number from %d to %d, not '%s'", what, min, max,
		     text);

	return value;
}

/* With @clamp, a number beyond 0 or 100 counts as that, since readings overshoot. */
double parse_percent(const char *text, bool clamp)
{
	char *end;
	double value = strtod(text, &end);

	if (clamp && (value < 0 || value > 100))
		value = value < 0 ? 0 : 100;
	if (end == text || (*end && strcmp(end, "%")) || !(value >= 0 && value <= 100))
		errx(EXIT_USAGE, "'%s' is not a percentage from 0 to 100, such as 42.5", text);

	return value;
}
