/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SETUP_CHECK_H
#define LCDCTL_SETUP_CHECK_H

#include "setup.h"

void check_plan(const struct setup *setup);

#endif
