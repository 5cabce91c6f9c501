// SPDX-License-Identifier: GPL-2.0
/*
 * The file in /run that tells everyone of a loan. It has a line each for the borrower, the device
 * and the driver. Its writer holds a lock on it, so a marker with no lock has been abandoned.
 */

#include <sys/stat.h>
#include <unistd.h>

#include "system.h"

static const char *path_of(unsigned int id)
{
	return format("/run/gpiolcd-lcd%u.lent", id);
}

/* Others may open the file only once it is locked, since their locks would keep ours out. */
void marker_write(unsigned int id, const struct loan *loan)
{
	struct flock lock = { .l_type = F_WRLCK };
	int fd;

	marker_remove(id);
	fd = open(root_path(path_of(id)), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600);
	if (fd < 0 || fcntl(fd, F_OFD_SETLK, &lock) ||
	    dprintf(fd, "%.*s\n%s\n%s\n", (int)strcspn(loan->borrower, "\n"), loan->borrower,
		    loan->device, loan->driver) < 0 || fchmod(fd, 0644))
		err(EXIT_FAILURE, "cannot write %s", path_of(id));
}

/* Returns whether the display with that number is lent, and if so fills in @loan. */
bool marker_read(unsigned int id, struct loan *loan)
{
	struct flock lock = { .l_type = F_RDLCK };
	int fd = file_open(path_of(id), O_RDONLY);
	bool is_locked = fd >= 0 && !fcntl(fd, F_OFD_GETLK, &lock) && lock.l_type == F_WRLCK;
	char *text = (char *)file_read(path_of(id), NULL);

	close(fd);
	loan->borrower = strsep(&text, "\n");
	loan->device = strsep(&text, "\n");
	loan->driver = strsep(&text, "\n");
	loan->is_abandoned = !is_locked;
	return loan->driver;
}

void marker_remove(unsigned int id)
{
	file_remove(path_of(id));
}
