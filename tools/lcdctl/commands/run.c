// SPDX-License-Identifier: GPL-2.0
/* lcdctl run. */

#include <unistd.h>

#include "dialog/options.h"
#include "place.h"
#include "run.h"
#include "system/display.h"
#include "system/program.h"

/* Returns the size that the program gets. */
static struct gpiolcd_window take_window(const struct request *request, const struct display *lcd)
{
	struct gpiolcd_window window = {
		.row = place_row(request, lcd, max(request->height, 1)),
		.column = max(request->column, 0),
		.columns = place_width(request, lcd),
		.priority = max(request->priority, 0),
	};

	window.rows = place_height(request, lcd);
	if (place_is_given(request) || request->priority != UNSET)
		display_call(lcd, GPIOLCD_SET_WINDOW, &window);

	return window;
}

/* Standard error stays where it is, so that complaints can be read. */
void run_program(const struct request *request, const struct display *unused)
{
	struct gpiolcd_window size;
	struct display lcd;

	display_open(&lcd, request->device, O_WRONLY | O_TRUNC);
	size = take_window(request, &lcd);
	if (setenv("TERM", "gpiolcd", true) ||
	    setenv("LINES", format("%u", size.rows), true) ||
	    setenv("COLUMNS", format("%u", size.columns), true) ||
	    dup2(lcd.fd, STDOUT_FILENO) < 0)
		err(EXIT_FAILURE, "cannot prepare for %s", *request->args);
	if (lcd.fd != STDOUT_FILENO)
		close(lcd.fd);

	program_become(request->args);
}
