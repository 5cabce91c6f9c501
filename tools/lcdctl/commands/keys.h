/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_COMMANDS_KEYS_H
#define LCDCTL_COMMANDS_KEYS_H

#include "dialog/options.h"
#include "system/display.h"

void run_keys(const struct request *request, const struct display *lcd);

#endif
