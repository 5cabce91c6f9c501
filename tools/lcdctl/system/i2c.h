/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SYSTEM_I2C_H
#define LCDCTL_SYSTEM_I2C_H

#include "config/boards.h"
#include "display.h"

#define I2C_DEVICES	"/sys/bus/i2c/devices/"
#define I2C_NEVER_READ	0x3e	/* a Grove panel, which a read locks up */

bool i2c_read(int fd, unsigned long address, __u8 *bytes, size_t count);
const struct board *i2c_backpack_of(const struct display *lcd);
bool i2c_is_panel_itself(const struct display *lcd);

#endif
