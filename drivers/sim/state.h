/* SPDX-License-Identifier: GPL-2.0 */
/* What a simulated panel's "state" file holds. For this tree's tests; not an ABI. */
#ifndef SIM_STATE_H
#define SIM_STATE_H

#include <linux/types.h>

#define SIM_CHIPS	2
#define SIM_CELLS	160
#define SIM_PIXEL_ROWS	11
#define SIM_DDRAM	128
#define SIM_CGRAM	64
#define SIM_CGRAM_CODES	16

enum sim_breach {
	SIM_SETUP,		/* tAS or tDSW */
	SIM_HOLD,		/* tAH or tH */
	SIM_PULSE,		/* PWEH */
	SIM_CYCLE,		/* tcycE */
	SIM_EARLY_READ,		/* data sampled before tDDR */
	SIM_CONTENTION,		/* both sides drive a data line */
	SIM_WHILE_BUSY,		/* anything but a status read, while busy */
	SIM_NO_SUCH_ADDRESS,
	SIM_MISUSE,		/* a read of a write-only chip; too much voltage or current */
	SIM_BREACHES,
};

#define SIM_BREACH_NAMES \
	{ "setup", "hold", "pulse", "cycle", "early-read", "contention", "busy", "address", \
	  "misuse" }

/**
 * struct sim_glass - what someone looking at the panel sees
 * @codes: the character in each cell, in reading order; a space where nothing is driven
 * @pixels: the picture in each cell that shows CGRAM, zeros in the others
 * @cursors: how many cells show a cursor
 * @cursor: the last of them
 * @underline: it is an underline
 * @blink: it is a blinking block
 */
struct sim_glass {
	__u8 codes[SIM_CELLS];
	__u8 pixels[SIM_CELLS][SIM_PIXEL_ROWS];
	__u8 cursors;
	__u8 cursor;
	__u8 underline;
	__u8 blink;
};

/**
 * struct sim_counts - what has happened since the panel was made
 * @breaches: of the datasheet's rules, by &enum sim_breach
 * @strobes: pulses of E
 * @last_pulse_ns: the width of the latest
 * @writes: instructions and data bytes carried out
 * @data_writes: data bytes among them
 * @clears: Clear instructions among them
 * @rw_rises: times that R/W went high
 * @light_rises: times that the backlight came on
 * @transfers: messages on the I2C bus
 * @wire_bits: clock periods that those took
 * @longest_message: in bytes
 * @changes: of the text on the glass, while watched
 * @morphs: of the picture in a cell that kept its code, while watched
 * @cursor_moves: times that a cursor appeared in another cell, while watched
 */
struct sim_counts {
	__u32 breaches[SIM_BREACHES];
	__u32 strobes;
	__u32 last_pulse_ns;
	__u32 writes;
	__u32 data_writes;
	__u32 clears;
	__u32 rw_rises;
	__u32 light_rises;
	__u32 transfers;
	__u32 wire_bits;
	__u32 longest_message;
	__u32 changes;
	__u32 morphs;
	__u32 cursor_moves;
};

/**
 * struct sim_state - a panel at one moment
 * @ready_at: when the chips were, or will be, done with the last access; CLOCK_MONOTONIC in ns
 * @changed_at: when the text on the glass last changed while watched
 * @fault_at: when the last command of the control file was carried out
 * @idle_us: how long the machine's CPUs have been idle, for the benchmark
 * @settle_ns: how long an ST7032 had its voltage on before its display was switched on
 * @rows: of the glass
 * @cols: of the glass
 * @backlight: 0 to 255
 * @color: what a red, a green and a blue LED give, as 0xRRGGBB
 * @contrast: of an ST7032
 * @half_byte: a chip waits for a second nibble
 * @function: the last Function Set of the first chip
 * @pending_fault: a fault waits for its strobe, or for its byte on the I2C bus
 * @counts: the counters
 * @glass: the glass
 * @ddram: of each chip
 * @cgram: of each chip
 */
struct sim_state {
	__u64 ready_at;
	__u64 changed_at;
	__u64 fault_at;
	__u64 idle_us;
	__u64 settle_ns;
	__u32 rows;
	__u32 cols;
	__u32 backlight;
	__u32 color;
	__u32 contrast;
	__u32 half_byte;
	__u32 function;
	__u32 pending_fault;
	struct sim_counts counts;
	struct sim_glass glass;
	__u8 ddram[SIM_CHIPS][SIM_DDRAM];
	__u8 cgram[SIM_CHIPS][SIM_CGRAM];
};

#endif
