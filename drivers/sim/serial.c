// SPDX-License-Identifier: GPL-2.0
/* The I2C port of an AiP31068 or an ST7032. It acknowledges even what a busy chip then loses. */

#include "sim.h"

#define CO	0x80	/* in a control byte: one value follows, and then another control byte */
#define RS	0x40

static void sim_serial_write(struct sim_panel *panel, unsigned int index, u8 byte, u64 now)
{
	if (!index || panel->control_next) {
		panel->control = byte;
		panel->control_next = false;
		return;
	}

	panel->control_next = panel->control & CO;
	sim_panel_take_byte(panel, panel->control & RS, byte, now);
}

/* A Grove panel that is read stops answering. */
static u8 sim_serial_read(struct sim_panel *panel, u64 now)
{
	panel->board.counts.breaches[SIM_MISUSE]++;
	panel->unplugged = true;
	return 0xff;
}

const struct sim_i2c_chip sim_aip31068 = {
	.name = "aip31068", .address = 0x3e, .write = sim_serial_write, .read = sim_serial_read,
};

const struct sim_i2c_chip sim_st7032 = {
	.name = "st7032", .address = 0x3e, .write = sim_serial_write, .read = sim_serial_read,
};
