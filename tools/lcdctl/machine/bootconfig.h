/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_BOOTCONFIG_H
#define LCDCTL_BOOTCONFIG_H

#include <stdbool.h>
#include <stddef.h>

#define BOOT_LINE_MAX	98

/**
 * struct boot_word - one parameter of an overlay
 * @where: its file and line, in words
 * @name: what stands before the equals sign
 * @value: what stands after it, or NULL if there is none
 * @from_dtparam: it is on a dtparam line, so it may be meant for the board instead
 */
struct boot_word {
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
 * @too_long: where one of its lines is longer than the firmware reads, or NULL
 * @words: its parameters
 * @count: of @words
 */
struct boot_overlay {
	const char *where;
	const char *name;
	const char *filter;
	const char *too_long;
	struct boot_word *words;
	size_t count;
};

/**
 * struct boot_config - config.txt and what it includes; its memory is never freed
 * @path: of config.txt
 * @overlay_dir: where the firmware looks for overlays, with a slash at its end
 * @overlays: in the order of their lines
 * @count: of @overlays
 */
struct boot_config {
	const char *path;
	const char *overlay_dir;
	struct boot_overlay *overlays;
	size_t count;
};

bool bootconfig_read(struct boot_config *config, const char *dir, const char *model);
const char *bootconfig_value(const struct boot_overlay *overlay, const char *name,
			     const char *otherwise);

#endif
