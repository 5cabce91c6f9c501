/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SETUP_START_H
#define LCDCTL_SETUP_START_H

#include "setup.h"

void start_undo(const struct setup *setup, int id);
bool start_display(struct setup *setup);

#endif
