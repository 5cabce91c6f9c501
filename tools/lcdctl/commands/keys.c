// SPDX-License-Identifier: GPL-2.0
/* lcdctl keys: prints a line for each press of a button. */

#include <errno.h>

#include "commands.h"
#include "lib/keys.h"

void run_keys(const struct request *request, const struct display *lcd)
{
	char path[KEYS_PATH_MAX] = "";
	int fd = keys_open(lcd->fd, 0, path), error = errno, presses;
	const char *word;

	if (fd < 0 && error == EOPNOTSUPP)
		errx(EXIT_FAILURE, "%s has no keys; only an MCP23017 with pins 0 to 4 free has",
		     lcd->path);
	if (fd < 0)
		errx(EXIT_FAILURE, "cannot open the keys of %s: %s", lcd->path,
		     display_blame_sandbox(path, error) ?: strerror(error));

	setlinebuf(stdout);
	for (presses = 0; presses != request->presses && !ferror(stdout); presses++) {
		word = keys_next(fd);
		if (!word)
			err(EXIT_FAILURE, "cannot read the keys of %s", lcd->path);
		puts(word);
	}
}
