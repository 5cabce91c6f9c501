/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DOCTOR_STRAYS_H
#define LCDCTL_DOCTOR_STRAYS_H

#include "config/bootconfig.h"

void strays_check(const struct boot_config *config);

#endif
