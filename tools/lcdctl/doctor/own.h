/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DOCTOR_OWN_H
#define LCDCTL_DOCTOR_OWN_H

#include "config/bootconfig.h"

const struct boot_overlay *own_next(const struct boot_config *own, const struct boot_overlay *line);
void own_check(const struct boot_config *own);

#endif
