/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SIM_BOARD_H
#define SIM_BOARD_H

#include "pins.h"

/* The connector of the panel. These are also the lines of its GPIO chip. */
enum sim_wire {
	SIM_DB0,
	SIM_DB4 = 4,
	SIM_RS = 8,
	SIM_RW,
	SIM_E1,
	SIM_E2,
	SIM_LIGHT,
	SIM_WIRES,
};

/**
 * struct sim_build - how a panel is made and wired
 * @part: its controller
 * @rows: of the glass
 * @cols: of the glass
 * @chips: 1 or 2
 * @bus: data lines that are wired, 4 or 8
 * @third_row: how far along the lines rows 3 and 4 are bonded; 0 for the width
 * @rise_ns: how long a rising edge takes from the host to the panel
 * @fall_ns: the same for a falling edge
 * @split: the one row is bonded as two lines
 * @floating: with 4 lines, DB0 to DB3 are left to their pull-ups, not grounded
 * @rw_grounded: the R/W pin is grounded, whatever the host does with its wire
 */
struct sim_build {
	struct sim_part part;
	u32 rows;
	u32 cols;
	u32 chips;
	u32 bus;
	u32 third_row;
	u32 rise_ns;
	u32 fall_ns;
	bool split;
	bool floating;
	bool rw_grounded;
};

/**
 * struct sim_board - a whole panel: connector, chips and glass
 * @build: how it is made
 * @pins: its chips
 * @counts: its counters
 * @high: the wires that are high at the panel, a bit each
 * @sent: the wires that are high at the host
 * @arrival: when the edge arrives, for each wire that differs in those two
 * @driven: the wires that the host drives
 * @backlight: 0 to 255
 * @swapped: two data lines that are crossed, or 0
 * @stuck_in: data lines that reach the chips high, whatever the host does
 * @stuck_out: data lines that reach the host high, whatever the chips do
 */
struct sim_board {
	struct sim_build build;
	struct sim_pins pins[SIM_CHIPS];
	struct sim_counts counts;
	u32 high;
	u32 sent;
	u64 arrival[SIM_WIRES];
	u32 driven;
	u8 backlight;
	u8 swapped;
	u8 stuck_in;
	u8 stuck_out;
};

void sim_board_init(struct sim_board *board, const struct sim_build *build);
void sim_board_advance(struct sim_board *board, u64 now);
void sim_board_drive(struct sim_board *board, u32 driven, u32 levels, u64 now);
u32 sim_board_sense(struct sim_board *board, u32 wires, u64 now);
void sim_board_light(struct sim_board *board, u8 level);
void sim_board_look(const struct sim_board *board, struct sim_glass *glass);

#endif
