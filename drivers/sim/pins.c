// SPDX-License-Identifier: GPL-2.0
/* The bus timing of a chip: turns edges into strobes, and counts each broken rule. */

#include "pins.h"

/* In ns, for an HD44780U at 2.7 to 4.5 V; the first two for the slower ST7066U. */
#define T_CYCE	1200
#define PW_EH	460
#define T_AS	60
#define T_AH	20
#define T_DSW	195
#define T_H	10
#define T_DDR	360

static void require(struct sim_pins *pins, bool kept, enum sim_breach rule)
{
	if (!kept)
		pins->chip.counts->breaches[rule]++;
}

static bool reading(const struct sim_levels *levels)
{
	return levels->e && levels->rw;
}

static bool contended(const struct sim_levels *levels)
{
	return reading(levels) && levels->driven;
}

static void end_strobe(struct sim_pins *pins, u64 now)
{
	const struct sim_levels *at = &pins->levels;

	require(pins, now - pins->rose >= PW_EH, SIM_PULSE);
	require(pins, at->rw || now - pins->data_at >= T_DSW, SIM_SETUP);
	pins->fell = now;
	pins->chip.counts->strobes++;
	pins->chip.counts->last_pulse_ns = now - pins->rose;

	if (pins->deaf)
		pins->deaf--;
	else if (at->rw)
		sim_chip_end_read(&pins->chip, at->rs, pins->rose, now);
	else
		sim_chip_write(&pins->chip, at->rs, at->db, pins->rose, now);
}

static void begin_strobe(struct sim_pins *pins, bool rs, u64 now)
{
	require(pins, now - pins->select_at >= T_AS, SIM_SETUP);
	require(pins, now - pins->rose >= T_CYCE, SIM_CYCLE);
	pins->rose = now;
	pins->output = pins->deaf ? 0xff : sim_chip_begin_read(&pins->chip, rs, now);
}

/* Any number of pins change at the same instant. */
void sim_pins_set(struct sim_pins *pins, const struct sim_levels *to, u64 now)
{
	const struct sim_levels *from = &pins->levels;

	if (from->e && !to->e)
		end_strobe(pins, now);

	if (from->rs != to->rs || from->rw != to->rw) {
		require(pins, !from->e && now - pins->fell >= T_AH, SIM_HOLD);
		pins->select_at = now;
	}

	if (from->db != to->db) {
		require(pins, from->rw || now - pins->fell >= T_H, SIM_HOLD);
		pins->data_at = now;
	}

	if (!from->e && to->e)
		begin_strobe(pins, to->rs, now);

	require(pins, contended(from) || !contended(to), SIM_CONTENTION);
	pins->levels = *to;
}

/* The host looks at the data lines. Returns whether the chip drives them, and with what. */
bool sim_pins_sample(struct sim_pins *pins, u8 *db, u64 now)
{
	if (!reading(&pins->levels))
		return false;

	require(pins, now - pins->rose >= T_DDR, SIM_EARLY_READ);
	*db = pins->output;
	return true;
}
