// SPDX-License-Identifier: GPL-2.0
/*
 * Takes the driver off a display's hardware, and puts it back.
 *
 * A second process, the keeper, does both. It waits for the end of a pipe that only lcdctl
 * holds, so it puts the display back even if lcdctl is killed. Meanwhile it has a file in
 * /run locked, which tells others that the display is lent.
 */

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/file.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <unistd.h>

#include "system.h"

#define RETRY_MS	250
#define PATIENCE_MS	2000

/*
 * The socket to the keeper, which sends a byte when the hardware is free, and another when the
 * display is back.
 */
static int keeper = -1;

static const char *marker_of(unsigned int id)
{
	return format("/run/gpiolcd-lcd%u.lent", id);
}

/* Returns the name of the command that has the display with that number, or NULL. */
const char *loan_borrower(unsigned int id)
{
	int fd = file_open(marker_of(id), O_RDONLY);
	bool locked = fd >= 0 && flock(fd, LOCK_SH | LOCK_NB);

	close(fd);
	return locked ? file_line("", marker_of(id)) : NULL;
}

static void mark(unsigned int id, const char *borrower)
{
	int fd;

	mkdir(root_path("/run"), 0755);
	fd = open(root_path(marker_of(id)), O_WRONLY | O_CREAT | O_TRUNC, 0644);
	if (fd < 0 || flock(fd, LOCK_EX) || dprintf(fd, "%s\n", borrower) < 0)
		err(EXIT_FAILURE, "cannot write %s", marker_of(id));
}

static void tell(int socket, bool good)
{
	send(socket, &good, sizeof(good), MSG_NOSIGNAL);
}

/*
 * Binds the driver again. A child of the command may still hold the GPIO lines. After a while,
 * lcdctl is told so and ends, and the keeper goes on trying.
 */
static bool bind_again(const char *driver, const char *device, int socket)
{
	int waited;

	for (waited = 0; !file_store(format("%s/bind", driver), basename(device));
	     waited += RETRY_MS) {
		if (!file_exists(device) || !file_exists(driver))
			return false;
		if (file_exists(format("%s/driver", device)))
			break;
		if (waited == PATIENCE_MS) {
			tell(socket, false);
			close_range(STDIN_FILENO, STDERR_FILENO, 0);
		}
		sleep_ms(RETRY_MS);
	}

	return true;
}

static void give_back(const struct snapshot *snapshot, const char *device)
{
	struct display lcd;

	display_open(&lcd, display_on(device) ?: "/dev/lcd", O_RDWR | O_NONBLOCK);
	snapshot_restore(snapshot, &lcd);
	fsync(lcd.fd);
}

[[gnu::noreturn]]
static void keep(const struct display *lcd, const char *borrower, int socket)
{
	const char *device = file_resolve(display_sysfs(lcd, "device"));
	const char *driver = file_resolve(format("%s/driver", device));
	unsigned int id = display_id(lcd);
	struct snapshot snapshot;
	sigset_t all;
	char nothing;

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, NULL);
	setsid();

	snapshot_take(&snapshot, lcd);
	mark(id, borrower);
	close(lcd->fd);
	if (!file_store(format("%s/unbind", driver), basename(device)))
		err(EXIT_FAILURE, "cannot take the driver off %s", lcd->path);
	tell(socket, true);

	while (read(socket, &nothing, 1) > 0)
		;

	if (bind_again(driver, device, socket)) {
		give_back(&snapshot, device);
		file_remove(marker_of(id));
		tell(socket, true);
	}
	_exit(EXIT_SUCCESS);
}

static bool hear(void)
{
	bool good = false;

	while (read(keeper, &good, sizeof(good)) < 0 && errno == EINTR)
		;
	return good;
}

/* Returns once the hardware is free. This closes @lcd. */
void loan_begin(struct display *lcd, const char *borrower)
{
	int sockets[2];
	pid_t pid;

	fflush(stdout);
	pid = socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, sockets) ?: fork();
	if (pid < 0)
		err(EXIT_FAILURE, "cannot start a second process");

	close(sockets[pid ? 0 : 1]);
	if (!pid)
		keep(lcd, borrower, sockets[0]);

	keeper = sockets[1];
	close(lcd->fd);
	if (!hear())
		exit(EXIT_FAILURE);
}

/* Returns whether the display is back. If it is not, the keeper goes on trying. */
bool loan_end(void)
{
	shutdown(keeper, SHUT_WR);
	return hear();
}
