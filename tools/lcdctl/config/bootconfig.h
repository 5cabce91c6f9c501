/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_CONFIG_BOOTCONFIG_H
#define LCDCTL_CONFIG_BOOTCONFIG_H

#include "machine.h"
#include "overlay.h"

#define BOOT_LINE_MAX	98
#define BOOT_CONFIG	"/boot/firmware/config.txt"
#define OLD_BOOT_CONFIG	"/boot/config.txt"

/* Keeps the displays that config.txt cannot. It has the same syntax, and lines of any length. */
#define OWN_CONFIG	"/etc/gpiolcd.conf"
/* Where lcdctl 1.2 kept such a display. */
#define OLD_UDEV_RULE	"/etc/udev/rules.d/61-gpiolcd-setup.rules"

/**
 * struct boot_line - any line of config.txt, or of a file that it includes
 * @where: its file and number, in words; its parameters have the same pointer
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
 * @machine: the machine that it is read for
 * @overlay_dir: where the firmware looks for overlays, with a slash at its end
 * @bytes: all of config.txt
 * @size: of @bytes
 * @overlays: in the order of their lines. The first has an empty name, as "dtoverlay="
 *	gives, and takes the dtparam lines that come before any other.
 * @count: of @overlays
 * @lines: in the order in which the firmware reads them
 * @line_count: of @lines
 * @ends_filtered: at the end, a filter other than [all] is in force
 * @is_own: it is /etc/gpiolcd.conf
 * @fault: why the file cannot be read, or NULL
 */
struct boot_config {
	const char *path;
	const struct boot_machine *machine;
	const char *overlay_dir;
	const char *bytes;
	size_t size;
	struct boot_overlay *overlays;
	size_t count;
	struct boot_line *lines;
	size_t line_count;
	bool ends_filtered;
	bool is_own;
	const char *fault;
};

void bootconfig_parse(struct boot_config *config, const struct boot_machine *machine,
		      const char *path, const char *bytes, size_t size);
const struct boot_overlay *bootconfig_next(const struct boot_config *config,
					   const struct boot_overlay *after);
const struct boot_param *bootconfig_switched_on(const struct boot_config *config, const char *name);

#endif
