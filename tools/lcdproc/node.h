/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDPROC_NODE_H
#define LCDPROC_NODE_H

#include <linux/gpiolcd.h>
#include <stdbool.h>

#define MAX_ROWS	4
#define MAX_COLUMNS	40

/**
 * struct scene - all that LCDd wants of the display
 * @cells: its characters
 * @cursor: where the cursor is
 * @cursor_flags: GPIOLCD_DISPLAY_CURSOR, GPIOLCD_DISPLAY_BLINK, or 0 for none
 * @backlight: its level
 * @contrast: or -1 to leave that alone
 */
struct scene {
	__u32 cells[MAX_ROWS][MAX_COLUMNS];
	struct gpiolcd_position cursor;
	__u32 cursor_flags;
	int backlight;
	int contrast;
};

/**
 * struct node - the display
 * @path: of its node
 * @fd: that node, or -1 while the display is gone
 * @keys: its keys, or -1 if it has none
 * @key_tries: how many more times to try to open them
 * @info: what it is
 * @sent: what it was last given
 */
struct node {
	char *path;
	int fd;
	int keys;
	unsigned int key_tries;
	struct gpiolcd_info info;
	struct scene sent;
};

int node_open(struct node *node);
void node_close(struct node *node);
void node_show(struct node *node, const struct scene *scene);

#endif
