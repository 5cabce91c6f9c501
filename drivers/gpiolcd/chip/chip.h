/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_CHIP_H
#define GPIOLCD_CHIP_H

#include "counter.h"
#include "hd44780.h"
#include "ready.h"

#define T_WS0010_HOME_US	9000	/* Clear takes 6.2 ms at 250 kHz */

/**
 * struct gpiolcd_chip - one HD44780
 * @ready: the way to it, and when it can take more
 * @counter: its address counter
 * @sent: how many transfers it has had, polls aside
 * @confirmed: what @sent was at the last gpiolcd_chip_confirm()
 *
 * Every call may sleep, and has the errors of gpiolcd_ready_poll(). None waits
 * for its own last instruction: the next call does. The bus may hold bytes back
 * until it is flushed.
 */
struct gpiolcd_chip {
	struct gpiolcd_ready ready;
	struct gpiolcd_counter counter;
	unsigned int sent;
	unsigned int confirmed;
};

int gpiolcd_chip_command(struct gpiolcd_chip *chip, u8 instruction);
int gpiolcd_chip_seek(struct gpiolcd_chip *chip, u8 location);
int gpiolcd_chip_write(struct gpiolcd_chip *chip, u8 location, u8 value);
int gpiolcd_chip_read(struct gpiolcd_chip *chip, u8 location, u8 *values, size_t count);
int gpiolcd_chip_confirm(struct gpiolcd_chip *chip);
void gpiolcd_chip_distrust(struct gpiolcd_chip *chip, unsigned int us);
void gpiolcd_chip_interrupt(struct gpiolcd_chip *chip);
int gpiolcd_chip_strobe(struct gpiolcd_chip *chip, u8 value, unsigned int us);
int gpiolcd_chip_raw(struct gpiolcd_chip *chip, enum gpiolcd_register reg, u8 value);

static inline bool gpiolcd_chip_is(const struct gpiolcd_chip *chip, enum gpiolcd_family family)
{
	return chip->counter.layout->geo.family == family;
}

#endif
