/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DOCTOR_OVERLAYS_H
#define LCDCTL_DOCTOR_OVERLAYS_H

#include "config/boards.h"
#include "config/bootconfig.h"

void overlays_check(const struct boot_config *config, bool exists);
const char *overlays_backpack_line(const struct boot_config *config, const struct board *board,
				   unsigned long old_address, unsigned long address);

#endif
