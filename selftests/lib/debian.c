// SPDX-License-Identifier: GPL-2.0
/* Starts Debian's own programs, and waits for what they show. */

#include <err.h>
#include <signal.h>
#include <sys/socket.h>

#include "debian.h"

struct display *attach_with_debian(const char *words)
{
	setenv("PATH", "/usr/bin:/usr/sbin:/bin:" EXAMPLES, true);
	setenv("LC_ALL", "C.UTF-8", true);
	return attach(words);
}

/* In a process group of its own, with no input, as a service has it. */
int start(const char *command)
{
	int pid = fork();

	if (!pid) {
		setpgid(0, 0);
		dup2(must_open("/dev/null", O_RDONLY), STDIN_FILENO);
		execl("/bin/sh", "sh", "-c", command, NULL);
		_exit(1);
	}

	return pid;
}

void stop(int pid)
{
	kill(-pid, SIGTERM);
	reap(pid);
	sleep_ms(500);
}

/* Returns the glass as soon as it has @text in it, or else after a minute. */
const char *await(struct display *lcd, const char *text)
{
	unsigned int tries = 240;

	while (!strstr(glass(lcd), text) && tries--)
		sleep_ms(250);

	/* It may have been caught in the middle of an update. */
	fsync(lcd->fd);
	return glass(lcd);
}

/* Runs each piece of code that it is sent, and answers with its output or its exception. */
#define INTERPRETER \
	"import io, os, sys\n" \
	"names = {}\n" \
	"while code := os.read(0, 9999):\n" \
	"    sys.stdout = io.StringIO()\n" \
	"    try: exec(code, names)\n" \
	"    except Exception as error: print(type(error).__name__, error)\n" \
	"    os.write(0, sys.stdout.getvalue().rstrip('\\n').encode() + b'\\0')\n"

/* One Python serves a whole test, so what one piece of code defines, the next can use. */
const char *python(const char *code)
{
	static char answer[4096];
	static int ends[2];

	if (!ends[0]) {
		socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends);
		if (!fork()) {
			dup2(ends[1], STDIN_FILENO);
			execlp("python3", "python3", "-c", INTERPRETER, NULL);
			_exit(1);
		}
		close(ends[1]);
	}

	put_bytes(ends[0], code, strlen(code));
	if (read(ends[0], answer, sizeof(answer) - 1) <= 0)
		errx(1, "# Python has ended");
	return answer;
}
