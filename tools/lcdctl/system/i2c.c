// SPDX-License-Identifier: GPL-2.0
/* Looks at an I2C bus, and never writes to it. */

#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "system.h"

/*
 * Returns whether a chip at @address has given so many bytes. An address that a driver has
 * is refused with EBUSY, so no one else's chip is disturbed.
 */
bool i2c_read(int fd, unsigned long address, __u8 *bytes, size_t count)
{
	union i2c_smbus_data data;
	struct i2c_smbus_ioctl_data read_byte = {
		.read_write = I2C_SMBUS_READ, .size = I2C_SMBUS_BYTE, .data = &data,
	};

	if (address == I2C_NEVER_READ || ioctl(fd, I2C_SLAVE, address))
		return false;
	if (count > 1 && read(fd, bytes, count) == count)
		return true;

	/* Some adapters have only the calls of SMBus. */
	for (; count && !ioctl(fd, I2C_SMBUS, &read_byte); count--)
		*bytes++ = data.byte;
	return !count;
}

/* The board if the display is on a backpack, or NULL. */
const struct board *i2c_backpack_of(const struct display *lcd)
{
	const struct board *board = boards_with_chip(display_fact(lcd, "BOARD"));

	return board && boards_is_backpack(board) ? board : NULL;
}

/* Whether the panel's chip is itself on I2C, with no wires that could be swapped. */
bool i2c_is_panel_itself(const struct display *lcd)
{
	return lcd->info.family == GPIOLCD_AIP31068 || lcd->info.family == GPIOLCD_ST7032;
}
