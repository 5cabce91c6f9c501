// SPDX-License-Identifier: GPL-2.0
/*
 * The directory that all of the machine's paths hang from.
 *
 * It is / unless LCDCTL_ROOT names another. The tests set that to a made-up machine, so that
 * lcdctl reads and writes nothing of the real one, and runs none of its commands.
 */

#include <unistd.h>

#include "system.h"

/* Returns what goes in front of a path: an empty string on the real machine. */
const char *root_prefix(void)
{
	return secure_getenv("LCDCTL_ROOT") ?: "";
}

/* Returns the path to give to a system call. A relative one stays as it is. */
const char *root_path(const char *path)
{
	return *root_prefix() && *path == '/' ? format("%s%s", root_prefix(), path) : path;
}

/* The reverse of root_path(). */
const char *root_strip(const char *path)
{
	size_t length = strlen(root_prefix());

	return strncmp(path, root_prefix(), length) ? path : path + length;
}

/* Returns whether we may change the machine. */
bool root_is_ours(void)
{
	return *root_prefix() || !geteuid();
}
