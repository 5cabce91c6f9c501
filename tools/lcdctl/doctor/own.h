/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DOCTOR_OWN_H
#define LCDCTL_DOCTOR_OWN_H

#include "config/bootconfig.h"

void own_check(const struct boot_config *own);

#endif
