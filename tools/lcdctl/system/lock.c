// SPDX-License-Identifier: GPL-2.0
/*
 * Keeps runs of lcdctl out of each other's way.
 *
 * Each lock is one byte of a file that only root can open, so no other user can hold one. The
 * kernel frees a lock when its holders have ended, however they did.
 */

#include <errno.h>
#include <sys/stat.h>
#include <unistd.h>

#include "system.h"

#define LOCK_FILE	"/run/gpiolcd.lock"

/* They are taken in this order. */
enum { FILES, STARTING, FIRST_DISPLAY };

static bool set(int byte, short type, int command)
{
	struct flock lock = { .l_type = type, .l_start = byte, .l_len = 1 };
	static int fd = -1;

	if (fd < 0) {
		mkdir(root_path("/run"), 0755);
		fd = open(root_path(LOCK_FILE), O_RDWR | O_CREAT | O_CLOEXEC, 0600);
	}
	if (fd >= 0 && !fcntl(fd, command, &lock))
		return true;
	if (fd < 0 || errno != EAGAIN)
		err(EXIT_FAILURE, "cannot lock " LOCK_FILE);

	return false;
}

/* Waits until no other run reads the files in order to change them. Held until this one ends. */
void lock_files(void)
{
	if (set(FILES, F_WRLCK, F_OFD_SETLK))
		return;

	puts("Waiting for another lcdctl setup to end.");
	set(FILES, F_WRLCK, F_OFD_SETLKW);
}

/* Waits for any lcdctl start. That asks no questions, so this does not take long. */
void lock_starting(void)
{
	set(STARTING, F_WRLCK, F_OFD_SETLKW);
}

/* Also frees the displays, since whoever starts them does not keep them. */
void lock_stop_starting(void)
{
	int byte;

	for (byte = FIRST_DISPLAY + GPIOLCD_MAX_DISPLAYS; byte >= STARTING; byte--)
		set(byte, F_UNLCK, F_OFD_SETLK);
}

/* After lock_starting(). Returns false if the display is lent, or if setup is trying it. */
bool lock_try_display(unsigned int id)
{
	return set(FIRST_DISPLAY + id, F_WRLCK, F_OFD_SETLK);
}

/* Takes a display until this run and its forks have ended. Exits if another run has it. */
void lock_display(unsigned int id)
{
	struct loan loan;

	lock_starting();
	if (!lock_try_display(id))
		errx(EXIT_FAILURE, "/dev/lcd%u is %s; try again when that has ended", id,
		     marker_read(id, &loan) ? format("lent already, to %s", loan.borrower) :
					      "busy with lcdctl setup");
	set(STARTING, F_UNLCK, F_OFD_SETLK);
}
