/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SYSTEM_LOAN_H
#define LCDCTL_SYSTEM_LOAN_H

#include "display.h"

void loan_begin(struct display *lcd, const char *borrower);
bool loan_end(void);
const char *loan_borrower(unsigned int id);

#endif
