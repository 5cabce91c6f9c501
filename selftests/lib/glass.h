/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEST_GLASS_H
#define TEST_GLASS_H

#include "sim/state.h"

const char *spell(const __u8 *codes, unsigned int rows, unsigned int cols);
char *bar_rows(char *text);
unsigned int count_breaches(const struct sim_counts *counts);

#endif
