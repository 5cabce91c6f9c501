// SPDX-License-Identifier: GPL-2.0
/*
 * Hands the window of lcdctl run down to the programs that its command starts.
 *
 * The window is the command's standard output. The variable GPIOLCD_WINDOW holds the command's
 * process number, the window's id and the display's path, as in 1234:1:/dev/lcd0. The Python
 * package reads it too.
 */

#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "system.h"

#define VARIABLE	"GPIOLCD_WINDOW"

void inherit_offer(const struct display *lcd)
{
	unsigned int id = users_window_id(getpid(), lcd->fd);

	setenv(VARIABLE, format("%d:%u:%s", getpid(), id, lcd->path), true);
}

/* Returns the display that the window is on, or NULL if we were not started in one. */
const char *inherit_device(void)
{
	const char *text = getenv(VARIABLE) ?: "";
	int length = 0, pid;

	return sscanf(text, "%d:%*u:%n", &pid, &length) == 1 && length ? text + length : NULL;
}

static bool is_node(int fd, const char *path)
{
	struct stat node, file;

	return !stat(path, &node) && !fstat(fd, &file) && S_ISCHR(file.st_mode) &&
	       file.st_rdev == node.st_rdev;
}

/* Returns a copy of the descriptor by which that process has the window, or -1. */
static int take_from(int pid, unsigned int id, const char *path)
{
	const char **found;
	int fd;

	for (found = file_list(format("/proc/%d/fdinfo/*", pid)); *found; found++) {
		fd = atoi(file_name(*found));
		if (users_window_id(pid, fd) != id)
			continue;

		fd = pid == getpid() ? dup(fd) :
		     syscall(SYS_pidfd_getfd, syscall(SYS_pidfd_open, pid, 0), fd, 0);
		if (is_node(fd, path))
			return fd;
	}

	return -1;
}

/* Opens the window of lcdctl run as if it were a display. Returns false if there is none. */
bool inherit_window(struct display *lcd)
{
	struct winsize size;
	unsigned int id;
	int pid;

	lcd->path = inherit_device();
	if (!lcd->path || sscanf(getenv(VARIABLE), "%d:%u", &pid, &id) != 2 || !id)
		return false;

	/* If our own output has been redirected, the command still has the window. */
	lcd->fd = take_from(getpid(), id, lcd->path);
	if (lcd->fd < 0)
		lcd->fd = take_from(pid, id, lcd->path);
	if (lcd->fd < 0)
		return false;

	display_call(lcd, GPIOLCD_GET_INFO, &lcd->info);
	display_call(lcd, TIOCGWINSZ, &size);
	lcd->info.rows = size.ws_row;
	lcd->info.columns = size.ws_col;
	return true;
}
