/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SYSTEM_SNAPSHOT_H
#define LCDCTL_SYSTEM_SNAPSHOT_H

#include "display.h"

#define SNAPSHOT_FILES	11
#define SNAPSHOT_VALUES	4

/**
 * struct snapshot - all that a display loses when its driver lets go of it
 * @text: its rows, as read() gives them
 * @cursor: where the cursor is
 * @glyphs: those that programs have defined
 * @values: the settings that have an ioctl
 * @has_value: whether the board has each of those
 * @files: the settings that have a file in sysfs; empty where there is no such file
 */
struct snapshot {
	char text[MAX_ROWS * (4 * MAX_COLUMNS + 1) + 1];
	struct gpiolcd_position cursor;
	struct gpiolcd_glyph glyphs[8];
	__u32 values[SNAPSHOT_VALUES];
	bool has_value[SNAPSHOT_VALUES];
	const char *files[SNAPSHOT_FILES];
};

void snapshot_take(struct snapshot *snapshot, const struct display *lcd);
void snapshot_restore(const struct snapshot *snapshot, const struct display *lcd);

#endif
