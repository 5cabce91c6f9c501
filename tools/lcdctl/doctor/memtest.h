/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DOCTOR_MEMTEST_H
#define LCDCTL_DOCTOR_MEMTEST_H

#include "system/display.h"

void memtest_run(const struct display *lcd);

#endif
