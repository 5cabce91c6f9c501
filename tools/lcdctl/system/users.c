// SPDX-License-Identifier: GPL-2.0
/* Finds the programs that have a display open. Only root can see those of other users. */

#include <ctype.h>
#include <sys/stat.h>
#include <unistd.h>

#include "system.h"

static unsigned int fdinfo_value(const char *text, const char *key)
{
	const char *line = strstr(text, format("window-%s:", key));

	return line ? strtoul(strchr(line, ':') + 1, NULL, 10) : 0;
}

static struct user read_user(int pid, int fd)
{
	const char *dir = format("/proc/%d", pid);
	char *name = (char *)file_line(dir, "comm"), *ch;
	char text[512] = "";

	/* A program chooses its own name, and we print that to terminals and into JSON. */
	for (ch = name; *ch; ch++)
		if (!isprint((unsigned char)*ch) || strchr("\"\\", *ch))
			*ch = '?';

	file_peek(dir, format("fdinfo/%d", fd), text, sizeof(text) - 1);
	return (struct user){ pid, name, fdinfo_value(text, "id"), {
		fdinfo_value(text, "row"), fdinfo_value(text, "column"),
		fdinfo_value(text, "rows"), fdinfo_value(text, "columns"),
		fdinfo_value(text, "priority"),
		fdinfo_value(text, "shown") ? 0 : GPIOLCD_WINDOW_HIDDEN,
	} };
}

/* Returns the id of the window that an open file of a process has, or 0 if it has none. */
unsigned int users_window_id(int pid, int fd)
{
	return read_user(pid, fd).window_id;
}

/* Returns each open file of the display, except those of this process. */
const struct user *users_list(const struct display *lcd, size_t *count)
{
	struct user *users = NULL;
	struct stat node, other;
	const char **path;
	int pid, fd;

	*count = 0;
	if (fstat(lcd->fd, &node))
		return NULL;

	/* Reading the link first keeps stat() away from a network file system that may hang. */
	for (path = file_list("/proc/[0-9]*/fd/*"); *path; path++) {
		char target[sizeof("/dev/")] = "";

		if (sscanf(*path, "/proc/%d/fd/%d", &pid, &fd) != 2 || pid == getpid() ||
		    readlink(root_path(*path), target, sizeof(target) - 1) < 0 ||
		    strcmp(target, "/dev/") || stat(root_path(*path), &other) ||
		    !S_ISCHR(other.st_mode) || other.st_rdev != node.st_rdev)
			continue;

		users = grow(users, *count, sizeof(*users));
		users[(*count)++] = read_user(pid, fd);
	}

	return users;
}

/* Returns each window once, with the program of the lowest process number that has it. */
const struct user *users_of_windows(const struct display *lcd, size_t *count)
{
	struct user *users = (struct user *)users_list(lcd, count);
	size_t all = *count, i, same;

	for (*count = 0, i = 0; i < all; i++) {
		for (same = 0; same < *count && users[same].window_id != users[i].window_id;)
			same++;

		if (users[i].window_id && (same == *count || users[i].pid < users[same].pid))
			users[same == *count ? (*count)++ : same] = users[i];
	}

	return users;
}

/* Says where a window is, and whose. */
const char *users_describe(const struct user *user)
{
	const struct gpiolcd_window *window = &user->window;

	return format("%ux%u at row %u, column %u, priority %u%s: %s (process %d)", window->columns,
		      window->rows, window->row, window->column, window->priority,
		      window->flags ? ", not shown" : "", user->name, user->pid);
}
