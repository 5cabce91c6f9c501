/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SYSTEM_REPLACE_H
#define LCDCTL_SYSTEM_REPLACE_H

#include "text/basics.h"

void replace_file(const char *path, const char *bytes, size_t size);

#endif
