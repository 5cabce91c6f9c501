/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DOCTOR_RUNNING_H
#define LCDCTL_DOCTOR_RUNNING_H

#include "config/bootconfig.h"
#include "system/display.h"

void running_compare(const struct boot_config *config, const struct display *lcd);
void running_name_holders(const struct boot_config *config);

#endif
