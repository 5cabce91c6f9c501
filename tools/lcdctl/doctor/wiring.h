/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DOCTOR_WIRING_H
#define LCDCTL_DOCTOR_WIRING_H

#include "system/display.h"

void wiring_list(const struct display *lcd);

#endif
