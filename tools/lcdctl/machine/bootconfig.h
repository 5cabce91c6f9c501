/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_BOOTCONFIG_H
#define LCDCTL_BOOTCONFIG_H

#include <stdbool.h>
#include <stddef.h>

#define BOOT_LINE_MAX	98
#define BOOT_DIR	"/boot/firmware"
#define OLD_BOOT_DIR	"/boot"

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
 * struct boot_line - any line
 * @where: its file and number, in words; its words have the same pointer
 * @bytes: as it stands in the file, with its line end
 * @size: of @bytes
 * @text: without the blanks round it
 * @kind: what it is
 * @overlay: for the two kinds that have one, its index
 * @hidden: a filter hides it from this Pi
 * @included: it is in another file than config.txt
 */
struct boot_line {
	const char *where;
	const char *bytes;
	size_t size;
	const char *text;
	enum { BOOT_OTHER, BOOT_OVERLAY, BOOT_DTPARAM } kind;
	size_t overlay;
	bool hidden;
	bool included;
};

/**
 * struct boot_config - config.txt and what it includes; its memory is never freed
 * @path: of config.txt
 * @model: the name of this Pi in its device tree, or an empty string
 * @overlay_dir: where the firmware looks for overlays, with a slash at its end
 * @bytes: all of config.txt
 * @size: of @bytes
 * @overlays: in the order of their lines. The first has an empty name, as "dtoverlay="
 *	gives, and takes the dtparam lines that come before any other.
 * @count: of @overlays
 * @lines: in the order in which the firmware reads them
 * @line_count: of @lines
 * @ends_filtered: at the end, a filter other than [all] is in force
 */
struct boot_config {
	const char *path;
	const char *model;
	const char *overlay_dir;
	const char *bytes;
	size_t size;
	struct boot_overlay *overlays;
	size_t count;
	struct boot_line *lines;
	size_t line_count;
	bool ends_filtered;
};

void bootconfig_parse(struct boot_config *config, const char *dir, const char *model,
		      const char *bytes, size_t size);
bool bootconfig_read(struct boot_config *config, const char *dir, const char *model);
const char *bootconfig_slurp(const char *path, size_t *size);

const struct boot_overlay *bootconfig_next(const struct boot_config *config,
					   const struct boot_overlay *after);
void bootconfig_add_words(struct boot_overlay *overlay, const char *words, const char *where,
			  bool from_dtparam);
const char *bootconfig_spell(const struct boot_word *word);
const struct boot_word *bootconfig_word(const struct boot_overlay *overlay, const char *name);
const char *bootconfig_value(const struct boot_overlay *overlay, const char *name,
			     const char *otherwise);
unsigned long bootconfig_number(const struct boot_overlay *overlay, const char *name,
				unsigned long otherwise);
bool bootconfig_is_on(const struct boot_word *word);
const struct boot_word *bootconfig_switched_on(const struct boot_config *config, const char *name);

#endif
