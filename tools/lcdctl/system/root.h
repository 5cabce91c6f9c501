/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SYSTEM_ROOT_H
#define LCDCTL_SYSTEM_ROOT_H

#include "text/basics.h"

const char *root_prefix(void);
const char *root_path(const char *path);
const char *root_strip(const char *path);
bool root_is_ours(void);

#endif
