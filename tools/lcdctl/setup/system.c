// SPDX-License-Identifier: GPL-2.0
/* Runs the system's commands, and writes its files. */

#include <errno.h>
#include <libgen.h>
#include <spawn.h>
#include <stdarg.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "setup.h"

#define MAX_WORDS	8

bool system_has(const char *command)
{
	return !system(format("command -v %s >/dev/null", command));
}

/* @words ends in NULL. Returns whether the command has succeeded. */
bool system_run_list(const char * const *words)
{
	int status;
	pid_t pid;

	fflush(stdout);
	return !posix_spawnp(&pid, words[0], NULL, NULL, (char **)words, environ) &&
	       waitpid(pid, &status, 0) == pid && !status;
}

bool system_run(const char *command, ...)
{
	const char *words[MAX_WORDS] = { command };
	size_t count = 1;
	va_list args;

	va_start(args, command);
	while (count < MAX_WORDS - 1 && (words[count] = va_arg(args, const char *)))
		count++;
	va_end(args);

	return system_run_list(words);
}

/* For a file in sysfs. */
bool system_store(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY | O_CLOEXEC);
	bool stored = fd >= 0 && write(fd, text, strlen(text)) >= 0;

	close(fd);
	return stored;
}

static bool write_all(int fd, const char *bytes, size_t size)
{
	ssize_t done = 0;

	for (; size && done >= 0; bytes += done, size -= done)
		done = write(fd, bytes, size);

	return done >= 0 && !fsync(fd);
}

/* The file is the old one until it is all of the new one, whenever we are killed. */
void system_replace(const char *path, const char *bytes, size_t size)
{
	const char *real = realpath(path, NULL) ?: path, *draft = format("%s.new-by-lcdctl", real);
	struct stat old = { .st_mode = 0644 };
	int fd, error;

	stat(real, &old);
	fd = open(draft, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, old.st_mode & ALLPERMS);
	/* FAT has no owners. */
	if (fd >= 0 && !fchown(fd, old.st_uid, old.st_gid))
		fchmod(fd, old.st_mode & ALLPERMS);

	if (fd < 0 || !write_all(fd, bytes, size) || close(fd) || rename(draft, real)) {
		error = errno;
		unlink(draft);
		errx(EXIT_FAILURE, "cannot write %s: %s; nothing in it has changed", path,
		     strerror(error));
	}

	fd = open(dirname((char *)format("%s", real)), O_RDONLY | O_CLOEXEC);
	fsync(fd);
	close(fd);
}

bool system_agrees(const struct request *request, const char *question)
{
	return request->yes || ask_yes(question);
}
