/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_COMMANDS_TIMED_H
#define LCDCTL_COMMANDS_TIMED_H

#include "dialog/options.h"
#include "system/display.h"

void timed_show(const struct request *request, const struct display *lcd,
		struct gpiolcd_window area, const char *bytes, size_t length);
void timed_finish(void);

#endif
