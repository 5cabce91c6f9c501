// SPDX-License-Identifier: GPL-2.0
/* Finds out whether a file will still be there after a reboot. */

#include <mntent.h>

#include "system.h"

/* Returns the type of the file system that holds @path, and sets @options to its options. */
static const char *type_of(const char *path, const char **options)
{
	FILE *mounts = setmntent(root_path("/proc/mounts"), "re");
	const struct mntent *mount;
	size_t longest = 0, length;
	const char *type = "";

	while (mounts && (mount = getmntent(mounts))) {
		length = strcmp(mount->mnt_dir, "/") ? strlen(mount->mnt_dir) : 0;
		if (length < longest || strncmp(path, mount->mnt_dir, length) ||
		    path[length] != '/')
			continue;

		longest = length;
		type = format("%s", mount->mnt_type);
		*options = format("%s", mount->mnt_opts);
	}

	if (mounts)
		endmntent(mounts);
	return type;
}

/*
 * An overlay keeps its changes in another folder. If that seems to lie in the overlay itself, it
 * was mounted by the initramfs, in its own RAM.
 */
bool mounts_is_in_ram(const char *path)
{
	const char *options = "", *type = type_of(file_resolve(path), &options);
	const char *upper = strstr(options, "upperdir=");

	if (!strcmp(type, "overlay") && upper)
		type = type_of(format("%.*s", (int)strcspn(upper, ","), upper) +
			       strlen("upperdir="), &options);

	return is_among(type, "tmpfs ramfs overlay");
}
