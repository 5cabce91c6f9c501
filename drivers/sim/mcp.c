// SPDX-License-Identifier: GPL-2.0
/*
 * The MCP23008 of Adafruit's backpack, and the MCP23017 of its plate. Interrupts are
 * not modelled.
 */

#include <linux/string.h>

#include "sim.h"

enum { IODIR, IPOL, IOCON = 5, GPPU, GPIO = 9, OLAT };

#define SEQOP		0x20	/* in IOCON */
#define BANK		0x80	/* likewise: each port has its registers in a block of its own */
#define BANK_SIZE	0x10
#define PORT_PINS	8
#define PLATE_RED_PIN	6	/* green and blue follow; each is lit while it is low */

static const u8 backpack_wires[] = {
	SIM_NO_WIRE, SIM_RS, SIM_E1, SIM_DB4, SIM_DB4 + 1, SIM_DB4 + 2, SIM_DB4 + 3, SIM_LIGHT,
};

/* A backpack that wires R/W too. */
static const u8 widehk_wires[] = {
	SIM_DB4, SIM_DB4 + 1, SIM_DB4 + 2, SIM_DB4 + 3, SIM_RS, SIM_RW, SIM_LIGHT, SIM_E1,
};

/* Five buttons, the backlight of a clone, and three colours. Then the panel. */
static const u8 plate_wires[] = {
	SIM_NO_WIRE, SIM_NO_WIRE, SIM_NO_WIRE, SIM_NO_WIRE, SIM_NO_WIRE, SIM_LIGHT,
	SIM_NO_WIRE, SIM_NO_WIRE, SIM_NO_WIRE,
	SIM_DB4 + 3, SIM_DB4 + 2, SIM_DB4 + 1, SIM_DB4, SIM_E1, SIM_RW, SIM_RS,
};

static u16 both_ports(const struct sim_panel *panel, unsigned int reg)
{
	return panel->mcp[reg][1] << PORT_PINS | panel->mcp[reg][0];
}

static void drive_pins(struct sim_panel *panel, u64 now)
{
	const struct sim_i2c_chip *chip = panel->spec.i2c_chip;
	u16 outputs = ~both_ports(panel, IODIR), high = both_ports(panel, OLAT);
	const u8 *wires = panel->spec.wires;
	u32 driven = 0, levels = 0;
	unsigned int pin;

	for (pin = 0; pin < chip->pins; pin++) {
		if (wires[pin] == SIM_NO_WIRE || !(outputs & BIT(pin)))
			continue;
		driven |= BIT(wires[pin]);
		if (high & BIT(pin))
			levels |= BIT(wires[pin]);
	}

	if (chip->light_active_low && !panel->spec.rewired)
		levels ^= BIT(SIM_LIGHT);
	sim_panel_drive(panel, driven, levels, now);

	panel->color = 0;
	for (pin = PLATE_RED_PIN; chip == &sim_mcp23017 && pin < PLATE_RED_PIN + 3; pin++)
		panel->color = panel->color << 8 | (outputs & ~high & BIT(pin) ? 0xff : 0);
}

/* An input that nothing drives or pulls up is low, as a pressed button is, unless it is noisy. */
static u8 sense_port(struct sim_panel *panel, unsigned int port, u64 now)
{
	u16 inputs = both_ports(panel, IODIR), high = both_ports(panel, GPPU) & ~panel->pressed;
	const u8 *wires = panel->spec.wires;
	unsigned int pin;

	panel->noise ^= panel->spec.noisy;
	for (pin = port * PORT_PINS; pin < (port + 1) * PORT_PINS; pin++)
		if (wires[pin] == SIM_NO_WIRE ? panel->noise && !(panel->pressed & BIT(pin)) :
		    sim_board_sense(&panel->board, BIT(wires[pin]), now))
			high |= BIT(pin);

	high = ((high ^ both_ports(panel, IPOL)) & inputs) | (both_ports(panel, OLAT) & ~inputs);
	return high >> port * PORT_PINS;
}

/* With BANK, the pointer stands still under SEQOP. Some addresses have no register. */
static unsigned int next_banked_register(struct sim_panel *panel, unsigned int *port)
{
	unsigned int address = panel->mcp_pointer;

	if (!(panel->mcp[IOCON][0] & SEQOP))
		panel->mcp_pointer = address % BANK_SIZE == OLAT ? (address - OLAT) ^ BANK_SIZE :
								   address + 1;
	*port = address / BANK_SIZE;
	return *port < 2 ? address % BANK_SIZE : SIM_MCP_REGISTERS;
}

/*
 * Returns the register that the pointer is at, and its @port. The pointer then moves on,
 * but with SEQOP only to the same register of the other port, if there is one.
 */
static unsigned int next_register(struct sim_panel *panel, unsigned int *port)
{
	unsigned int ports = panel->spec.i2c_chip->pins / PORT_PINS;
	unsigned int address = panel->mcp_pointer % (SIM_MCP_REGISTERS * ports);

	if (ports == 2 && panel->mcp[IOCON][0] & BANK)
		return next_banked_register(panel, port);

	panel->mcp_pointer = panel->mcp[IOCON][0] & SEQOP ? address ^ (ports - 1) : address + 1;
	*port = address % ports;
	return address / ports;
}

static void sim_mcp_write(struct sim_panel *panel, unsigned int index, u8 byte, u64 now)
{
	unsigned int reg, port;

	if (!index) {
		panel->mcp_pointer = byte;
		return;
	}

	reg = next_register(panel, &port);
	if (reg >= SIM_MCP_REGISTERS) {
		panel->board.counts.breaches[SIM_NO_SUCH_ADDRESS]++;
		return;
	}

	/* The two addresses of IOCON lead to one register. */
	if (reg == IOCON)
		panel->mcp[IOCON][!port] = byte;
	panel->mcp[reg == GPIO ? OLAT : reg][port] = byte;
	drive_pins(panel, now);
}

static u8 sim_mcp_read(struct sim_panel *panel, u64 now)
{
	unsigned int port, reg = next_register(panel, &port);

	if (reg >= SIM_MCP_REGISTERS)
		return 0;

	return reg == GPIO ? sense_port(panel, port, now) : panel->mcp[reg][port];
}

static void sim_mcp_power_on(struct sim_panel *panel, u64 now)
{
	memset(panel->mcp, 0, sizeof(panel->mcp));
	memset(panel->mcp[IODIR], 0xff, sizeof(panel->mcp[IODIR]));
	drive_pins(panel, now);
}

const struct sim_i2c_chip sim_mcp23008 = {
	.name = "mcp23008", .display = "gpiolcd-mcp-16x2", .address = 0x20,
	.wires = backpack_wires, .pins = PORT_PINS,
	.power_on = sim_mcp_power_on, .write = sim_mcp_write, .read = sim_mcp_read,
};

const struct sim_i2c_chip sim_widehk_backpack = {
	.name = "mcp23008", .display = "gpiolcd-mcp-16x2", .address = 0x20,
	.wires = widehk_wires, .pins = PORT_PINS,
	.power_on = sim_mcp_power_on, .write = sim_mcp_write, .read = sim_mcp_read,
};

const struct sim_i2c_chip sim_mcp23017 = {
	.name = "mcp23017", .display = "gpiolcd-mcp23017", .address = 0x20,
	.wires = plate_wires, .pins = 2 * PORT_PINS,
	.light_active_low = true,
	.power_on = sim_mcp_power_on, .write = sim_mcp_write, .read = sim_mcp_read,
};
