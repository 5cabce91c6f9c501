// SPDX-License-Identifier: GPL-2.0
/* lcdctl reset: blanks the screen, and resets the cursor and the modes. */

#include "dialog/options.h"
#include "reset.h"
#include "system/display.h"

void run_reset(const struct request *request, const struct display *lcd)
{
	display_write(lcd, "\033c", 2);
}
