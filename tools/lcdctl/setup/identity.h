/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SETUP_IDENTITY_H
#define LCDCTL_SETUP_IDENTITY_H

#include "setup.h"

const struct boot_overlay *identity_find(const struct boot_config *config, unsigned long id);
unsigned int identity_for_new(const struct setup *setup, int bus, unsigned int address);
void identity_check(const struct setup *setup);
void identity_settle(struct setup *setup, const struct board *board, unsigned int address);

#endif
