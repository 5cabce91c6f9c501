// SPDX-License-Identifier: GPL-2.0
/* Runs the system's own commands. */

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdarg.h>
#include <sys/wait.h>
#include <unistd.h>

#include "program.h"
#include "root.h"

#define MAX_WORDS	8

/* The exit statuses that a shell gives when it cannot run a command. */
#define EXIT_CANNOT_RUN	126
#define EXIT_NOT_FOUND	127

/* A made-up machine has its commands in its own /bin. */
static const char *locate(const char *command)
{
	return *root_prefix() ? root_path(format("/bin/%s", command)) : command;
}

bool program_exists(const char *command)
{
	return !system(format("command -v '%s' >/dev/null", locate(command)));
}

/* @words ends in NULL. Returns whether the command has succeeded. */
static bool program_run_list(const char * const *words)
{
	int status;
	pid_t pid;

	fflush(stdout);
	return !posix_spawnp(&pid, locate(words[0]), NULL, NULL, (char **)words, environ) &&
	       waitpid(pid, &status, 0) == pid && !status;
}

bool program_run(const char *command, ...)
{
	const char *words[MAX_WORDS] = { command };
	size_t count = 1;
	va_list args;

	va_start(args, command);
	while (count < MAX_WORDS - 1 && (words[count] = va_arg(args, const char *)))
		count++;
	va_end(args);

	return program_run_list(words);
}

/* If a standard stream is closed, the next file to be opened would get its number, and its text. */
void program_guard_streams(void)
{
	int fd;

	/* Open the wrong way round, each still fails as a closed stream does. */
	for (fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (fcntl(fd, F_GETFD) < 0 && open("/dev/null", fd ? O_RDONLY : O_WRONLY) < 0)
			exit(EXIT_FAILURE);
}

/* Turns this process into the user's own command. @words ends in NULL. */
void program_become(char * const *words)
{
	execvp(*words, words);
	err(errno == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN, "cannot run %s", *words);
}
