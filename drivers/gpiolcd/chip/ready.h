/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_READY_H
#define GPIOLCD_READY_H

#include "bus/bus.h"
#include "counter.h"
#include "settings.h"

/* At the slowest oscillator, 190 kHz: 37 us at 270 kHz, plus tADD. Covers a KS0066's 43 us. */
#define T_EXEC_US		62

/* What the slowest clones need. Clear and Home are never part of an ordinary update. */
#define T_SLOW_EXEC_US		150
#define T_HOME_US		6000	/* 1.52 ms in the datasheet; panels have needed over 5 */

/**
 * struct gpiolcd_ready - when a chip can take the next transfer
 * @bus: the way to the chip
 * @settings: how to drive it
 * @index: which chip on @bus it is
 * @polling: its busy flag is in use
 * @careful: timed waits are to suit a slow clone
 * @flag_valid: the flag means something; it does not after a single strobe or a raw byte
 * @long_job: the last transfer was Clear or Home
 * @delay_ns: the time after the last transfer when the chip is sure to be ready;
 *	0 once its flag has said that it is
 * @estimate_ns: how long its other instructions have been found to take
 */
struct gpiolcd_ready {
	struct gpiolcd_bus *bus;
	const struct gpiolcd_settings *settings;
	unsigned int index;
	bool polling;
	bool careful;
	bool flag_valid;
	bool long_job;
	u64 delay_ns;
	u32 estimate_ns;
};

void gpiolcd_ready_expect(struct gpiolcd_ready *ready, unsigned int us);
void gpiolcd_ready_expect_timed(struct gpiolcd_ready *ready, unsigned int us);
int gpiolcd_ready_poll(struct gpiolcd_ready *ready, const struct gpiolcd_counter *counter,
		       bool settle);

#endif
