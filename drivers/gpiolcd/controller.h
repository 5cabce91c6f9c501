/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_CONTROLLER_H
#define GPIOLCD_CONTROLLER_H

#include <linux/ktime.h>

#include "bus.h"
#include "config.h"
#include "hd44780.h"

#define GPIOLCD_UNKNOWN		(-1)

/**
 * struct gpiolcd_controller - one chip
 * @bus: the way to it
 * @config: what it is
 * @index: which enable line is its own
 * @ready_at: when its last instruction is sure to be done
 * @location: its address counter, or GPIOLCD_UNKNOWN
 *
 * A location is a byte of either memory, named by the instruction that selects
 * it: HD44780_DDRAM or HD44780_CGRAM plus an address.
 *
 * Every call may sleep, and returns 0 or an error. None waits for its own last
 * instruction: the next call does, so that the caller's work in between is free.
 */
struct gpiolcd_controller {
	struct gpiolcd_bus *bus;
	const struct gpiolcd_config *config;
	unsigned int index;
	ktime_t ready_at;
	int location;
};

int gpiolcd_controller_start(struct gpiolcd_controller *ctl);
int gpiolcd_controller_command(struct gpiolcd_controller *ctl, u8 instruction);
int gpiolcd_controller_seek(struct gpiolcd_controller *ctl, u8 location);
int gpiolcd_controller_write(struct gpiolcd_controller *ctl, u8 location, u8 value);
int gpiolcd_controller_raw(struct gpiolcd_controller *ctl, enum gpiolcd_register reg, u8 value);

#endif
