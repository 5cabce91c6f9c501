/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SYSTEM_FILE_H
#define LCDCTL_SYSTEM_FILE_H

#include "text/basics.h"

#define MAX_FILE_SIZE	(1024 * 1024)

bool file_exists(const char *path);
bool file_is_writable(const char *path);
int file_open(const char *path, int flags);
size_t file_peek(const char *dir, const char *name, void *bytes, size_t size);
const char *file_line(const char *dir, const char *name);
const char *file_read(const char *path, size_t *size);
const char **file_list(const char *pattern);
const char *file_resolve(const char *path);
bool file_store(const char *path, const char *text);
bool file_remove(const char *path);

#endif
