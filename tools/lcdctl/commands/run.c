// SPDX-License-Identifier: GPL-2.0
/* lcdctl run. */

#include <unistd.h>

#include "commands.h"

/* Opens a window if an option asks for one. Returns the size of the program's terminal. */
static struct gpiolcd_window take_window(const struct request *request, const struct display *lcd)
{
	struct gpiolcd_window window = {
		.row = place_row(request, lcd, max(request->height, 1)),
		.column = max(request->column, 0),
		.columns = place_width(request, lcd),
		.priority = max(request->priority, 0),
	};

	window.rows = place_height(request, lcd);
	if (place_is_given(request) || request->priority != UNSET) {
		display_call(lcd, GPIOLCD_SET_WINDOW, &window);
		inherit_offer(lcd);
	}

	return window;
}

/* Only standard output goes to the display, so that error messages can still be read. */
void run_program(const struct request *request, const struct display *unused)
{
	struct gpiolcd_window size;
	struct display lcd;
	const char *away;

	display_open(&lcd, request->device, O_RDONLY);
	away = display_sysfs(&lcd, "away");
	close(lcd.fd);
	outage_watch(request->device, away);

	/*
	 * After an upgrade, the old driver may still be loaded and lack this ioctl. The program is
	 * then run without it.
	 */
	display_open(&lcd, request->device, O_RDWR | O_TRUNC);
	display_try(&lcd, GPIOLCD_HIDE_OUTAGES, NULL);
	size = take_window(request, &lcd);
	if (setenv("TERM", "gpiolcd", true) ||
	    setenv("LINES", format("%u", size.rows), true) ||
	    setenv("COLUMNS", format("%u", size.columns), true) ||
	    dup2(lcd.fd, STDOUT_FILENO) < 0)
		err(EXIT_FAILURE, "cannot prepare for %s", *request->args);
	close(lcd.fd);

	program_become(request->args);
}
