// SPDX-License-Identifier: GPL-2.0
/* Writes a change to the disk. */

#include <errno.h>

#include "store.h"

/* Exits if a file that has to change cannot be written. */
void save_check(const struct edit *edit)
{
	const char *path, *dir;
	size_t i;

	for (i = 0; i < edit->config->file_count; i++) {
		path = edit->config->files[i].path;
		dir = format("%.*s", (int)(strrchr(path, '/') - path), path);
		if (edit->shown[i].size && !file_is_writable(dir))
			errx(EXIT_FAILURE, "cannot write in %s: %s; nothing has changed", dir,
			     strerror(errno));
	}
}

/* Saves the file with that index. Returns the path of its backup, or NULL if it is a new file. */
const char *save_file(const struct edit *edit, size_t file)
{
	const struct boot_file *old = &edit->config->files[file];
	const char *copy = format("%s.before-lcdctl", old->path), *bytes;
	const struct buffer *text = &edit->texts[file];
	size_t size = 0;

	bytes = file_read(old->path, &size);
	if (!bytes && errno != ENOENT)
		err(EXIT_FAILURE, "cannot read %s", old->path);
	if (!bytes != !old->bytes || size != old->size || (size && memcmp(bytes, old->bytes, size)))
		errx(EXIT_FAILURE, "something else has changed %s meanwhile; run setup again",
		     old->path);

	if (bytes)
		replace_file(copy, bytes, size);
	if (!text->size && !strcmp(old->path, ETC_CONF))
		replace_with_nothing(old->path);
	else
		replace_file(old->path, text->bytes, text->size);

	return bytes ? copy : NULL;
}
