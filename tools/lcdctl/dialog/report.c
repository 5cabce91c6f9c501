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

void report_param(const struct boot_param *param, const char *fault, const char *remedy)
{
	findings_blame(param, fault, remedy);
	report_findings();
}
