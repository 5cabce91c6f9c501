// SPDX-License-Identifier: GPL-2.0
/*
 * The LED chips that light a panel with an AiP31068. Blinking, breathing, group dimming
 * and auto-increment are not modelled. More current than the board's maker sets is misuse.
 */

#include <linux/string.h>

#include "sim.h"

#define COLORS	3

/* Returns whether @byte was a value for a register, and not the register's number. */
static bool store(struct sim_panel *panel, unsigned int index, u8 byte)
{
	if (index)
		panel->light[panel->light_pointer] = byte;
	else
		panel->light_pointer = byte % SIM_LIGHT_REGISTERS;

	return index;
}

static u8 sim_light_read(struct sim_panel *panel, u64 now)
{
	return panel->light[panel->light_pointer];
}

static void sim_light_power_on(struct sim_panel *panel, u64 now)
{
	memset(panel->light, 0, sizeof(panel->light));
	panel->color = 0;
	sim_board_light(&panel->board, 0);
}

enum { MODE1, MODE2, PWM0, LEDOUT = 8 };
enum { LDR_OFF, LDR_ON };

#define SLEEP	0x10	/* in MODE1: the oscillator is off, so nothing can be dimmed */
#define INVRT	0x10	/* in MODE2 */
#define POINTER	0x0f	/* in the control byte */

static u8 pca9633_brightness(const u8 *regs, unsigned int led)
{
	unsigned int ldr = regs[LEDOUT] >> 2 * led & 3;
	u8 level = ldr == LDR_ON ? 0xff : 0;

	if (ldr > LDR_ON && !(regs[MODE1] & SLEEP))
		level = regs[PWM0 + led];

	return regs[MODE2] & INVRT ? ~level : level;
}

/* Blue is on LED0, green on LED1 and red on LED2. */
static void sim_pca9633_write(struct sim_panel *panel, unsigned int index, u8 byte, u64 now)
{
	unsigned int led;

	store(panel, index, index ? byte : byte & POINTER);
	panel->color = 0;
	for (led = 0; led < COLORS; led++)
		panel->color |= pca9633_brightness(panel->light, led) << 8 * led;
}

static void sim_pca9633_write_plain(struct sim_panel *panel, unsigned int index, u8 byte, u64 now)
{
	store(panel, index, index ? byte : byte & POINTER);
	sim_board_light(&panel->board, pca9633_brightness(panel->light, 0));
}

static void sim_pca9633_power_on(struct sim_panel *panel, u64 now)
{
	sim_light_power_on(panel, now);
	panel->light[MODE1] = 0x11;
	panel->light[MODE2] = 0x05;
}

enum { SHUTDOWN, CURRENT = 3, PWM1, UPDATE = 7, OUTPUTS = 0x1d, RESET = 0x2f };

#define LATCHED		UPDATE	/* has no value of its own, so it keeps the level in effect */
#define EN_SSD		0x21	/* in SHUTDOWN: the outputs are enabled; the chip is shut down */
#define RUNNING		0x20

static void sim_sn3193_power_on(struct sim_panel *panel, u64 now)
{
	sim_light_power_on(panel, now);
	panel->light[SHUTDOWN] = 0x01;
	panel->light[OUTPUTS] = 0x07;
}

/* The LED is on OUT1. */
static void sim_sn3193_write(struct sim_panel *panel, unsigned int index, u8 byte, u64 now)
{
	static const u8 milliamps[] = { 42, 10, 5, 30, 18, 18, 18, 18 };
	u8 *regs = panel->light;

	if (!store(panel, index, byte))
		return;
	if (panel->light_pointer == RESET)
		sim_sn3193_power_on(panel, now);
	if (panel->light_pointer == UPDATE)
		regs[LATCHED] = regs[OUTPUTS] & 1 ? regs[PWM1] : 0;

	sim_board_light(&panel->board, (regs[SHUTDOWN] & EN_SSD) == RUNNING ? regs[LATCHED] : 0);
	if (panel->board.backlight && milliamps[regs[CURRENT] >> 2 & 7] > 10)
		panel->board.counts.breaches[SIM_MISUSE]++;
}

enum { CHANNELS = 4, IOUT = 6 };

#define ALWAYS_ON	1	/* of the two bits for a channel */
#define STEPS		192

/* A register holds its number of steps less one. */
static void sim_sgm31323_write(struct sim_panel *panel, unsigned int index, u8 byte, u64 now)
{
	unsigned int led, steps;

	store(panel, index, byte);
	panel->color = 0;
	for (led = 0; led < COLORS; led++) {
		steps = panel->light[IOUT + led] + 1;
		if (steps > STEPS)
			panel->board.counts.breaches[SIM_MISUSE]++;
		if ((panel->light[CHANNELS] >> 2 * led & 3) != ALWAYS_ON)
			steps = 0;
		panel->color = panel->color << 8 | (u8)(steps * 255 / STEPS);
	}
}

/* All that is known of this chip: registers 1, 2 and 3 are red, green and blue. */
static void sim_dfrobot_write(struct sim_panel *panel, unsigned int index, u8 byte, u64 now)
{
	store(panel, index, byte);
	panel->color = panel->light[1] << 16 | panel->light[2] << 8 | panel->light[3];
}

const struct sim_i2c_chip sim_pca9633 = {
	.power_on = sim_pca9633_power_on, .write = sim_pca9633_write, .read = sim_light_read,
};

const struct sim_i2c_chip sim_lights[] = {
	{ .name = "sn3193", .address = 0x6b, .power_on = sim_sn3193_power_on,
	  .write = sim_sn3193_write, .read = sim_light_read },
	{ .name = "sgm31323", .address = 0x30, .power_on = sim_light_power_on,
	  .write = sim_sgm31323_write, .read = sim_light_read },
	{ .name = "dfrobot-rgb2", .address = 0x2d, .power_on = sim_light_power_on,
	  .write = sim_dfrobot_write, .read = sim_light_read },
	{ .name = "pca9633", .address = 0x60, .power_on = sim_pca9633_power_on,
	  .write = sim_pca9633_write_plain, .read = sim_light_read },
};
