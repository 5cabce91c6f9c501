// SPDX-License-Identifier: GPL-2.0
/*
 * Lets a command carry on while the panel is away, and says so once for each outage.
 *
 * The driver keeps a change that it could not send, and shows it when the panel is back.
 */

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include "system.h"

#define WATCH_MS	1000

static const char *message;
static sig_atomic_t told, seen;

/* From now on, a panel that does not answer is reported once, and ends no command. */
void outage_carry_on(const char *path)
{
	message = format("lcdctl: %s: the panel does not answer; %s\n", path,
			 "check its cable, or run lcdctl doctor. The text shows when it is back.");
}

/* Returns whether a call that failed with @error counts as done. Safe in a signal handler. */
bool outage_excuses(int error)
{
	if (error != EIO || !message)
		return false;

	seen = true;
	if (!told)
		told = write(STDERR_FILENO, message, strlen(message)) > 0;
	return true;
}

void outage_over(void)
{
	told = false;
}

bool outage_was_seen(void)
{
	return seen;
}

static void watch(int program, int attribute)
{
	char state;
	int ended;

	do {
		ended = poll(&(struct pollfd){ program, POLLIN }, 1, WATCH_MS);
		if (pread(attribute, &state, 1, 0) != 1)
			return;

		if (state == '1')
			outage_excuses(EIO);
		else
			outage_over();
	} while (!ended);
}

/*
 * For a process that is about to become another program. Leaves a watcher behind, which reads
 * the file @away in sysfs until that program ends. The watcher is a grandchild, so that the
 * program has no child that it does not know of. Call this while no display is open.
 */
void outage_watch(const char *path, const char *away)
{
	int program = syscall(SYS_pidfd_open, getpid(), 0), attribute = file_open(away, O_RDONLY);
	pid_t child = program < 0 || attribute < 0 ? -1 : fork();

	if (child > 0)
		waitpid(child, NULL, 0);
	if (child)
		return;

	if (!fork()) {
		close(STDIN_FILENO);
		close(STDOUT_FILENO);
		outage_carry_on(path);
		watch(program, attribute);
	}
	_exit(EXIT_SUCCESS);
}
