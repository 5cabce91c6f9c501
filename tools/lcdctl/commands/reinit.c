// SPDX-License-Identifier: GPL-2.0
/* lcdctl reinit: initialises the panel again, and keeps its text. */

#include "dialog/options.h"
#include "reinit.h"
#include "system/display.h"

void run_reinit(const struct request *request, const struct display *lcd)
{
	display_call(lcd, GPIOLCD_REINIT, NULL);
}
