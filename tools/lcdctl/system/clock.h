/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SYSTEM_CLOCK_H
#define LCDCTL_SYSTEM_CLOCK_H

#include "text/basics.h"

long long now_ms(void);
void sleep_ms(int ms);

#endif
