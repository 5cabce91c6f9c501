// SPDX-License-Identifier: GPL-2.0
/* Replaces a file safely, also on the FAT partition that a Raspberry Pi boots from. */

#include <errno.h>
#include <libgen.h>
#include <sys/stat.h>
#include <unistd.h>

#include "system.h"

static bool write_all(int fd, const char *bytes, size_t size)
{
	ssize_t done = 0;

	for (; size && done >= 0; bytes += done, size -= done)
		done = write(fd, bytes, size);

	return done >= 0 && !fsync(fd);
}

/* Returns whether the file or directory is on the disk. */
static bool sync_path(const char *path)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC);
	bool synced = fd >= 0 && !fsync(fd);

	close(fd);
	return synced;
}

/*
 * Replaces a file so that neither a kill nor a power cut leaves anything but the old
 * file or the new one. Once this returns, the new one is on the disk.
 *
 * On FAT, a file's directory entry holds its size and its first cluster. After a rename,
 * Linux writes that entry only when the file itself is synced. So the order matters:
 *
 * - The old file is kept open. Otherwise its clusters would be freed while the entry on
 *   the disk still points to them.
 * - The directory is synced first, which removes the draft's entry. Otherwise two entries
 *   would share the new clusters, and fsck would cut one of the files to 0 bytes.
 * - The file is synced next, which turns its entry to the new clusters.
 */
void replace_file(const char *path, const char *bytes, size_t size)
{
	const char *real = realpath(root_path(path), NULL) ?: root_path(path);
	const char *draft = format("%s.new-by-lcdctl", real);
	int old_fd = open(real, O_RDONLY | O_CLOEXEC), fd, error;
	struct stat old = { .st_mode = 0644 };

	fstat(old_fd, &old);
	fd = open(draft, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, old.st_mode & ~S_IFMT);
	/* This fails on FAT, which has no owners, and that does no harm. */
	if (fd >= 0 && !fchown(fd, old.st_uid, old.st_gid))
		fchmod(fd, old.st_mode & ~S_IFMT);

	if (fd < 0 || !write_all(fd, bytes, size) || rename(draft, real)) {
		error = errno;
		unlink(draft);
		errx(EXIT_FAILURE, "cannot write %s: %s; nothing in it has changed", path,
		     strerror(error));
	}

	if (!sync_path(dirname((char *)format("%s", real))) || fsync(fd))
		err(EXIT_FAILURE, "%s may not have reached the disk; check it before you reboot",
		    path);

	/* Closing the old file frees its clusters, and the last sync records that. */
	close(old_fd);
	fsync(fd);
	close(fd);
}

/*
 * Removes a file for good. It is emptied first, so that it does no harm if a power cut brings it
 * back. A link stays, since it is its owner's.
 */
void replace_with_nothing(const char *path)
{
	struct stat file;

	replace_file(path, "", 0);
	if (!lstat(root_path(path), &file) && S_ISREG(file.st_mode))
		file_remove(path);
}
