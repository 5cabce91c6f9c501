/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DOCTOR_H
#define LCDCTL_DOCTOR_H

#include "machine/machine.h"

/* overlays.c */
void overlays_check(const struct boot_config *config);
const char *overlays_backpack_line(const struct boot_config *config, const struct board *board,
				   unsigned long old_address, unsigned long address);

/* strays.c */
void strays_check(const struct boot_config *config);

/* running.c */
void running_compare(const struct boot_config *config, const struct display *lcd);
void running_name_holders(const struct boot_config *config);

/* backpack.c */
void backpack_check_expanders(const struct boot_config *config);
void backpack_explain_silence(const struct boot_config *config, const struct display *lcd);

/* wiring.c */
void wiring_list(const struct display *lcd);

/* memtest.c */
void memtest_run(const struct display *lcd);

#endif
