// SPDX-License-Identifier: GPL-2.0
/* Finds the input device that belongs to a display, and reads presses from it. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/input.h>
#include <stdio.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "keys.h"

static const struct {
	unsigned int code;
	const char *word;
} keys_words[] = {
	{ BTN_DPAD_UP, "up" }, { BTN_DPAD_DOWN, "down" }, { BTN_DPAD_LEFT, "left" },
	{ BTN_DPAD_RIGHT, "right" }, { BTN_SELECT, "select" },
};

/*
 * Opens the keys of an open display, and puts the name of their node into @path. On failure it
 * returns -1 and sets errno, to EOPNOTSUPP if the display has no keys.
 */
int keys_open(int display_fd, int flags, char path[KEYS_PATH_MAX])
{
	struct stat node;
	glob_t found;

	if (fstat(display_fd, &node))
		return -1;

	snprintf(path, KEYS_PATH_MAX, "/sys/dev/char/%u:%u/device/input/input*/event*",
		 major(node.st_rdev), minor(node.st_rdev));
	if (glob(path, 0, NULL, &found)) {
		errno = EOPNOTSUPP;
		return -1;
	}
	snprintf(path, KEYS_PATH_MAX, "/dev/input%s", strrchr(found.gl_pathv[0], '/'));
	globfree(&found);

	return open(path, O_RDONLY | O_CLOEXEC | flags);
}

/* Returns the word for the next press, such as "up". If read() fails first, returns NULL. */
const char *keys_next(int fd)
{
	struct input_event event;
	size_t i;

	while (read(fd, &event, sizeof(event)) == sizeof(event))
		for (i = 0; i < ARRAY_SIZE(keys_words); i++)
			if (event.type == EV_KEY && event.value == 1 &&
			    event.code == keys_words[i].code)
				return keys_words[i].word;

	return NULL;
}
