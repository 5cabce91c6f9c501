/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SETUP_MIGRATE_H
#define LCDCTL_SETUP_MIGRATE_H

#include "setup.h"

void migrate_read(struct setup *setup);

#endif
