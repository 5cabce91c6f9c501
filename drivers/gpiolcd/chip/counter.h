/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_COUNTER_H
#define GPIOLCD_COUNTER_H

#include "layout.h"

#define GPIOLCD_UNKNOWN		(-1)

/**
 * struct gpiolcd_counter - where a chip's address counter should be
 * @layout: the chip's lines
 * @location: where it points, or GPIOLCD_UNKNOWN
 * @accessed: where the last transfer wrote or read data, or GPIOLCD_UNKNOWN if it did not
 *
 * A location is a byte of either memory. It is named by the instruction that
 * selects it: HD44780_DDRAM or HD44780_CGRAM, plus an address.
 */
struct gpiolcd_counter {
	const struct gpiolcd_layout *layout;
	int location;
	int accessed;
};

void gpiolcd_counter_forget(struct gpiolcd_counter *counter);
void gpiolcd_counter_follow_instruction(struct gpiolcd_counter *counter, u8 instruction);
void gpiolcd_counter_follow_data(struct gpiolcd_counter *counter, u8 location);
bool gpiolcd_counter_matches(const struct gpiolcd_counter *counter, u8 address);
bool gpiolcd_counter_lags(const struct gpiolcd_counter *counter, u8 address);
bool gpiolcd_counter_reveals_faults(const struct gpiolcd_counter *counter);

#endif
