// SPDX-License-Identifier: GPL-2.0
/* Files, modules, processes, the clock and the kernel's log. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "machine.h"

/* Valid for the next seven calls. */
const char *format(const char *fmt, ...)
{
	static char texts[8][1024];
	static unsigned int turn;
	char *text = texts[turn++ % ARRAY_SIZE(texts)];
	va_list args;

	va_start(args, fmt);
	vsnprintf(text, sizeof(texts[0]), fmt, args);
	va_end(args);
	return text;
}

int must_open(const char *path, int flags)
{
	int fd = open(path, flags | O_CLOEXEC, 0644);

	if (fd < 0)
		err(1, "# %s", path);
	return fd;
}

/* As the shell's >. Returns 0 or an errno. */
int try_store(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY | O_TRUNC);
	int error = fd < 0 || write(fd, text, strlen(text)) < 0 ? errno : 0;

	close(fd);
	return error;
}

void store(const char *path, const char *text)
{
	errno = try_store(path, text);
	if (errno)
		err(1, "# '%s' to %s", text, path);
}

/* Valid until the next call. */
const char *slurp(const char *path)
{
	static char text[16384];
	int fd = must_open(path, O_RDONLY);
	ssize_t length = 0, count;

	while ((count = read(fd, text + length, sizeof(text) - 1 - length)) > 0)
		length += count;
	if (count < 0)
		err(1, "# %s", path);

	close(fd);
	text[length] = 0;
	return text;
}

bool exists(const char *path)
{
	return !access(path, F_OK);
}

/*
 * Returns the exit status, and keeps what was printed for shell_output(). Once a test
 * has a display, $LCD is the node of its first, and lcdctl uses that and not /dev/lcd0.
 */
int shell(const char *command)
{
	const char *alias = getenv("LCD") ? "alias lcdctl='lcdctl -d $LCD'" : "";
	static bool has_lcdctl;
	int status;

	if (!has_lcdctl && strstr(command, "lcdctl")) {
		has_lcdctl = !system("command -v lcdctl >/dev/null");
		if (!has_lcdctl)
			skip_for_want_of("lcdctl");
	}

	status = system(format("%s\n{ %s\n} >/tmp/output 2>&1", alias, command));
	return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

const char *shell_output(void)
{
	return slurp("/tmp/output");
}

bool shell_says(const char *command, int status, const char *text)
{
	int got = shell(command);

	if (got == status && strstr(shell_output(), text))
		return true;

	fprintf(stderr, "# '%s' gave %d, and said: %s\n", command, got, shell_output());
	return false;
}

/* End this test as skipped, because the machine lacks something. */
void skip_for_want_of(const char *what)
{
	printf("# this test needs %s\n", what);
	exit(KSFT_SKIP);
}

/* A module that is there already stays as it is. The guest has no modprobe, only /modules. */
bool try_load(const char *module, const char *parameters)
{
	int fd = open(format("/modules/%s.ko", module), O_RDONLY);
	bool loaded;

	if (fd < 0)
		return !system(format("modprobe -q %s %s", module, parameters));

	loaded = !syscall(SYS_finit_module, fd, parameters, 0) || errno == EEXIST;
	close(fd);
	return loaded;
}

void load(const char *module, const char *parameters)
{
	if (!try_load(module, parameters))
		skip_for_want_of(module);
}

bool try_unload(const char *module)
{
	return !syscall(SYS_delete_module, module, O_NONBLOCK) || errno == ENOENT;
}

void unload(const char *module)
{
	if (!try_unload(module))
		err(1, "# unloading %s", module);
}

static char log_text[65536];
static int log_fd;

/* Forget what the kernel has logged so far. */
void log_mark(void)
{
	if (!log_fd)
		log_fd = must_open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	lseek(log_fd, 0, SEEK_END);
	*log_text = 0;
}

/* How many lines since log_mark() have @text in them. */
int log_count(const char *text)
{
	char record[8192], *found;
	int count = 0;

	while (read(log_fd, record, sizeof(record)) > 0) {
		strchr(record, '\n')[1] = 0;
		strncat(log_text, record, sizeof(log_text) - strlen(log_text) - 1);
	}

	for (found = log_text; (found = strstr(found, text)); found = strchrnul(found, '\n'))
		count++;
	return count;
}

long long now(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);
	return time.tv_sec * 1000 * MS + time.tv_nsec;
}

void sleep_ms(unsigned int ms)
{
	struct timespec time = { ms / 1000, ms % 1000 * MS };

	nanosleep(&time, NULL);
}

/* The kernel suspends its devices and resumes them, without spinning in between. */
void suspend_devices(void)
{
	store("/sys/power/pm_test", "devices");
	store("/sys/module/suspend/parameters/pm_test_delay", "0");
	store("/sys/power/state", "freeze");
	sleep_ms(500);
}

/* The exit status of a child, or the negative of the signal that ended it. */
int reap(int pid)
{
	int status;

	if (waitpid(pid, &status, 0) != pid)
		err(1, "# waitpid");
	return WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status);
}

/* How often a long loop runs. The rig asks for a tenth on all kernels but one. */
unsigned int rounds(unsigned int full)
{
	return getenv("BRIEF") ? full / 10 : full;
}
