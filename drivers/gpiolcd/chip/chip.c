// SPDX-License-Identifier: GPL-2.0
/* Instructions and data for one chip, and where they leave its address counter. */

#include "chip.h"

#define T_WS0010_MODE_US	500	/* not in the datasheet; LCDproc waits this long */

static unsigned int duration_us(const struct gpiolcd_controller *ctl, u8 instruction)
{
	bool ws0010 = ctl->config->layout.geo.family == GPIOLCD_WS0010;

	if (ws0010 && instruction == (WS0010_MODE | WS0010_MODE_POWER))
		return T_WS0010_MODE_US;
	if (instruction >= HD44780_ENTRY)
		return T_EXEC_US;

	return ws0010 ? T_WS0010_HOME_US : T_HOME_US;
}

/* Wait until the chip can take @value. Unless it is polled, the lines are set up meanwhile. */
static int wait_to_write(struct gpiolcd_controller *ctl, enum gpiolcd_register reg, u8 value)
{
	if (!ctl->polling && gpiolcd_bus_prepare(ctl->bus, reg, value))
		return -EIO;

	return gpiolcd_ready_wait(ctl, reg == GPIOLCD_INSTRUCTION);
}

/* For any instruction but those that move the cursor or shift the display. */
int gpiolcd_controller_command(struct gpiolcd_controller *ctl, u8 instruction)
{
	int ret;

	ret = wait_to_write(ctl, GPIOLCD_INSTRUCTION, instruction);
	if (ret)
		return ret;

	ret = gpiolcd_bus_write(ctl->bus, ctl->index, GPIOLCD_INSTRUCTION, instruction);
	gpiolcd_ready_expect(ctl, duration_us(ctl, instruction));

	ctl->accessed = GPIOLCD_UNKNOWN;
	if (instruction >= HD44780_CGRAM)
		ctl->location = instruction;
	else if (instruction < HD44780_ENTRY)
		ctl->location = HD44780_DDRAM;

	return ret;
}

int gpiolcd_controller_seek(struct gpiolcd_controller *ctl, u8 location)
{
	return ctl->location == location ? 0 : gpiolcd_controller_command(ctl, location);
}

/* Of the jumps at the ends of lines, the datasheet promises only that from 27 to 40. */
static int location_after(const struct gpiolcd_layout *layout, u8 location)
{
	u8 address = gpiolcd_address_of(location);

	if (location < HD44780_DDRAM)
		return address + 1 < GPIOLCD_CGRAM_SIZE ? location + 1 : GPIOLCD_UNKNOWN;
	if (gpiolcd_layout_room(layout, address) > 1)
		return location + 1;
	if (layout->geo.family == GPIOLCD_HD44780 && layout->lines == 2 &&
	    address < layout->line_stride)
		return HD44780_DDRAM + layout->line_stride;

	return GPIOLCD_UNKNOWN;
}

static void end_access(struct gpiolcd_controller *ctl, u8 location)
{
	gpiolcd_ready_expect(ctl, T_EXEC_US);
	ctl->accessed = location;
	ctl->location = location_after(&ctl->config->layout, location);
}

int gpiolcd_controller_write(struct gpiolcd_controller *ctl, u8 location, u8 value)
{
	int ret;

	ret = gpiolcd_controller_seek(ctl, location) ?: wait_to_write(ctl, GPIOLCD_DATA, value);
	if (ret)
		return ret;

	ret = gpiolcd_bus_write(ctl->bus, ctl->index, GPIOLCD_DATA, value);
	end_access(ctl, location);
	return ret;
}

/* The run must lie within CGRAM or one line of DDRAM. */
int gpiolcd_controller_read(struct gpiolcd_controller *ctl, u8 location, u8 *values, size_t count)
{
	int ret;

	/* Reads come from a prefetch, which a write spoils and only an address restores. */
	ret = gpiolcd_controller_command(ctl, location);
	if (ret)
		return ret;

	while (count--) {
		/* The next prefetch needs the counter to have moved. */
		ret = gpiolcd_ready_wait(ctl, true);
		if (ret)
			return ret;

		ret = gpiolcd_bus_read(ctl->bus, ctl->index, GPIOLCD_DATA);
		end_access(ctl, location++);
		if (ret < 0)
			return ret;
		*values++ = ret;
	}

	return 0;
}

/* With the busy flag, see the last transfer through. */
int gpiolcd_controller_confirm(struct gpiolcd_controller *ctl)
{
	int ret;

	if (!ctl->polling || !ctl->unconfirmed)
		return 0;

	ret = gpiolcd_ready_wait(ctl, true);
	ctl->accessed = GPIOLCD_UNKNOWN;
	ctl->unconfirmed = false;
	return ret;
}

/* Anything may be sent, even a change of the bus width, so the flag is of no use. */
int gpiolcd_controller_raw(struct gpiolcd_controller *ctl, enum gpiolcd_register reg, u8 value)
{
	int ret;

	ctl->blind = true;
	gpiolcd_ready_wait(ctl, false);
	ret = gpiolcd_bus_write(ctl->bus, ctl->index, reg, value);
	gpiolcd_ready_expect_blind(ctl, reg == GPIOLCD_DATA ? T_EXEC_US : duration_us(ctl, value));
	return ret;
}
