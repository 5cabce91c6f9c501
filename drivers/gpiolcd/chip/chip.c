// SPDX-License-Identifier: GPL-2.0
/* Instructions and data for one chip, and how long each takes. */

#include "chip.h"

#define T_WS0010_MODE_US	500	/* not in the datasheet; LCDproc waits this long */

static unsigned int chip_duration_us(const struct gpiolcd_chip *chip, u8 instruction)
{
	bool ws0010 = gpiolcd_chip_is(chip, GPIOLCD_WS0010);

	if (ws0010 && instruction == (WS0010_MODE | WS0010_MODE_POWER))
		return T_WS0010_MODE_US;
	if (instruction >= HD44780_ENTRY)
		return T_EXEC_US;

	return ws0010 ? T_WS0010_HOME_US : T_HOME_US;
}

/* Returns a transfer to this chip, with the delay that its previous transfer needs. */
static struct gpiolcd_transfer chip_next(struct gpiolcd_chip *chip, enum gpiolcd_register reg,
					 u8 value)
{
	const struct gpiolcd_transfer transfer = {
		.chip = chip->ready.index, .reg = reg, .value = value,
		.delay_ns = chip->ready.delay_ns,
	};

	chip->ready.delay_ns = 0;
	chip->sent++;
	return transfer;
}

/* Write a byte that keeps the chip busy for @us. */
static int chip_send(struct gpiolcd_chip *chip, enum gpiolcd_register reg, u8 value,
		     unsigned int us)
{
	struct gpiolcd_transfer transfer;
	int ret;

	ret = gpiolcd_ready_poll(&chip->ready, &chip->counter, reg == GPIOLCD_INSTRUCTION);
	if (ret)
		return ret;

	transfer = chip_next(chip, reg, value);
	gpiolcd_ready_expect(&chip->ready, us);
	return gpiolcd_bus_write(chip->ready.bus, &transfer);
}

/* Send an instruction. It must not be Cursor or Display Shift, which the counter cannot follow. */
int gpiolcd_chip_command(struct gpiolcd_chip *chip, u8 instruction)
{
	int ret;

	ret = chip_send(chip, GPIOLCD_INSTRUCTION, instruction,
			chip_duration_us(chip, instruction));
	gpiolcd_counter_follow_instruction(&chip->counter, instruction);
	return ret;
}

int gpiolcd_chip_seek(struct gpiolcd_chip *chip, u8 location)
{
	return chip->counter.location == location ? 0 : gpiolcd_chip_command(chip, location);
}

int gpiolcd_chip_write(struct gpiolcd_chip *chip, u8 location, u8 value)
{
	int ret;

	ret = gpiolcd_chip_seek(chip, location) ?: chip_send(chip, GPIOLCD_DATA, value, T_EXEC_US);
	gpiolcd_counter_follow_data(&chip->counter, location);
	return ret;
}

/* Read a run of bytes from the chip's memory. It must lie within CGRAM, or one line of DDRAM. */
int gpiolcd_chip_read(struct gpiolcd_chip *chip, u8 location, u8 *values, size_t count)
{
	struct gpiolcd_transfer transfer;
	int ret;

	/*
	 * A read returns the chip's data register. That holds the right byte only after the address
	 * has been set, and no longer after a write.
	 */
	ret = gpiolcd_chip_command(chip, location);
	if (ret)
		return ret;

	while (count--) {
		/* The chip refills that register only once its address counter has moved on. */
		ret = gpiolcd_ready_poll(&chip->ready, &chip->counter, true);
		if (ret)
			return ret;

		transfer = chip_next(chip, GPIOLCD_DATA, 0);
		gpiolcd_ready_expect(&chip->ready, T_EXEC_US);
		gpiolcd_counter_follow_data(&chip->counter, location++);
		ret = gpiolcd_bus_read(chip->ready.bus, &transfer);
		if (ret < 0)
			return ret;
		*values++ = ret;
	}

	return 0;
}

/* With the busy flag, check that the last transfer did what it should. */
int gpiolcd_chip_confirm(struct gpiolcd_chip *chip)
{
	int ret;

	if (!chip->ready.polling || chip->confirmed == chip->sent)
		return 0;

	ret = gpiolcd_ready_poll(&chip->ready, &chip->counter, true);
	chip->counter.accessed = GPIOLCD_UNKNOWN;
	chip->confirmed = chip->sent;
	return ret;
}

/* Stop believing the busy flag and the address counter, and give the chip @us of rest. */
void gpiolcd_chip_distrust(struct gpiolcd_chip *chip, unsigned int us)
{
	gpiolcd_ready_expect_timed(&chip->ready, us);
	gpiolcd_counter_forget(&chip->counter);
}

/* A transfer has failed half-way, so the chip may be busy with its slowest instruction. */
void gpiolcd_chip_interrupt(struct gpiolcd_chip *chip)
{
	gpiolcd_chip_distrust(chip, chip_duration_us(chip, HD44780_CLEAR));
}

/* One pulse of E, whatever the width of the bus. On four lines it carries the upper half. */
int gpiolcd_chip_strobe(struct gpiolcd_chip *chip, u8 value, unsigned int us)
{
	struct gpiolcd_transfer transfer = chip_next(chip, GPIOLCD_INSTRUCTION, value);

	transfer.one_strobe = true;
	gpiolcd_chip_distrust(chip, us);
	return gpiolcd_bus_write(chip->ready.bus, &transfer);
}

/* Send a program's raw byte. That may even change the bus width, so the busy flag is not used. */
int gpiolcd_chip_raw(struct gpiolcd_chip *chip, enum gpiolcd_register reg, u8 value)
{
	const struct gpiolcd_transfer transfer = chip_next(chip, reg, value);
	unsigned int us = reg == GPIOLCD_DATA ? T_EXEC_US : chip_duration_us(chip, value);

	gpiolcd_chip_distrust(chip, us);
	return gpiolcd_bus_write(chip->ready.bus, &transfer);
}
