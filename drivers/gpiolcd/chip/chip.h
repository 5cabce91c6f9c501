/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_CONTROLLER_H
#define GPIOLCD_CONTROLLER_H

#include <linux/ktime.h>

#include "bus/bus.h"
#include "config.h"
#include "hd44780.h"

#define GPIOLCD_UNKNOWN		(-1)

/* At the slowest oscillator, 190 kHz. */
#define T_EXEC_US		62	/* 37 us at 270 kHz plus tADD; a KS0066's 43 us */

/* What the slowest clones need. Clear and Home are never part of an ordinary update. */
#define T_SLOW_EXEC_US		150
#define T_HOME_US		6000	/* 1.52 ms in the datasheet; panels have needed over 5 */
#define T_WS0010_HOME_US	9000	/* Clear takes 6.2 ms at 250 kHz */

/**
 * struct gpiolcd_controller - one chip
 * @bus: the way to it
 * @config: what it is
 * @index: which enable line is its own
 * @polling: its busy flag is in use
 * @careful: timed waits suit a slow clone
 * @blind: the flag means nothing until @ready_at, as in a handshake
 * @unconfirmed: it has been sent something since gpiolcd_controller_confirm()
 * @sent_at: when it got its last instruction or data
 * @ready_at: when that is sure to be done
 * @slow: that was Clear or Home
 * @guess_ns: how long the others have been found to take
 * @lead_ns: how long before @ready_at a sleep is set to end
 * @location: its address counter, or GPIOLCD_UNKNOWN
 * @accessed: the location of its last transfer if that was data, or GPIOLCD_UNKNOWN
 *
 * A location is a byte of either memory, named by the instruction that selects
 * it: HD44780_DDRAM or HD44780_CGRAM plus an address.
 *
 * Every call may sleep. None waits for its own last instruction: the next call
 * does, so that the caller's work in between is free. The errors are -EIO from
 * the bus and, while @polling, -ETIMEDOUT for a flag that does not clear and
 * -EPROTO for a chip that has been reset, or whose address counter is wrong.
 */
struct gpiolcd_controller {
	struct gpiolcd_bus *bus;
	const struct gpiolcd_config *config;
	unsigned int index;
	bool polling;
	bool careful;
	bool blind;
	bool unconfirmed;
	ktime_t sent_at;
	ktime_t ready_at;
	bool slow;
	u32 guess_ns;
	u32 lead_ns;
	int location;
	int accessed;
};

/* controller.c */
int gpiolcd_controller_command(struct gpiolcd_controller *ctl, u8 instruction);
int gpiolcd_controller_seek(struct gpiolcd_controller *ctl, u8 location);
int gpiolcd_controller_write(struct gpiolcd_controller *ctl, u8 location, u8 value);
int gpiolcd_controller_read(struct gpiolcd_controller *ctl, u8 location, u8 *values, size_t count);
int gpiolcd_controller_confirm(struct gpiolcd_controller *ctl);
int gpiolcd_controller_raw(struct gpiolcd_controller *ctl, enum gpiolcd_register reg, u8 value);

/* handshake.c */
void gpiolcd_controller_distrust(struct gpiolcd_controller *ctl);
int gpiolcd_controller_start(struct gpiolcd_controller *ctl);
int gpiolcd_controller_resync(struct gpiolcd_controller *ctl);

/* ready.c */
void gpiolcd_ready_expect(struct gpiolcd_controller *ctl, unsigned int us);
void gpiolcd_ready_expect_blind(struct gpiolcd_controller *ctl, unsigned int us);
bool gpiolcd_ready_is_watchful(const struct gpiolcd_controller *ctl);
int gpiolcd_ready_wait(struct gpiolcd_controller *ctl, bool settle);

static inline u8 gpiolcd_address_of(u8 location)
{
	return location - (location < HD44780_DDRAM ? HD44780_CGRAM : HD44780_DDRAM);
}

#endif
