/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_TEXT_NUMBER_H
#define LCDCTL_TEXT_NUMBER_H

#include "basics.h"

int parse_number(const char *what, const char *text, int min, int max);
double parse_percent(const char *text, bool clamp);

#endif
