/* SPDX-License-Identifier: GPL-2.0 */
/* What is known of boards, of the Raspberry Pi and of its config.txt. */
#ifndef LCDCTL_MACHINE_H
#define LCDCTL_MACHINE_H

#include "bootconfig.h"
#include "dtbo.h"
#include "lcdctl.h"

#define TREE	"/sys/firmware/devicetree/base"

/* report.c */
void report_good(const char *finding);
void report_bad(const char *finding, const char *remedy);
unsigned int report_problems(void);

/**
 * struct board - what an overlay of ours is for
 * @overlay: its name
 * @chip: what the kernel calls its chip on I2C, or NULL
 * @address: that chip's default address, as config.txt would give it
 * @named_by_id: its node takes its name from id, and not from the address
 */
struct board {
	const char *overlay;
	const char *chip;
	const char *address;
	bool named_by_id;
};

/* boards.c */
extern const struct board boards[6];
const struct board *boards_find(const char *overlay);
bool boards_has_own_port(const struct display *lcd);

/* tree.c */
size_t tree_property(const char *node, const char *name, void *value, size_t size);
bool tree_node_is(__u32 phandle, const char *compatible);
unsigned int tree_count(const char *compatible);
unsigned int tree_count_displays(void);

/* parameters.c */
size_t parameters_distance(const char *a, const char *b);
bool parameters_is_backpack_address(unsigned long address);
void parameters_check(const struct boot_overlay *overlay, const struct dtbo *dtbo);

/* patterns.c */
void patterns_fill(const struct display *lcd, const char *cells);
void patterns_ask(const struct display *lcd);

#endif
