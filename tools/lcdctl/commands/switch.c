// SPDX-License-Identifier: GPL-2.0
/* lcdctl display: switches the text on or off. */

#include "dialog/options.h"
#include "switch.h"
#include "system/display.h"

void run_display(const struct request *request, const struct display *lcd)
{
	__u32 flags = display_get(lcd, GPIOLCD_GET_DISPLAY);

	if (!request->count)
		puts(flags & GPIOLCD_DISPLAY_ON ? "on" : "off");
	else if (!strcasecmp(*request->args, "on"))
		display_set(lcd, GPIOLCD_SET_DISPLAY, flags | GPIOLCD_DISPLAY_ON);
	else if (!strcasecmp(*request->args, "off"))
		display_set(lcd, GPIOLCD_SET_DISPLAY, flags & ~GPIOLCD_DISPLAY_ON);
	else
		errx(EXIT_USAGE, "give on or off, not '%s'", *request->args);
}
