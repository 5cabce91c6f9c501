/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DIALOG_REPORT_H
#define LCDCTL_DIALOG_REPORT_H

#include "config/overlay.h"

void report_findings(void);
void report_good(const char *finding);
void report_bad(const char *finding, const char *remedy);
void report_param(const struct boot_param *param, const char *fault, const char *remedy);

#endif
