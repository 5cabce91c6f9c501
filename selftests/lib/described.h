/* SPDX-License-Identifier: GPL-2.0 */
/* Displays that are described through configfs. */
#ifndef TEST_DESCRIBED_H
#define TEST_DESCRIBED_H

#include "display.h"

#define DESCRIBED	"/sys/kernel/config/gpiolcd/"

void load_configfs(void);
int describe(const char *name, const char *properties);
const char *on_bus_of(const struct display *lcd, const char *compatible, unsigned int address);
const char *on_pins_of(const struct display *lcd);

#endif
