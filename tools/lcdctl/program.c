// SPDX-License-Identifier: GPL-2.0
/* lcdctl run. */

#include <errno.h>
#include <unistd.h>

#include "lcdctl.h"

/* As a shell has them. */
#define EXIT_CANNOT_RUN	126
#define EXIT_NOT_FOUND	127

/* Standard error stays where it is, so that complaints can be read. */
void run_program(const struct request *request, const struct display *unused)
{
	struct display lcd;

	display_open(&lcd, request->device, O_WRONLY | O_TRUNC);
	if (setenv("TERM", "gpiolcd", true) ||
	    setenv("LINES", format("%u", lcd.info.rows), true) ||
	    setenv("COLUMNS", format("%u", lcd.info.columns), true) ||
	    dup2(lcd.fd, STDOUT_FILENO) < 0)
		err(EXIT_FAILURE, "cannot prepare for %s", *request->args);
	if (lcd.fd != STDOUT_FILENO)
		close(lcd.fd);

	execvp(*request->args, request->args);
	err(errno == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN, "cannot run %s", *request->args);
}
