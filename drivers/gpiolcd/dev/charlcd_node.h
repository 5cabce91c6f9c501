/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_LEGACY_H
#define GPIOLCD_LEGACY_H

#include <linux/miscdevice.h>
#include <linux/workqueue.h>

#include "text/charlcd.h"

struct gpiolcd;

/**
 * struct gpiolcd_legacy - /dev/lcd, guarded by the lock of its display
 * @misc: the node
 * @registered: this display has the node; fixed after probe
 * @opened: it has been opened before
 * @parser: its parser
 * @flash: the work that ends a flash of the backlight
 * @flashing: the backlight is lit for a flash
 * @level: what the backlight goes back to after it
 */
struct gpiolcd_legacy {
	struct miscdevice misc;
	bool registered;
	bool opened;
	struct gpiolcd_charlcd parser;
	struct delayed_work flash;
	bool flashing;
	unsigned int level;
};

int gpiolcd_legacy_init(struct gpiolcd *lcd);
int gpiolcd_legacy_register(struct gpiolcd *lcd);

#endif
