// SPDX-License-Identifier: GPL-2.0
/* The list of the problems that have been found. dialog/report.c prints it. */

#include "spec.h"

static struct finding *findings;
static size_t count;

void findings_add(const char *problem, const char *remedy)
{
	findings = grow(findings, count, sizeof(*findings));
	findings[count++] = (struct finding){ problem, remedy };
}

/*
 * Adds a problem with one parameter. @fault continues a sentence that begins with the
 * parameter, as "is out of range" does.
 */
void findings_blame(const struct param *param, const char *fault, const char *remedy)
{
	findings_add(format("%s: '%s' %s", param->where, param_spell(param), fault), remedy);
}

size_t findings_count(void)
{
	return count;
}

const struct finding *findings_get(size_t index)
{
	return &findings[index];
}
