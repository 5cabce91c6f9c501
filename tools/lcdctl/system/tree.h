/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SYSTEM_TREE_H
#define LCDCTL_SYSTEM_TREE_H

#include "text/basics.h"

#define TREE	"/sys/firmware/devicetree/base"

unsigned int tree_count(const char *compatible);
unsigned int tree_count_displays(void);

#endif
