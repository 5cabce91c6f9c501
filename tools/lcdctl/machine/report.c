// SPDX-License-Identifier: GPL-2.0
/* Prints the findings, and counts the problems among them. */

#include "machine.h"

static unsigned int problems;

void report_good(const char *finding)
{
	printf("ok       %s\n", finding);
}

void report_bad(const char *finding, const char *remedy)
{
	printf("PROBLEM  %s\n         %s\n", finding, remedy);
	problems++;
}

void report_word(const struct boot_word *word, const char *fault, const char *remedy)
{
	report_bad(format("%s: '%s' %s", word->where, bootconfig_spell(word), fault), remedy);
}

unsigned int report_problems(void)
{
	return problems;
}
