/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_LINES_H
#define GPIOLCD_LINES_H

#include "bus.h"
#include "pace.h"

struct gpio_desc;

/**
 * struct gpiolcd_lines - a bus made of GPIO lines
 * @bus: what the rest of the driver sees of it
 * @descs: by &enum gpiolcd_line; NULL where not wired
 * @backlight: the backlight's line, or NULL
 * @backlight_on: the level that last reached that line
 * @backlight_failed: a later one did not
 * @sleeps: some line is behind a slow bus, such as I2C
 * @levels: what each line was last set to, a bit for each. While R/W is high,
 *	the data lines are inputs.
 * @set_up_at: when RS, R/W or a data line last changed
 * @fell_at: when an E last fell
 * @pace: of each chip
 */
struct gpiolcd_lines {
	struct gpiolcd_bus bus;
	struct gpio_desc *descs[GPIOLCD_LINES];
	struct gpio_desc *backlight;
	bool backlight_on;
	bool backlight_failed;
	bool sleeps;
	unsigned long levels;
	ktime_t set_up_at;
	ktime_t fell_at;
	struct gpiolcd_pace pace[GPIOLCD_BUS_MAX_CHIPS];
};

extern const struct gpiolcd_bus_ops gpiolcd_lines_ops;

#endif
