/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_BUS_H
#define GPIOLCD_BUS_H

#include <linux/ktime.h>

#include "chip/layout.h"

struct device;
struct gpio_desc;

/* Lines that change together are set in this order, so E comes last. */
enum gpiolcd_line {
	GPIOLCD_LINE_DATA = 0,
	GPIOLCD_LINE_RS = 8,
	GPIOLCD_LINE_RW,
	GPIOLCD_LINE_E,
	GPIOLCD_LINES = GPIOLCD_LINE_E + GPIOLCD_MAX_CHIPS,
};

/* What RS selects. */
enum gpiolcd_register {
	GPIOLCD_INSTRUCTION,
	GPIOLCD_DATA,
};

/**
 * struct gpiolcd_bus - the lines to a panel
 * @lines: by &enum gpiolcd_line; NULL where not wired
 * @width: data lines, 4 or 8
 * @chips: enable lines
 * @sleeps: some line is behind a slow bus, such as I2C
 * @levels: what each line was last set to, a bit a line. While R/W is high the
 *	data lines are inputs.
 * @delay_percent: stretches the pulses if it is above 100
 * @set_up_at: when RS, R/W or a data line last changed
 * @fell_at: when an E last fell
 * @error: what the GPIO chip said when a call last returned -EIO
 *
 * Every call may sleep and fails only with -EIO. The lines are then in no
 * known state until gpiolcd_bus_reset() has succeeded.
 */
struct gpiolcd_bus {
	struct gpio_desc *lines[GPIOLCD_LINES];
	unsigned int width;
	unsigned int chips;
	bool sleeps;
	unsigned long levels;
	unsigned int delay_percent;
	ktime_t set_up_at;
	ktime_t fell_at;
	int error;
};

int gpiolcd_bus_request(struct gpiolcd_bus *bus, struct device *dev);
int gpiolcd_bus_reset(struct gpiolcd_bus *bus);
int gpiolcd_bus_prepare(struct gpiolcd_bus *bus, enum gpiolcd_register reg, u8 byte);
int gpiolcd_bus_strobe(struct gpiolcd_bus *bus, unsigned int chip,
		       enum gpiolcd_register reg, u8 byte);
int gpiolcd_bus_write(struct gpiolcd_bus *bus, unsigned int chip,
		      enum gpiolcd_register reg, u8 byte);
int gpiolcd_bus_listen(struct gpiolcd_bus *bus, enum gpiolcd_register reg);
int gpiolcd_bus_read(struct gpiolcd_bus *bus, unsigned int chip, enum gpiolcd_register reg);

#endif
