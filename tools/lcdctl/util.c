// SPDX-License-Identifier: GPL-2.0
/* Small things that many commands need. */

#include <errno.h>
#include <stdarg.h>
#include <time.h>

#include "lcdctl.h"

/* For messages and paths. They are few, and are not freed. */
const char *format(const char *fmt, ...)
{
	va_list args;
	char *text;

	va_start(args, fmt);
	if (vasprintf(&text, fmt, args) < 0)
		err(EXIT_FAILURE, "out of memory");
	va_end(args);
	return text;
}

/* Makes room for one more in an array of @count, by doubling it at each power of two. */
void *grow(void *array, size_t count, size_t size)
{
	if (count & (count - 1))
		return array;

	array = reallocarray(array, 2 * count + 1, size);
	if (!array)
		err(EXIT_FAILURE, "out of memory");
	return array;
}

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

long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

void sleep_ms(int ms)
{
	struct timespec left = { ms / 1000, ms % 1000 * 1000000L };

	while (nanosleep(&left, &left) && errno == EINTR)
		;
}
