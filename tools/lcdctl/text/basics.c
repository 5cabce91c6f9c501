// SPDX-License-Identifier: GPL-2.0
/* Strings and arrays. lcdctl makes few of them, so it never frees them. */

#include <stdarg.h>

#include "text.h"

/* Returns a new string, as printf() would print it. */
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
