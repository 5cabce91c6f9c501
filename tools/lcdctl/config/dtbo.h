/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_CONFIG_DTBO_H
#define LCDCTL_CONFIG_DTBO_H

#include "bootconfig.h"

/* The names of the parameters of a compiled overlay. */
struct dtbo {
	const char **names;
	size_t count;
};

bool dtbo_read(struct dtbo *dtbo, const struct boot_config *config, const char *overlay);
bool dtbo_has(const struct dtbo *dtbo, const char *name);

#endif
