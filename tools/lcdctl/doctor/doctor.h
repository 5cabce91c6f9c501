/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DOCTOR_DOCTOR_H
#define LCDCTL_DOCTOR_DOCTOR_H

#include "dialog/options.h"
#include "system/display.h"

void run_doctor(const struct request *request, const struct display *unused);

#endif
