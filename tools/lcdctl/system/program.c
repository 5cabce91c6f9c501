// SPDX-License-Identifier: GPL-2.0
/* Runs the system's own commands. */

#include <errno.h>
#include <grp.h>
#include <pwd.h>
#include <signal.h>
#include <spawn.h>
#include <sys/prctl.h>
#include <stdarg.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "system.h"

#define MAX_WORDS	8

/* The exit statuses that a shell gives when it cannot run a command. */
#define EXIT_CANNOT_RUN	126
#define EXIT_NOT_FOUND	127

/* Searched after PATH. udev gives its programs no PATH, and that of cron or a user lacks sbin. */
#define SYSTEM_PATH	"/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin"

/* Returns the path of one of the system's commands, or NULL if it is not installed. */
static const char *locate(const char *command)
{
	char *folders = (char *)format("%s:" SYSTEM_PATH, getenv("PATH") ?: "");
	const char *folder, *path;

	while ((folder = strsep(&folders, ":"))) {
		path = root_path(format("%s/%s", folder, command));
		if (*folder == '/' && !access(path, X_OK))
			return path;
	}

	return NULL;
}

bool program_exists(const char *command)
{
	return locate(command);
}

/* The arguments end in NULL. Returns whether the command has succeeded. */
bool program_run(const char *command, ...)
{
	const char *words[MAX_WORDS] = { command }, *path = locate(command);
	size_t count = 1;
	va_list args;
	int status;
	pid_t pid;

	va_start(args, command);
	while (count < MAX_WORDS - 1 && (words[count] = va_arg(args, const char *)))
		count++;
	va_end(args);

	fflush(stdout);
	if (!path)
		warnx("there is no command %s", command);

	return path && !posix_spawn(&pid, path, NULL, NULL, (char **)words, environ) &&
	       waitpid(pid, &status, 0) == pid && !status;
}

/*
 * Waits until udev has given the new nodes their group, so that the user's next command may open
 * them. A program that udev itself has started would only wait for its own event.
 */
void program_await_udev(void)
{
	if (!getenv("DEVPATH") && file_exists("/run/udev/control") && program_exists("udevadm"))
		program_run("udevadm", "settle", "--timeout=10", NULL);
}

/*
 * Opens /dev/null in place of any standard stream that is closed. Otherwise the display could
 * get that descriptor, and error messages would land on the panel.
 */
void program_guard_streams(void)
{
	int fd;

	/* Input is opened for writing and output for reading, so that using them still fails. */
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

/* Goes back to being the user who has called sudo, if one has. */
static void become_caller(void)
{
	const char *uid = getenv("SUDO_UID"), *gid = getenv("SUDO_GID");
	const char *name = getenv("SUDO_USER");

	if (!uid || !gid || !name)
		return;
	if (initgroups(name, atol(gid)) || setgid(atol(gid)) || setuid(atol(uid)))
		err(EXIT_CANNOT_RUN, "cannot become %s again", name);

	setenv("USER", name, true);
	setenv("LOGNAME", name, true);
	setenv("HOME", getpwnam(name) ? getpwnam(name)->pw_dir : "/", true);
}

/* The command may have another way to the hardware, so this is only a warning. */
static void warn_if_closed(const char *node)
{
	const struct group *group;
	struct stat file;

	if (!node || stat(root_path(node), &file) || file_is_writable(node))
		return;

	group = file.st_gid && file.st_mode & 0020 ? getgrgid(file.st_gid) : NULL;
	if (group)
		warnx("%s is for the group %s. To join it, run: sudo usermod -aG %s $USER", node,
		      group->gr_name, group->gr_name);
	else
		warnx("%s is for root alone. To run the command as root, put sudo before it too",
		      node);
}

/*
 * Like program_become(), as the user who has called sudo. The command is killed if our parent is.
 * @node is the device that it is likely to open, or NULL.
 */
void program_become_for_caller(char * const *words, const char *node)
{
	become_caller();
	warn_if_closed(node);
	prctl(PR_SET_PDEATHSIG, SIGKILL);
	program_become(words);
}
