/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_CONFIG_OVERLAY_H
#define LCDCTL_CONFIG_OVERLAY_H

#include "text/basics.h"

/**
 * struct boot_param - one parameter of an overlay
 * @where: its file and line, in words
 * @name: what stands before the equals sign
 * @value: what stands after it, or NULL if there is none
 * @from_dtparam: it is on a dtparam line, so it may be meant for the board instead
 */
struct boot_param {
	const char *where;
	const char *name;
	const char *value;
	bool from_dtparam;
};

/**
 * struct boot_overlay - a dtoverlay line, with the dtparam lines that follow it
 * @where: its file and line, in words
 * @name: of the overlay
 * @filter: the filter that hides the line from this Pi, or NULL
 * @doubt: a filter above the line that cannot be judged from here, or NULL. The line is
 *	taken to be read all the same.
 * @too_long: where one of its lines is longer than the firmware reads, or NULL
 * @params: its parameters
 * @count: of @params
 */
struct boot_overlay {
	const char *where;
	const char *name;
	const char *filter;
	const char *doubt;
	const char *too_long;
	struct boot_param *params;
	size_t count;
};

void overlay_append(struct boot_overlay *overlay, const struct boot_param *param);
void overlay_add(struct boot_overlay *overlay, const char *params, const char *where,
		 bool from_dtparam);
const char *overlay_spell(const struct boot_param *param);
const struct boot_param *overlay_param(const struct boot_overlay *overlay, const char *name);
const char *overlay_value(const struct boot_overlay *overlay, const char *name,
			  const char *otherwise);
unsigned long overlay_param_number(const struct boot_param *param);
unsigned long overlay_number(const struct boot_overlay *overlay, const char *name,
			     unsigned long otherwise);
bool overlay_is_on(const struct boot_param *param);

#endif
