/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DOCTOR_H
#define LCDCTL_DOCTOR_H

#include "machine/machine.h"

/* overlays.c */
void overlays_check(void);
const char *overlays_backpack_line(const struct board *board, unsigned long old_address,
				   unsigned long address);

/* backpack.c */
void backpack_check_expanders(void);
void backpack_explain_silence(const struct display *lcd);
const struct board *backpack_of(const struct display *lcd);

/* wiring.c */
void wiring_list(const struct display *lcd);

/* memtest.c */
void memtest_run(const struct display *lcd);

#endif
