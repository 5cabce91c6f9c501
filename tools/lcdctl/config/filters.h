/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_CONFIG_FILTERS_H
#define LCDCTL_CONFIG_FILTERS_H

#include "machine.h"

enum filter_kind {
	FILTER_OFF,
	FILTER_MODEL,
	FILTER_SERIAL,
	FILTER_MONITOR,
	FILTER_GPIO,
	FILTER_PORT,
	FILTER_OTHER,
	FILTER_KINDS
};

/* Whether this Pi reads the lines below a filter. */
enum verdict {
	VERDICT_PASSES,
	VERDICT_FAILS,
	VERDICT_UNKNOWN,
};

/* The filters that are in force, by kind. All zero at first. */
struct filters {
	const char *text[FILTER_KINDS];
	enum verdict verdict[FILTER_KINDS];
};

const char *filters_own(const struct boot_machine *machine);
bool filters_is_serial(const char *filter);
void filters_take(struct filters *filters, const struct boot_machine *machine, const char *filter);
const char *filters_find(const struct filters *filters, enum verdict verdict);

#endif
