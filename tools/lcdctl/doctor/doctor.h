/* SPDX-License-Identifier: GPL-2.0 */
/* The parts of lcdctl doctor. */
#ifndef LCDCTL_DOCTOR_H
#define LCDCTL_DOCTOR_H

#include "dialog/dialog.h"

/* doctor.c */
void run_doctor(const struct request *request, const struct display *unused);

/* backpack.c */
void backpack_check_expanders(const struct store *store);
void backpack_explain_silence(const struct store *store, const struct display *lcd);

/* compare.c */
void compare_etc(const struct store *store);
void compare_firmware(const struct store *store, const struct display *lcd);
void compare_unkept(const struct store *store);
void compare_holders(const struct store *store);

/* memtest.c */
void memtest_run(const struct display *lcd);

/* overlays.c */
void overlays_check(const struct store *store);

/* strays.c */
void strays_check(const struct boot_config *config);

/* wiring.c */
void wiring_list(const struct display *lcd);

#endif
