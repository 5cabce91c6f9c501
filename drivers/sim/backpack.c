// SPDX-License-Identifier: GPL-2.0
/* A PCF8574 whose port is the connector of a panel. */

#include "sim.h"

#define PORT_PINS		8
#define PORT_AT_POWER_ON	0xff

/* The wire on each pin of the port. */
static const u8 common_board[PORT_PINS] = {
	SIM_RS, SIM_RW, SIM_E1, SIM_LIGHT, SIM_DB4, SIM_DB4 + 1, SIM_DB4 + 2, SIM_DB4 + 3,
};

static const u8 mjkdz_board[PORT_PINS] = {
	SIM_DB4, SIM_DB4 + 1, SIM_DB4 + 2, SIM_DB4 + 3, SIM_E1, SIM_RW, SIM_RS, SIM_LIGHT,
};

/* A pin that is high is only pulled up, so the chip may pull a data line down. */
static void sim_backpack_write(struct sim_panel *panel, unsigned int index, u8 port, u64 now)
{
	const u8 *wires = panel->spec.wires;
	u32 driven = 0, levels = 0;
	unsigned int pin;

	for (pin = 0; pin < PORT_PINS; pin++) {
		if (port & BIT(pin))
			levels |= BIT(wires[pin]);
		if (!(port & BIT(pin)) || wires[pin] >= SIM_RS)
			driven |= BIT(wires[pin]);
	}

	if (panel->spec.i2c_chip->light_active_low)
		levels ^= BIT(SIM_LIGHT);
	sim_panel_drive(panel, driven, levels, now);
}

static u8 sim_backpack_read(struct sim_panel *panel, u64 now)
{
	u32 levels = sim_board_sense(&panel->board, GENMASK(SIM_WIRES - 1, 0), now);
	const u8 *wires = panel->spec.wires;
	unsigned int pin;
	u8 port = 0;

	if (panel->spec.i2c_chip->light_active_low)
		levels ^= BIT(SIM_LIGHT);
	for (pin = 0; pin < PORT_PINS; pin++)
		if (levels & BIT(wires[pin]))
			port |= BIT(pin);

	return port;
}

static void sim_backpack_power_on(struct sim_panel *panel, u64 now)
{
	sim_backpack_write(panel, 0, PORT_AT_POWER_ON, now);
}

const struct sim_i2c_chip sim_backpack = {
	.name = "pcf8574", .display = "gpiolcd-16x2", .address = 0x27,
	.wires = common_board, .pins = PORT_PINS,
	.power_on = sim_backpack_power_on, .write = sim_backpack_write, .read = sim_backpack_read,
};

const struct sim_i2c_chip sim_mjkdz_backpack = {
	.name = "pcf8574", .display = "gpiolcd-16x2", .address = 0x27,
	.wires = mjkdz_board, .pins = PORT_PINS,
	.light_active_low = true,
	.power_on = sim_backpack_power_on, .write = sim_backpack_write, .read = sim_backpack_read,
};
