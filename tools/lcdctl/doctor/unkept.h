/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DOCTOR_UNKEPT_H
#define LCDCTL_DOCTOR_UNKEPT_H

#include "config/bootconfig.h"

void unkept_check(const struct boot_config *config, const struct boot_config *own);

#endif
