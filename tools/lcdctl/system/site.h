/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SYSTEM_SITE_H
#define LCDCTL_SYSTEM_SITE_H

#include "config/overlay.h"

/**
 * struct site - where a line of /etc/gpiolcd.conf leads on this boot
 * @bus: the number of its I2C bus, or UNSET
 * @gpio_chip: the label of its GPIO chip, or NULL
 */
struct site {
	int bus;
	const char *gpio_chip;
};

const char *site_name_bus(int bus);
const char *site_list_buses(void);
int site_find_bus(const char *name);
const char *site_of(struct site *site, const struct boot_overlay *line);
const char *site_display(const struct site *site, const struct boot_overlay *line);

#endif
