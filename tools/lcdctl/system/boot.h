/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SYSTEM_BOOT_H
#define LCDCTL_SYSTEM_BOOT_H

#include "config/bootconfig.h"
#include "config/machine.h"

struct boot_machine *boot_machine(void);
bool boot_read_file(struct boot_config *config, const char *path);
bool boot_read(struct boot_config *config);

#endif
