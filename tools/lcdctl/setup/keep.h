/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SETUP_KEEP_H
#define LCDCTL_SETUP_KEEP_H

#include "setup.h"

void keep_check(const struct setup *setup, int id);
void keep_display(const struct setup *setup);
void keep_no_more(const struct setup *setup, int id);

#endif
