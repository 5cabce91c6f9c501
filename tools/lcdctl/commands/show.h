/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_COMMANDS_SHOW_H
#define LCDCTL_COMMANDS_SHOW_H

#include "dialog/options.h"
#include "system/display.h"

void run_show(const struct request *request, const struct display *lcd);

#endif
