/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SIM_PINS_H
#define SIM_PINS_H

#include "chip.h"

/**
 * struct sim_levels - what reaches the pins of one chip from outside
 * @e: the level of E
 * @rs: the level of RS
 * @rw: the level of R/W
 * @db: the levels of DB7 to DB0
 * @driven: those of them that the host drives
 */
struct sim_levels {
	bool e;
	bool rs;
	bool rw;
	u8 db;
	u8 driven;
};

/**
 * struct sim_pins - the bus interface of a chip
 * @chip: the logic behind it
 * @levels: the present levels
 * @output: what the chip drives during a read
 * @rose: when E last rose
 * @fell: when E last fell
 * @select_at: when RS or R/W last changed
 * @data_at: when a data line last changed
 * @deaf: this many strobes do not get through to the logic
 */
struct sim_pins {
	struct sim_chip chip;
	struct sim_levels levels;
	u8 output;
	u64 rose;
	u64 fell;
	u64 select_at;
	u64 data_at;
	unsigned int deaf;
};

void sim_pins_set(struct sim_pins *pins, const struct sim_levels *to, u64 now);
bool sim_pins_sample(struct sim_pins *pins, u8 *db, u64 now);

#endif
