// SPDX-License-Identifier: GPL-2.0
/*
 * Takes the driver off a display's hardware, runs a command, and puts the driver back.
 *
 * A second process, the keeper, does all three, so that the display returns even if lcdctl is
 * killed. The keeper also adopts whatever the command leaves running, and waits for that too.
 */

#include <errno.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "system.h"

#define RETRY_MS	250
#define PATIENCE_MS	2000
#define LONGEST_MS	30000

/*
 * The socket between the two. The keeper sends three numbers: the command's process, its exit
 * status, and whether the display is back.
 */
static int peer;
static pid_t command;

static void tell(int number)
{
	send(peer, &number, sizeof(number), MSG_NOSIGNAL);
}

/* If the keeper has ended, it has said why. */
static int hear(void)
{
	int number;

	if (recv(peer, &number, sizeof(number), MSG_WAITALL) != sizeof(number))
		exit(EXIT_FAILURE);
	return number;
}

/* The command stays in lcdctl's process @group, which the terminal knows. */
static void start_command(char * const *words, const char *node, pid_t group, const sigset_t *mask)
{
	command = fork();
	if (command < 0)
		warn("cannot run %s", *words);
	if (command)
		return;

	setpgid(0, group);
	sigprocmask(SIG_SETMASK, mask, NULL);
	program_become_for_caller(words, node);
}

/* Returns the command's exit status, as a shell has it. If lcdctl is killed, so is the command. */
static int await_command(void)
{
	struct pollfd events[2] = { { peer, POLLIN }, { .events = POLLIN } };
	struct signalfd_siginfo signal;
	sigset_t children;
	int status;
	pid_t pid;

	sigemptyset(&children);
	sigaddset(&children, SIGCHLD);
	events[1].fd = signalfd(-1, &children, SFD_NONBLOCK);

	while ((pid = waitpid(-1, &status, WNOHANG)) >= 0) {
		if (pid == command)
			return WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
		if (pid)
			continue;

		poll(events, ARRAY_SIZE(events), -1);
		while (read(events[1].fd, &signal, sizeof(signal)) > 0)
			;
		if (events[0].revents) {
			kill(command, SIGKILL);
			events[0].fd = -1;
		}
	}

	return EXIT_FAILURE;
}

static bool has_children(void)
{
	pid_t pid;

	do
		pid = waitpid(-1, NULL, WNOHANG);
	while (pid > 0);

	return !pid;
}

/*
 * Returns whether the driver has the device now. This can be tried for months, so it does not use
 * format(), whose strings are never freed.
 */
static bool bind_driver(const struct loan *loan)
{
	char bind[PATH_MAX], driver[PATH_MAX];

	snprintf(bind, sizeof(bind), "%s/bind", loan->driver);
	snprintf(driver, sizeof(driver), "%s/driver", loan->device);
	return file_store(bind, file_name(loan->device)) || file_exists(driver);
}

static bool is_there(const struct loan *loan)
{
	return file_exists(loan->device) && file_exists(loan->driver);
}

/*
 * Binds the driver again, once the last of the borrower's processes has ended, and no other holds
 * the GPIO lines. After a while, lcdctl is told so and ends, and the keeper goes on waiting.
 */
static bool bind_again(const struct loan *loan)
{
	int pause_ms = RETRY_MS, waited = 0, fd;
	bool is_lent;

	while ((is_lent = has_children()) || (is_there(loan) && !bind_driver(loan))) {
		if (waited == PATIENCE_MS) {
			tell(false);
			for (fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
				close(fd);
		}

		/* The kernel logs each try that fails, so those grow rarer. */
		if (waited <= PATIENCE_MS)
			waited += RETRY_MS;
		else if (!is_lent)
			pause_ms = min(pause_ms + RETRY_MS, LONGEST_MS);
		sleep_ms(pause_ms);
	}

	return is_there(loan);
}

/*
 * The hardware was unplugged during the loan. If it is there again, udev's lcdctl start has found
 * the display locked, so we run that once more. Returns whether the display is back.
 */
static bool start_anew(unsigned int id)
{
	pid_t pid;

	lock_stop_starting();
	pid = file_exists(ETC_CONF) ? fork() : -1;
	if (!pid) {
		execl("/proc/self/exe", "lcdctl", "start", NULL);
		_exit(EXIT_FAILURE);
	}

	return pid > 0 && waitpid(pid, NULL, 0) == pid && running_spec(id);
}

static void give_back(const struct snapshot *snapshot, const char *node)
{
	struct display lcd;

	display_open(&lcd, node, O_RDWR | O_NONBLOCK);
	snapshot_restore(snapshot, &lcd);
	fsync(lcd.fd);
}

[[gnu::noreturn]]
static void keep(const struct display *lcd, char * const *words, const char *node)
{
	struct loan loan = { *words, file_resolve(display_sysfs(lcd, "device")) };
	unsigned int id = display_id(lcd);
	pid_t group = getpgrp();
	struct snapshot snapshot;
	sigset_t all, before;
	bool is_back;

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	signal(SIGCHLD, SIG_DFL);
	setpgid(0, 0);
	prctl(PR_SET_CHILD_SUBREAPER, 1);

	loan.driver = file_resolve(format("%s/driver", loan.device));
	snapshot_take(&snapshot, lcd);
	marker_write(id, &loan);
	close(lcd->fd);
	if (!file_store(format("%s/unbind", loan.driver), file_name(loan.device)))
		err(EXIT_FAILURE, "cannot take the driver off %s", lcd->path);

	start_command(words, node, group, &before);
	tell(command);
	tell(await_command());

	is_back = bind_again(&loan) || start_anew(id);
	if (is_back)
		give_back(&snapshot, display_on(loan.device) ?: format("/dev/lcd%u", id));
	marker_remove(id);
	tell(is_back);
	_exit(EXIT_SUCCESS);
}

/* Passes a signal on. One from the terminal, such as Ctrl-C, has reached the command already. */
static void pass_on(int number, siginfo_t *info, void *context)
{
	if (command > 0 && (info->si_code != SI_KERNEL || number == SIGHUP))
		kill(command, number);
}

/*
 * Lends the hardware to the user's own command, and returns its exit status. This closes @lcd.
 * @node is the device that the command is likely to open, or NULL. If @is_back is not set, the
 * keeper may still be trying.
 */
int loan_run(struct display *lcd, char * const *words, const char *node, bool *is_back)
{
	static const int numbers[] = { SIGHUP, SIGINT, SIGQUIT, SIGTERM };
	struct sigaction action = { .sa_sigaction = pass_on, .sa_flags = SA_SIGINFO | SA_RESTART };
	int sockets[2], status;
	size_t i;
	pid_t pid;

	fflush(stdout);
	pid = socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, sockets) ?: fork();
	if (pid < 0)
		err(EXIT_FAILURE, "cannot start a second process");

	peer = sockets[!pid];
	close(sockets[!!pid]);
	if (!pid)
		keep(lcd, words, node);

	close(lcd->fd);
	command = hear();
	for (i = 0; i < ARRAY_SIZE(numbers); i++)
		sigaction(numbers[i], &action, NULL);
	status = hear();
	command = 0;
	*is_back = hear();
	return status;
}

/* Ends a loan whose keeper has been killed. Returns whether there was one, and it has ended. */
bool loan_recover(unsigned int id)
{
	struct loan loan;

	if (!marker_read(id, &loan) || !loan.is_abandoned)
		return false;
	if (is_there(&loan) && !bind_driver(&loan))
		return false;

	marker_remove(id);
	return is_there(&loan);
}
