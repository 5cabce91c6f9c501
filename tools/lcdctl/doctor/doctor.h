/* SPDX-License-Identifier: GPL-2.0 */
/* The parts of lcdctl doctor. */
#ifndef LCDCTL_DOCTOR_H
#define LCDCTL_DOCTOR_H

#include "dialog/dialog.h"

/* doctor.c */
void run_doctor(const struct request *request, const struct display *unused);

/* backpack.c */
void backpack_check_expanders(const struct boot_config *config);
void backpack_explain_silence(const struct boot_config *config, const struct display *lcd);

/* memtest.c */
void memtest_run(const struct display *lcd);

/* overlays.c */
void overlays_check(const struct boot_config *config, bool exists);
const char *overlays_backpack_line(const struct boot_config *config, const struct board *board,
				   unsigned long old_address, unsigned long address);

/* own.c */
const struct boot_overlay *own_next(const struct boot_config *own, const struct boot_overlay *line);
void own_check(const struct boot_config *own);

/* running.c */
void running_compare(const struct boot_config *config, const struct display *lcd);
void running_name_holders(const struct boot_config *config);

/* strays.c */
void strays_check(const struct boot_config *config);

/* unkept.c */
void unkept_check(const struct boot_config *config, const struct boot_config *own);

/* wiring.c */
void wiring_list(const struct display *lcd);

#endif
