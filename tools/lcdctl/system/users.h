/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SYSTEM_USERS_H
#define LCDCTL_SYSTEM_USERS_H

#include "display.h"

/**
 * struct user - an open file of a display, and a program that has it
 * @pid: the program's process
 * @name: its name
 * @window_id: the same for all programs that share the window, or 0 if the file has none
 * @window: where that is; hidden also if nothing has been written to it yet
 */
struct user {
	int pid;
	const char *name;
	unsigned int window_id;
	struct gpiolcd_window window;
};

unsigned int users_window_id(int pid, int fd);
const struct user *users_list(const struct display *lcd, size_t *count);
const struct user *users_of_windows(const struct display *lcd, size_t *count);
const char *users_describe(const struct user *user);

#endif
