/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DOCTOR_H
#define LCDCTL_DOCTOR_H

#include "lcdctl.h"

/* doctor.c */
void found_good(const char *finding);
void found_bad(const char *finding, const char *remedy);

/* wiring.c */
bool tree_has(const char *compatible);
void list_wiring(const struct display *lcd);

/* memtest.c */
void test_memory(const struct display *lcd);

/* patterns.c */
void fill_screen(const struct display *lcd, const char *cells);
void ask_about_patterns(const struct display *lcd);

#endif
