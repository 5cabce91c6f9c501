/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_CONFIG_SPELLING_H
#define LCDCTL_CONFIG_SPELLING_H

#include "bootconfig.h"
#include "overlay.h"

void spelling_check_own(const struct boot_config *config, const struct boot_overlay *overlay);
void spelling_check(const struct boot_config *config, const struct boot_overlay *overlay);

#endif
