/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_COMMANDS_BAR_H
#define LCDCTL_COMMANDS_BAR_H

#include "dialog/options.h"
#include "system/display.h"

void run_bar(const struct request *request, const struct display *lcd);

#endif
