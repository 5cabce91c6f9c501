/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_TEXT_NAMES_H
#define LCDCTL_TEXT_NAMES_H

#include "basics.h"

bool is_among(const char *name, const char *names);
const char *names_plain(const char *name);
size_t names_distance(const char *a, const char *b);

#endif
