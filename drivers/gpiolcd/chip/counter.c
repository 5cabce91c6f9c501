// SPDX-License-Identifier: GPL-2.0
/* Follows a chip's address counter, to save setting it and to check what the chip reports. */

#include "counter.h"
#include "hd44780.h"

static u8 counter_address_of(u8 location)
{
	return location - (location < HD44780_DDRAM ? HD44780_CGRAM : HD44780_DDRAM);
}

void gpiolcd_counter_forget(struct gpiolcd_counter *counter)
{
	counter->location = GPIOLCD_UNKNOWN;
	counter->accessed = GPIOLCD_UNKNOWN;
}

/* Predict the chip's address counter after any instruction but Cursor or Display Shift. */
void gpiolcd_counter_follow_instruction(struct gpiolcd_counter *counter, u8 instruction)
{
	counter->accessed = GPIOLCD_UNKNOWN;
	if (instruction >= HD44780_CGRAM)
		counter->location = instruction;
	else if (instruction < HD44780_ENTRY)
		counter->location = HD44780_DDRAM;
}

/*
 * Returns the address after this one. At the end of a line, the datasheet promises only the
 * jump from 0x27 to 0x40.
 */
static int counter_next(const struct gpiolcd_layout *layout, u8 location)
{
	u8 address = counter_address_of(location);

	if (location < HD44780_DDRAM)
		return address + 1 < GPIOLCD_CGRAM_SIZE ? location + 1 : GPIOLCD_UNKNOWN;
	if (gpiolcd_layout_room(layout, address) > 1)
		return location + 1;
	if (layout->geo.family == GPIOLCD_HD44780 && layout->lines == 2 &&
	    address < layout->line_stride)
		return HD44780_DDRAM + layout->line_stride;

	return GPIOLCD_UNKNOWN;
}

void gpiolcd_counter_follow_data(struct gpiolcd_counter *counter, u8 location)
{
	counter->accessed = location;
	counter->location = counter_next(counter->layout, location);
}

/* Compare with a counter that was read. In CGRAM, the datasheet gives it only six bits. */
static bool counter_points_at(u8 address, u8 location)
{
	return address % (location < HD44780_DDRAM ? GPIOLCD_CGRAM_SIZE : GPIOLCD_DDRAM_SIZE) ==
	       counter_address_of(location);
}

/* Whether @address, read from the chip, is where the counter should be. */
bool gpiolcd_counter_matches(const struct gpiolcd_counter *counter, u8 address)
{
	if (counter->location != GPIOLCD_UNKNOWN)
		return counter_points_at(address, counter->location);
	if (counter->accessed == GPIOLCD_UNKNOWN)
		return true;

	/* Off the end of a line it may have gone straight on, or to the start of any line. */
	return address == counter_address_of(counter->accessed) + 1 ||
	       address % counter->layout->line_stride == 0;
}

/*
 * Returns whether @address is still that of the last data byte. The chip moves its counter
 * only tADD after the busy flag has cleared.
 */
bool gpiolcd_counter_lags(const struct gpiolcd_counter *counter, u8 address)
{
	return counter->accessed != GPIOLCD_UNKNOWN &&
	       counter_points_at(address, counter->accessed);
}

/*
 * Whether the next read of the counter would show a fault that happens before
 * it. A 4-bit bus that has slipped by a nibble swaps the counter's two halves,
 * and a reset makes both zero. Neither shows if the halves are equal.
 */
bool gpiolcd_counter_reveals_faults(const struct gpiolcd_counter *counter)
{
	u8 address = counter_address_of(counter->location);

	return counter->location != GPIOLCD_UNKNOWN && address >> 4 != (address & 0x0f);
}
