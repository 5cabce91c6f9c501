/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_CONFIG_EDIT_H
#define LCDCTL_CONFIG_EDIT_H

#include "bootconfig.h"
#include "overlay.h"

/**
 * struct edit - a change to config.txt
 * @config: the file as it is
 * @wanted: the display that it is to load, or NULL to take ours out
 * @id: without @wanted, the only display to take out, or UNSET for all
 * @bytes: the file as it is to be
 * @size: of @bytes
 * @shown: the lines that go and come, each after a - or a +; empty if there are none
 */
struct edit {
	const struct boot_config *config;
	const struct boot_overlay *wanted;
	int id;
	char *bytes;
	size_t size;
	const char *shown;
};

bool edit_replaces(const struct edit *edit, const struct boot_overlay *old);
bool edit_replaces_line(const struct edit *edit, const struct boot_line *line);
void edit_make(struct edit *edit);

#endif
