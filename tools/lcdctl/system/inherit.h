/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SYSTEM_INHERIT_H
#define LCDCTL_SYSTEM_INHERIT_H

#include "display.h"

void inherit_offer(const struct display *lcd);
const char *inherit_device(void);
bool inherit_window(struct display *lcd);

#endif
