// SPDX-License-Identifier: GPL-2.0
/* Prints the results of checks. */

#include "dialog.h"

/* Prints the problems that have been found since the last call. */
void report_findings(void)
{
	static size_t printed;

	for (; printed < findings_count(); printed++)
		printf("PROBLEM  %s" NEXT_LINE "%s\n", findings_get(printed)->problem,
		       findings_get(printed)->remedy);
}

void report_good(const char *finding)
{
	printf("ok       %s\n", finding);
}

void report_bad(const char *finding, const char *remedy)
{
	findings_add(finding, remedy);
	report_findings();
}

void report_param(const struct param *param, const char *fault, const char *remedy)
{
	findings_blame(param, fault, remedy);
	report_findings();
}

static const char *spell_difference(const struct display_spec *line,
				    const struct display_spec *running, const char *name)
{
	const struct param *param = spec_param(line, name), *has = spec_param(running, name);

	if (line->board != running->board)
		return format("%s is for %s, but %s is %s", line->where, line->board->title,
			      running->where, running->board->title);
	if (param)
		return format("%s: '%s' is not what %s is running with", param->where,
			      param_spell(param), running->where);

	return format("%s lacks %s, which %s is running with", line->where,
		      has ? param_spell(has) : name, running->where);
}

/* Reports all in which a running display differs from its line. Returns whether it does. */
bool report_differences(const struct display_spec *line, const struct display_spec *running,
			const char *remedy)
{
	const struct parameter *parameter = NULL;
	const char *all = NULL, *one;

	while ((parameter = spec_difference(line, running, parameter))) {
		one = spell_difference(line, running, parameter->name);
		all = all ? format("%s" NEXT_LINE "%s", all, one) : one;
	}
	if (line->columns != running->columns || line->rows != running->rows)
		all = format("%s asks for %lux%lu, but %s is running as %lux%lu", line->where,
			     line->columns, line->rows, running->where, running->columns,
			     running->rows);

	if (all)
		report_bad(all, remedy);
	return all;
}
