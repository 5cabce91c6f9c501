/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_CONFIG_DTBO_H
#define LCDCTL_CONFIG_DTBO_H

#include "bootconfig.h"

enum dtbo_kind {
	DTBO_TEXT,
	DTBO_NUMBER,
	DTBO_SWITCH,
};

/* @target is the first property that it sets, as in "rs-gpios:4", or an empty string. */
struct dtbo_parameter {
	const char *name;
	const char *target;
	enum dtbo_kind kind;
};

/* The parameters of a compiled overlay. Its memory is never freed. */
struct dtbo {
	struct dtbo_parameter *parameters;
	size_t count;
};

bool dtbo_read(struct dtbo *dtbo, const struct boot_config *config, const char *overlay);
const struct dtbo_parameter *dtbo_find(const struct dtbo *dtbo, const char *name);

#endif
