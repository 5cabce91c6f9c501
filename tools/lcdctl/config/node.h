/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_CONFIG_NODE_H
#define LCDCTL_CONFIG_NODE_H

#include "overlay.h"
#include "parameters.h"

#define MAX_VALUES	8

/**
 * struct property - one property of a display's node
 * @name: as in the bindings
 * @kind: that of the parameters which set it
 * @text: its value, if it is a string
 * @values: its numbers, or the numbers of its GPIO lines
 * @count: of @values
 * @skipped: how many places at the start of the list are not used, as DB0 to DB3 may not be
 * @active_low: its GPIO line is on while it is low
 */
struct property {
	const char *name;
	enum parameter_kind kind;
	const char *text;
	__u32 values[MAX_VALUES];
	size_t count;
	size_t skipped;
	bool active_low;
};

/* The properties that an overlay gives its display. */
struct node {
	struct property *properties;
	size_t count;
};

struct property *node_find(const struct node *node, const char *name);
struct node node_of(const struct boot_overlay *overlay);

#endif
