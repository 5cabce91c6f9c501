/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SETUP_START_H
#define LCDCTL_SETUP_START_H

#include "setup.h"

bool start_display(struct setup *setup);
void start_end_trial(const struct setup *setup);
void start_undo(int id);

#endif
