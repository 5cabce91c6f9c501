/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SIM_CHIP_H
#define SIM_CHIP_H

#include "state.h"

enum sim_family {
	SIM_HD44780,
	SIM_KS0073,
	SIM_WS0010,
	SIM_AIP31068,
	SIM_ST7032,
};

/**
 * struct sim_part - which chip it is
 * @family: its instruction set
 * @wide: a KS0078, with 24 characters in each of four lines instead of 20
 * @supply_5v: an ST7032 has 5 V instead of 3.3 V
 * @six_glyphs: an ST7032 shows something from its ROM for glyphs 6 and 7
 * @khz: its oscillator
 * @exec_us: overrides the time of an ordinary instruction, unless 0
 * @clear_us: overrides the time of Clear and Home, unless 0
 */
struct sim_part {
	enum sim_family family;
	bool wide;
	bool supply_5v;
	bool six_glyphs;
	u32 khz;
	u32 exec_us;
	u32 clear_us;
};

/**
 * struct sim_chip - the logic of a controller, behind its pins
 * @part: which chip it is
 * @counts: where it counts
 * @ddram: by address
 * @cgram: by address
 * @ac: the address counter
 * @in_cgram: @ac points into CGRAM
 * @old_ac: what a status read shows until @ac_valid_at
 * @dr: the data register, from which reads come
 * @shift: places that the display has moved left
 * @function: the last Function Set
 * @entry: the last Entry Mode Set
 * @control: the last Display Control
 * @four_lines: NW of a KS0073
 * @dark: a WS0010 is in graphics mode or has its power off
 * @contrast: of an ST7032
 * @booster: Bon of an ST7032
 * @follower: Fon of an ST7032
 * @in_icons: data goes to the icon RAM of an ST7032, which is not modelled
 * @follower_at: when Fon was set
 * @settle_ns: how long after that the display came on
 * @second_nibble: the next strobe ends a byte
 * @first_nibble: what the strobe before it brought
 * @zeros: zero nibbles in a row, which a WS0010 counts
 * @busy_until: when BF falls
 * @ac_valid_at: when the address counter has caught up
 *
 * All times are in nanoseconds.
 */
struct sim_chip {
	const struct sim_part *part;
	struct sim_counts *counts;
	u8 ddram[SIM_DDRAM];
	u8 cgram[SIM_CGRAM];
	u8 ac;
	bool in_cgram;
	u8 old_ac;
	u8 dr;
	int shift;
	u8 function;
	u8 entry;
	u8 control;
	bool four_lines;
	bool dark;
	u8 contrast;
	bool booster;
	bool follower;
	bool in_icons;
	u64 follower_at;
	u64 settle_ns;
	bool second_nibble;
	u8 first_nibble;
	unsigned int zeros;
	u64 busy_until;
	u64 ac_valid_at;
};

#define SIM_D	0x04	/* in control: display on */
#define SIM_C	0x02	/* in control: cursor */
#define SIM_B	0x01	/* in control: blink */

void sim_chip_reset(struct sim_chip *chip);
void sim_chip_power_on(struct sim_chip *chip, u64 now);
void sim_chip_write(struct sim_chip *chip, bool rs, u8 db, u64 rose, u64 now);
u8 sim_chip_begin_read(const struct sim_chip *chip, bool rs, u64 now);
void sim_chip_end_read(struct sim_chip *chip, bool rs, u64 rose, u64 now);
int sim_chip_scan(const struct sim_chip *chip, unsigned int line, unsigned int position);
void sim_chip_pixels(const struct sim_chip *chip, u8 code, u8 pixels[SIM_PIXEL_ROWS]);

#endif
