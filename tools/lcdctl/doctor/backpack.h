/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DOCTOR_BACKPACK_H
#define LCDCTL_DOCTOR_BACKPACK_H

#include "config/bootconfig.h"
#include "system/display.h"

void backpack_check_expanders(const struct boot_config *config);
void backpack_explain_silence(const struct boot_config *config, const struct display *lcd);

#endif
