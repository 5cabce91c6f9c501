// SPDX-License-Identifier: GPL-2.0
/* Reads, finds and writes the machine's files, those in sysfs included. */

#include <errno.h>
#include <glob.h>
#include <limits.h>
#include <sys/stat.h>
#include <unistd.h>

#include "system.h"

bool file_exists(const char *path)
{
	return !access(root_path(path), F_OK);
}

/* Returns whether we may write there. If not, errno says why. */
bool file_is_writable(const char *path)
{
	return !access(root_path(path), W_OK);
}

/* Like open(). The file is not passed on to other programs. */
int file_open(const char *path, int flags)
{
	return open(root_path(path), flags | O_CLOEXEC);
}

/* Reads up to @size bytes of a file. Returns their number, which is 0 if there is no file. */
size_t file_peek(const char *dir, const char *name, void *bytes, size_t size)
{
	FILE *file = fopen(root_path(format("%s/%s", dir, name)), "re");

	if (!file)
		return 0;

	size = fread(bytes, 1, size, file);
	fclose(file);
	return size;
}

/* Returns the first line of a small file, or an empty string if there is no file. */
const char *file_line(const char *dir, const char *name)
{
	char text[PATH_MAX];

	text[file_peek(dir, name, text, sizeof(text) - 1)] = 0;
	return format("%.*s", (int)strcspn(text, "\n"), text);
}

/*
 * Returns all of a file, with a 0 after it, and sets @size unless that is NULL. On failure,
 * returns NULL and sets errno.
 */
const char *file_read(const char *path, size_t *size)
{
	FILE *file = fopen(root_path(path), "re");
	char *bytes = NULL;
	int byte, error;
	size_t unused;

	size = size ?: &unused;
	if (!file)
		return NULL;

	for (*size = 0; *size <= MAX_FILE_SIZE; ++*size) {
		byte = getc(file);
		bytes = grow(bytes, *size, 1);
		bytes[*size] = byte == EOF ? 0 : byte;
		if (byte == EOF)
			break;
	}

	error = ferror(file) ? errno : feof(file) ? 0 : EFBIG;
	fclose(file);
	errno = error;
	return error ? NULL : bytes;
}

static int compare_paths(const void *one, const void *other)
{
	return strverscmp(*(char * const *)one, *(char * const *)other);
}

/* Returns the paths that match a shell pattern, with 9 before 10, and NULL after the last. */
const char **file_list(const char *pattern)
{
	const char **paths = NULL;
	glob_t found = {};
	size_t i;

	glob(root_path(pattern), 0, NULL, &found);
	if (found.gl_pathc)
		qsort(found.gl_pathv, found.gl_pathc, sizeof(*found.gl_pathv), compare_paths);
	for (i = 0; i <= found.gl_pathc; i++) {
		paths = grow(paths, i, sizeof(*paths));
		paths[i] = i < found.gl_pathc ? format("%s", root_strip(found.gl_pathv[i])) : NULL;
	}

	globfree(&found);
	return paths;
}

/* Returns the path with all links followed, or an empty string if there is no such file. */
const char *file_resolve(const char *path)
{
	return root_strip(realpath(root_path(path), NULL) ?: "");
}

/* What follows the last slash. musl's basename() may write to its argument. */
const char *file_name(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash ? slash + 1 : path;
}

/* Writes to a file of the kernel's, such as one in sysfs. On failure, errno says why. */
bool file_store(const char *path, const char *text)
{
	int fd = file_open(path, O_WRONLY);
	ssize_t done;

	if (fd < 0)
		return false;

	done = write(fd, text, strlen(text));
	if (done >= 0 && done < strlen(text))
		errno = EFBIG;
	return !close(fd) && done == strlen(text);
}

/* Removes a file or an empty directory. */
bool file_remove(const char *path)
{
	return !remove(root_path(path));
}
