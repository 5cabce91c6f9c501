// SPDX-License-Identifier: GPL-2.0
/* A board in the kernel: lets faults happen on time, and watches the glass. */

#include <linux/kernel_stat.h>
#include <linux/ktime.h>
#include <linux/string.h>
#include <linux/tick.h>

#include "sim.h"

/* Count how the glass differs from when it was last seen. */
static void sim_panel_observe(struct sim_panel *panel, u64 now)
{
	struct sim_glass *seen = &panel->seen, *fresh = &panel->fresh;
	struct sim_counts *counts = &panel->board.counts;
	unsigned int cell;

	lockdep_assert_held(&panel->lock);
	if (!panel->watching)
		return;

	sim_board_look(&panel->board, fresh);
	if (!memcmp(seen, fresh, sizeof(*seen)))
		return;

	if (memcmp(seen, fresh, offsetof(struct sim_glass, cursors))) {
		counts->changes++;
		panel->changed_at = now;
	}

	for (cell = 0; cell < SIM_CELLS; cell++)
		if (seen->codes[cell] == fresh->codes[cell] &&
		    memcmp(seen->pixels[cell], fresh->pixels[cell], SIM_PIXEL_ROWS))
			counts->morphs++;

	if (fresh->cursors && fresh->cursor != panel->last_cursor) {
		panel->last_cursor = fresh->cursor;
		counts->cursor_moves++;
	}

	*seen = *fresh;
}

void sim_panel_suffer(struct sim_panel *panel, struct sim_fault fault, u64 now)
{
	fault.apply(panel, fault.args, now);
	panel->fault_at = now;
	sim_panel_observe(panel, now);
}

/* The host has done something. @writes is how many the chips had carried out before. */
static void sim_panel_follow(struct sim_panel *panel, u32 writes, u64 now)
{
	const struct sim_counts *counts = &panel->board.counts;
	struct sim_fault *fault = &panel->fault;

	lockdep_assert_held(&panel->lock);
	if (counts->writes != writes)
		sim_panel_observe(panel, now);

	if (fault->apply && counts->strobes == fault->at_strobe) {
		struct sim_fault due = *fault;

		fault->apply = NULL;
		sim_panel_suffer(panel, due, now);
	}
}

void sim_panel_drive(struct sim_panel *panel, u32 driven, u32 levels, u64 now)
{
	u32 writes = panel->board.counts.writes;

	sim_board_drive(&panel->board, driven, levels, now);
	sim_panel_follow(panel, writes, now);
}

/* A byte comes from the chip's own I2C port. For the faults, that counts as a strobe. */
void sim_panel_take_byte(struct sim_panel *panel, bool rs, u8 byte, u64 now)
{
	struct sim_pins *pins = &panel->board.pins[0];
	u32 writes = panel->board.counts.writes;

	panel->board.counts.strobes++;
	if (pins->deaf)
		pins->deaf--;
	else
		sim_chip_write(&pins->chip, rs, byte, now, now);
	sim_panel_follow(panel, writes, now);
}

/* The chips on the I2C bus get power, other than one that is the panel's own. */
void sim_panel_power_i2c(struct sim_panel *panel, u64 now)
{
	if (panel->spec.i2c_chip && panel->spec.i2c_chip->power_on)
		panel->spec.i2c_chip->power_on(panel, now);
	if (panel->spec.light)
		panel->spec.light->power_on(panel, now);
}

/* Fills in @state, which must be zeroed. */
void sim_panel_state(struct sim_panel *panel, struct sim_state *state)
{
	const struct sim_board *board = &panel->board;
	unsigned long flags;
	unsigned int i;

	for_each_online_cpu(i)
		state->idle_us += get_cpu_idle_time_us(i, NULL);

	spin_lock_irqsave(&panel->lock, flags);
	sim_board_advance(&panel->board, ktime_get_ns());

	state->changed_at = panel->changed_at;
	state->fault_at = panel->fault_at;
	state->rows = board->build.rows;
	state->cols = board->build.cols;
	state->backlight = board->backlight;
	state->color = panel->color;
	state->contrast = board->pins[0].chip.contrast;
	state->settle_ns = board->pins[0].chip.settle_ns;
	state->function = board->pins[0].chip.function;
	state->pending_fault = panel->fault.apply || panel->glitch.bytes;
	state->counts = board->counts;
	sim_board_look(board, &state->glass);

	for (i = 0; i < board->build.chips; i++) {
		const struct sim_chip *chip = &board->pins[i].chip;

		state->ready_at = max(state->ready_at, chip->busy_until);
		state->half_byte |= chip->second_nibble;
		state->pending_fault |= !!board->pins[i].deaf;
		memcpy(state->ddram[i], chip->ddram, SIM_DDRAM);
		memcpy(state->cgram[i], chip->cgram, SIM_CGRAM);
	}

	spin_unlock_irqrestore(&panel->lock, flags);
}
