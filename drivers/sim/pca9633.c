// SPDX-License-Identifier: GPL-2.0
/*
 * The PCA9633 that lights a Grove panel: blue on LED0, green on LED1 and red on LED2.
 * Group dimming and auto-increment are not modelled.
 */

#include <linux/string.h>

#include "sim.h"

enum { MODE1, MODE2, PWM0, LEDOUT = 8 };
enum { LDR_OFF, LDR_ON };

#define SLEEP	0x10	/* in MODE1: the oscillator is off, so nothing can be dimmed */
#define INVRT	0x10	/* in MODE2 */
#define POINTER	0x0f	/* in the control byte */
#define COLORS	3

static u8 brightness(const u8 *regs, unsigned int led)
{
	unsigned int ldr = regs[LEDOUT] >> 2 * led & 3;
	u8 level = ldr == LDR_ON ? 0xff : 0;

	if (ldr > LDR_ON && !(regs[MODE1] & SLEEP))
		level = regs[PWM0 + led];

	return regs[MODE2] & INVRT ? ~level : level;
}

static void sim_pca9633_write(struct sim_panel *panel, unsigned int index, u8 byte, u64 now)
{
	unsigned int led;

	if (!index) {
		panel->pca9633_pointer = (byte & POINTER) % SIM_PCA9633_REGISTERS;
		return;
	}

	panel->pca9633[panel->pca9633_pointer] = byte;
	panel->color = 0;
	for (led = 0; led < COLORS; led++)
		panel->color |= brightness(panel->pca9633, led) << 8 * led;
}

static u8 sim_pca9633_read(struct sim_panel *panel, u64 now)
{
	return panel->pca9633[panel->pca9633_pointer];
}

static void sim_pca9633_power_on(struct sim_panel *panel, u64 now)
{
	memset(panel->pca9633, 0, sizeof(panel->pca9633));
	panel->pca9633[MODE1] = 0x11;
	panel->pca9633[MODE2] = 0x05;
	panel->color = 0;
}

const struct sim_i2c_chip sim_pca9633 = {
	.power_on = sim_pca9633_power_on, .write = sim_pca9633_write, .read = sim_pca9633_read,
};
