// SPDX-License-Identifier: GPL-2.0
/* The wiring of a panel: from its connector to the chips, and from them to the glass. */

#include <linux/bits.h>
#include <linux/string.h>

#include "board.h"

#define DATA_WIRES	GENMASK(7, 0)
#define PULLED_UP	(DATA_WIRES | BIT(SIM_RS) | BIT(SIM_RW))

static u8 wired_data(const struct sim_board *board)
{
	return board->build.bus == 8 ? 0xff : 0xf0;
}

static u8 cross(const struct sim_board *board, u8 db)
{
	u8 pair = db & board->swapped;

	return pair && pair != board->swapped ? db ^ board->swapped : db;
}

static struct sim_levels levels_at(const struct sim_board *board, unsigned int chip)
{
	u8 unwired = board->build.floating ? ~wired_data(board) : 0;

	return (struct sim_levels){
		.e = board->high & BIT(SIM_E1 + chip),
		.rs = board->high & BIT(SIM_RS),
		.rw = board->high & BIT(SIM_RW) && !board->build.rw_grounded,
		.db = cross(board, board->high & wired_data(board)) | unwired | board->stuck_in,
		.driven = board->driven & wired_data(board),
	};
}

/* A panel that has had power for a while, with nothing driving it. */
void sim_board_init(struct sim_board *board, const struct sim_build *build)
{
	unsigned int chip;

	memset(board, 0, sizeof(*board));
	board->build = *build;
	board->high = PULLED_UP;
	board->sent = PULLED_UP;

	for (chip = 0; chip < SIM_CHIPS; chip++) {
		struct sim_pins *pins = &board->pins[chip];

		pins->chip.part = &board->build.part;
		pins->chip.counts = &board->counts;
		sim_chip_reset(&pins->chip);
		pins->levels = levels_at(board, chip);
	}
}

void sim_board_light(struct sim_board *board, u8 level)
{
	if (level && !board->backlight)
		board->counts.light_rises++;
	board->backlight = level;
}

/* From @now on the wires in @high are high at the panel. */
static void arrive(struct sim_board *board, u32 high, u64 now)
{
	u32 changed = high ^ board->high;
	unsigned int chip;

	board->high = high;

	if (changed & high & BIT(SIM_RW))
		board->counts.rw_rises++;
	if (changed & BIT(SIM_LIGHT))
		sim_board_light(board, high & BIT(SIM_LIGHT) ? 255 : 0);

	for (chip = 0; chip < board->build.chips; chip++) {
		struct sim_levels to = levels_at(board, chip);

		sim_pins_set(&board->pins[chip], &to, now);
	}
}

/* The wires whose edges are the next to arrive, if that is by @until; and when it is. */
static u32 next_edges(const struct sim_board *board, u64 *until)
{
	u32 under_way = board->sent ^ board->high, edges = 0;
	unsigned int wire;

	for (wire = 0; under_way >> wire; wire++) {
		if (!(under_way & BIT(wire)) || board->arrival[wire] > *until)
			continue;
		if (board->arrival[wire] < *until)
			edges = 0;
		edges |= BIT(wire);
		*until = board->arrival[wire];
	}

	return edges;
}

/* Let the slow edges arrive that are due by @now. */
void sim_board_advance(struct sim_board *board, u64 now)
{
	while (board->sent != board->high) {
		u64 at = now;
		u32 edges = next_edges(board, &at);

		if (!edges)
			return;
		arrive(board, board->high ^ edges, at);
	}
}

/* Start slow edges on @wires. An edge that is taken back before it arrives is lost. */
static void send_edges(struct sim_board *board, u32 wires, u64 now)
{
	const struct sim_build *build = &board->build;
	unsigned int wire;

	if (wires & (board->sent ^ board->high) & (BIT(SIM_E1) | BIT(SIM_E2)))
		board->counts.breaches[SIM_PULSE]++;

	board->sent ^= wires;
	for (wire = 0; wires >> wire; wire++)
		if (wires & BIT(wire))
			board->arrival[wire] = now + (board->sent & BIT(wire) ? build->rise_ns :
										build->fall_ns);
}

/* From @now on the host drives the wires in @driven, to @levels. */
void sim_board_drive(struct sim_board *board, u32 driven, u32 levels, u64 now)
{
	u32 high = (levels & driven) | (PULLED_UP & ~driven);

	if (!board->build.rise_ns && !board->build.fall_ns) {
		board->driven = driven;
		board->sent = high;
		arrive(board, high, now);
		return;
	}

	sim_board_advance(board, now);
	board->driven = driven;
	arrive(board, board->high, now);
	send_edges(board, high ^ board->sent, now);
	sim_board_advance(board, now);
}

/* The levels that the host finds on @wires. */
u32 sim_board_sense(struct sim_board *board, u32 wires, u64 now)
{
	u32 inputs = wires & wired_data(board) & ~board->driven;
	u32 high = board->sent;
	unsigned int chip;
	u8 db;

	sim_board_advance(board, now);
	for (chip = 0; inputs && chip < board->build.chips; chip++)
		if (sim_pins_sample(&board->pins[chip], &db, now))
			high &= ~inputs | cross(board, db) | board->stuck_out;

	return high & wires;
}

/* The chip that a cell is bonded to, and to which line and position of it. */
static unsigned int bond(const struct sim_build *build, unsigned int cell,
			 unsigned int *line, unsigned int *position)
{
	unsigned int row = cell / build->cols;

	*line = row;
	*position = cell % build->cols;

	if (build->split && *position >= build->cols / 2) {
		*line = 1;
		*position -= build->cols / 2;
	} else if (build->chips == 2) {
		*line = row % 2;
		return row / 2;
	} else if (row >= 2 && build->part.family != SIM_KS0073) {
		*line = row - 2;
		*position += build->third_row ?: build->cols;
	}

	return 0;
}

void sim_board_look(const struct sim_board *board, struct sim_glass *glass)
{
	const struct sim_build *build = &board->build;
	unsigned int cell, line, position;

	memset(glass, 0, sizeof(*glass));

	for (cell = 0; cell < build->rows * build->cols; cell++) {
		unsigned int index = bond(build, cell, &line, &position);
		const struct sim_chip *chip = &board->pins[index].chip;
		int address = sim_chip_scan(chip, line, position);

		glass->codes[cell] = address < 0 ? ' ' : chip->ddram[address];
		if (glass->codes[cell] < SIM_CGRAM_CODES)
			sim_chip_pixels(chip, glass->codes[cell], glass->pixels[cell]);

		/* The datasheet warns that a CGRAM address places a cursor too. */
		if (address == chip->ac && chip->control & (SIM_C | SIM_B)) {
			glass->cursors++;
			glass->cursor = cell;
			glass->underline = !!(chip->control & SIM_C);
			glass->blink = !!(chip->control & SIM_B);
		}
	}
}
