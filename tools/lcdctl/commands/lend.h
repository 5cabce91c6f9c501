/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_COMMANDS_LEND_H
#define LCDCTL_COMMANDS_LEND_H

#include "dialog/options.h"
#include "system/display.h"

void run_lend(const struct request *request, const struct display *unused);

#endif
