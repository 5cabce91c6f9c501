// SPDX-License-Identifier: GPL-2.0
/* Puts what a panel shows in a form that tests can compare. */

#include <stdio.h>
#include <string.h>

#include "glass.h"

static char *trim(char *start, char *end, char ch)
{
	while (end > start && end[-1] == ch)
		end--;
	return end;
}

/*
 * Rows joined by '|', without the blanks and empty rows at their ends. Codes
 * that are not plain ASCII look like <df>. Valid until the next call but one.
 */
const char *spell(const __u8 *codes, unsigned int rows, unsigned int cols)
{
	static char texts[2][SIM_CELLS * 5];
	static unsigned int turn;
	char *text = texts[turn++ % 2], *end = text;
	unsigned int cell;

	for (cell = 0; cell < rows * cols; cell++) {
		__u8 code = codes[cell];
		int plain = code >= ' ' && code <= '}' && code != '|';

		end += sprintf(end, plain ? "%c" : "<%02x>", code);
		if ((cell + 1) % cols == 0) {
			end = trim(text, end, ' ');
			*end++ = '|';
		}
	}

	*trim(text, end, '|') = 0;
	return text;
}

/* Turns each newline into '|'. */
char *bar_rows(char *text)
{
	char *newline;

	while ((newline = strchr(text, '\n')))
		*newline = '|';
	return text;
}

/* Also says which they are. */
unsigned int count_breaches(const struct sim_counts *counts)
{
	static const char * const names[] = SIM_BREACH_NAMES;
	unsigned int rule, sum = 0;

	for (rule = 0; rule < SIM_BREACHES; rule++) {
		if (counts->breaches[rule])
			fprintf(stderr, "# %u breaches: %s\n", counts->breaches[rule], names[rule]);
		sum += counts->breaches[rule];
	}

	return sum;
}
