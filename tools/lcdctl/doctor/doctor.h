/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DOCTOR_H
#define LCDCTL_DOCTOR_H

#include "bootconfig.h"
#include "dtbo.h"
#include "lcdctl.h"

#define TREE	"/sys/firmware/devicetree/base"

/* doctor.c */
void found_good(const char *finding);
void found_bad(const char *finding, const char *remedy);
unsigned int found_problems(void);

/* tree.c */
size_t tree_property(const char *node, const char *name, void *value, size_t size);
bool tree_node_is(__u32 phandle, const char *compatible);
unsigned int tree_count(const char *compatible);

/* overlays.c */
void check_overlays(void);
const char *overlays_backpack_line(unsigned long old_address, unsigned long address);

/* parameters.c */
size_t names_distance(const char *a, const char *b);
bool is_backpack_address(unsigned long address);
void check_parameters(const struct boot_overlay *overlay, const struct dtbo *dtbo);

/* backpack.c */
void backpack_search(const char *client);

/* wiring.c */
void list_wiring(const struct display *lcd);

/* memtest.c */
void test_memory(const struct display *lcd);

/* patterns.c */
void fill_screen(const struct display *lcd, const char *cells);
void ask_about_patterns(const struct display *lcd);

#endif
