// SPDX-License-Identifier: GPL-2.0
/* Gives the display what has changed, and opens it again if it has been away. */

#include <errno.h>
#include <fcntl.h>
#include <stddef.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "lcdd.h"
#include "lib/keys.h"
#include "node.h"
#include "text/utf8.h"

#define KEY_TRIES	80	/* one for each frame, of which LCDd makes 8 a second */
#define RESET		"\033c"
#define MAX_FRAME_BYTES	(MAX_ROWS * MAX_COLUMNS * GPIOLCD_UTF8_MAX + 64)

void node_close(struct node *node)
{
	if (node->fd >= 0)
		close(node->fd);
	if (node->keys >= 0)
		close(node->keys);
	node->fd = -1;
	node->keys = -1;
}

/* The keys are a second device, which udev may open to us a little later than the display. */
static void node_open_keys(struct node *node)
{
	char path[KEYS_PATH_MAX] = "";

	if (node->keys >= 0 || !node->key_tries)
		return;

	node->keys = keys_open(node->fd, O_NONBLOCK, path);
	if (!--node->key_tries && node->keys < 0 && errno != EOPNOTSUPP)
		report(LCDD_WARNING, "gpiolcd: cannot open the keys, %s: %s", path,
		       strerror(errno));
}

/*
 * Opens the display, and returns 0 or an errno. With O_NONBLOCK, LCDd never waits for the
 * panel and gets no error if it is unplugged. The kernel keeps the text meanwhile.
 */
int node_open(struct node *node)
{
	int error;

	node->fd = open(node->path, O_RDWR | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
	if (node->fd < 0 || ioctl(node->fd, GPIOLCD_GET_INFO, &node->info) ||
	    write(node->fd, RESET, strlen(RESET)) < 0) {
		error = errno;
		node_close(node);
		return error;
	}

	node->key_tries = KEY_TRIES;
	node_open_keys(node);
	memset(&node->sent, 0xff, sizeof(node->sent));
	return 0;
}

static int node_write(const struct node *node, const struct scene *scene)
{
	char bytes[MAX_FRAME_BYTES], *end = bytes;
	unsigned int row, column;

	for (row = 0; row < node->info.rows; row++) {
		end += sprintf(end, "\033[%uH", row + 1);
		for (column = 0; column < node->info.columns; column++)
			end += gpiolcd_utf8_encode(scene->cells[row][column] ?: ' ', (u8 *)end);
	}
	end += sprintf(end, "\033[%u;%uH\033[?25%c\033[?12%c", scene->cursor.row + 1,
		       scene->cursor.column + 1,
		       scene->cursor_flags & GPIOLCD_DISPLAY_CURSOR ? 'h' : 'l',
		       scene->cursor_flags & GPIOLCD_DISPLAY_BLINK ? 'h' : 'l');

	return write(node->fd, bytes, end - bytes);
}

/* Sets the backlight or the contrast, if it has changed. A board that lacks it is no error. */
static void node_set(const struct node *node, unsigned long call, int value, int sent)
{
	if (value != sent && value >= 0)
		ioctl(node->fd, call, &value);
}

void node_show(struct node *node, const struct scene *scene)
{
	/* Check this even if the scene is unchanged: a display that was made anew is blank. */
	if (node->fd >= 0 && ioctl(node->fd, GPIOLCD_GET_INFO, &node->info) && errno == ENODEV) {
		report(LCDD_WARNING, "gpiolcd: %s is gone; waiting for it", node->path);
		node_close(node);
	}
	if (node->fd < 0 && node_open(node))
		return;
	node_open_keys(node);

	if (memcmp(scene, &node->sent, offsetof(struct scene, backlight)) &&
	    node_write(node, scene) < 0)
		return;

	node_set(node, GPIOLCD_SET_BACKLIGHT, scene->backlight, node->sent.backlight);
	node_set(node, GPIOLCD_SET_CONTRAST, scene->contrast, node->sent.contrast);
	node->sent = *scene;
}
