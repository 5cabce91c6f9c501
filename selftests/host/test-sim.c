// SPDX-License-Identifier: GPL-2.0
/* The panel model against the datasheet, driven by hand on an 8-bit bus. */

#include "kselftest_harness.h"

#include "glass.h"
#include "sim/board.h"

#define E	BIT(SIM_E1)
#define RS	BIT(SIM_RS)
#define RW	BIT(SIM_RW)
#define ALL	(0xff | E | RS | RW)

static struct sim_board board;
static u64 clock_ns;

static void drive(u32 driven, u32 levels, unsigned int ns)
{
	sim_board_drive(&board, driven, levels, clock_ns);
	clock_ns += ns;
}

static void strobe(u32 levels, unsigned int us)
{
	drive(ALL, levels, 100);
	drive(ALL, levels | E, 500);
	drive(ALL, levels, us * 1000);
}

static u8 fetch(u32 rs, unsigned int us)
{
	u8 byte;

	drive(E | RS | RW, rs | RW, 100);
	drive(E | RS | RW, rs | RW | E, 500);
	byte = sim_board_sense(&board, 0xff, clock_ns);
	drive(E | RS | RW, rs | RW, us * 1000);
	return byte;
}

static void type(const char *text)
{
	while (*text)
		strobe(RS | *text++, 50);
}

static const char *shown(void)
{
	struct sim_glass glass;

	sim_board_look(&board, &glass);
	return spell(glass.codes, 2, 16);
}

FIXTURE(chip) {};

FIXTURE_SETUP(chip)
{
	const struct sim_build build = {
		.part.khz = 270, .rows = 2, .cols = 16, .chips = 1, .bus = 8,
	};

	sim_board_init(&board, &build);
	clock_ns = 1000000;
	strobe(0x38, 50);
	strobe(0x0c, 50);
}

FIXTURE_TEARDOWN(chip)
{
	EXPECT_EQ(0, count_breaches(&board.counts));
}

/* Returns the breaches of one rule, and forgets them. */
static u32 take(enum sim_breach rule)
{
	u32 count = board.counts.breaches[rule];

	board.counts.breaches[rule] = 0;
	return count;
}

TEST_F(chip, loses_a_write_while_busy)
{
	strobe(RS | 'a', 36);
	strobe(RS | 'b', 38);
	strobe(RS | 'c', 38);
	EXPECT_STREQ("ac", shown());
	EXPECT_EQ(1, take(SIM_WHILE_BUSY));
}

TEST_F(chip, is_busy_for_longer_after_clear_and_when_slow)
{
	strobe(0x01, 1500);
	EXPECT_EQ(0x80, fetch(0, 30));
	EXPECT_EQ(0x00, fetch(0, 1));

	board.build.part.khz = 190;
	strobe(0x85, 51);
	EXPECT_EQ(0x85, fetch(0, 2));
	EXPECT_EQ(0x05, fetch(0, 1));
}

TEST_F(chip, moves_its_counter_after_the_busy_flag_falls)
{
	strobe(RS | 'a', 38);
	EXPECT_EQ(0x00, fetch(0, 5));
	EXPECT_EQ(0x01, fetch(0, 1));
}

TEST_F(chip, counts_each_broken_bus_rule)
{
	drive(ALL, RS | 'a', 59);
	drive(ALL, RS | 'a' | E, 460);
	drive(ALL, RS | 'a', 50000);
	EXPECT_EQ(1, take(SIM_SETUP));

	drive(ALL, RS | E, 300);
	drive(ALL, RS | 'a' | E, 194);
	drive(ALL, RS | 'a', 50000);
	EXPECT_EQ(1, take(SIM_SETUP));

	drive(ALL, RS | 'a' | E, 459);
	drive(ALL, RS | 'a', 9);
	drive(ALL, RS, 10);
	drive(ALL, 0, 50000);
	EXPECT_EQ(1, take(SIM_PULSE));
	EXPECT_EQ(2, take(SIM_HOLD));

	drive(E | RS | RW, RW, 100);
	drive(E | RS | RW, RW | E, 359);
	sim_board_sense(&board, 0xff, clock_ns);
	clock_ns += 141;
	drive(E | RS | RW, RW, 699);
	drive(ALL, RW | E, 500);
	EXPECT_EQ(1, take(SIM_EARLY_READ));
	EXPECT_EQ(1, take(SIM_CYCLE));
	EXPECT_EQ(1, take(SIM_CONTENTION));
}

TEST_F(chip, jumps_the_gaps_between_lines)
{
	strobe(0xa7, 50);
	type("xy");
	strobe(0xe7, 50);
	type("xz");
	EXPECT_STREQ("z|y", shown());
	strobe(0xa8, 50);
	EXPECT_EQ(1, take(SIM_NO_SUCH_ADDRESS));
}

TEST_F(chip, shifts_and_comes_home)
{
	type("abc");
	strobe(0x18, 50);
	EXPECT_STREQ("bc", shown());
	strobe(0x07, 50);
	type("d");
	EXPECT_STREQ("cd", shown());
	strobe(0x02, 1600);
	strobe(0x1c, 50);
	EXPECT_STREQ(" abcd", shown());
}

TEST_F(chip, reads_from_its_prefetch_register)
{
	type("abc");
	strobe(0x80, 50);
	type("x");
	EXPECT_NE('b', fetch(RS, 50));
	strobe(0x81, 50);
	EXPECT_EQ('b', fetch(RS, 50));
	EXPECT_EQ('c', fetch(RS, 50));
}

TEST_F(chip, pairs_nibbles_in_four_bit_mode)
{
	strobe(0x28, 50);
	strobe(RS | 0x40, 1);
	EXPECT_STREQ("", shown());
	strobe(RS | 0x10, 50);
	EXPECT_STREQ("A", shown());
}

TEST_F(chip, shows_cgram_under_two_codes)
{
	struct sim_glass glass;

	strobe(0x48, 50);
	type("\x15");
	strobe(0x80, 50);
	type("\x01\x09");
	sim_board_look(&board, &glass);
	EXPECT_EQ(0x15, glass.pixels[0][0]);
	EXPECT_EQ(0x15, glass.pixels[1][0]);
}

TEST_F(chip, sees_slow_edges_late_and_short_pulses_never)
{
	board.build.rise_ns = 1500;
	drive(ALL, RS | 'a', 2000);
	drive(ALL, RS | 'a' | E, 1499);
	drive(ALL, RS | 'a', 50000);
	EXPECT_STREQ("", shown());
	EXPECT_EQ(1, take(SIM_PULSE));

	drive(ALL, RS | 'a' | E, 1959);
	drive(ALL, RS | 'a', 50000);
	EXPECT_EQ(1, take(SIM_PULSE));

	board.build.fall_ns = 1000;
	drive(ALL, RS | 'b', 2000);
	drive(ALL, RS | 'b' | E, 1500);
	drive(ALL, RS | 'b', 999);
	sim_board_advance(&board, clock_ns);
	EXPECT_STREQ("a", shown());
	sim_board_advance(&board, clock_ns + 1);
	EXPECT_STREQ("ab", shown());
}

TEST_F(chip, as_a_ws0010_takes_a_low_half_after_five_zeros)
{
	unsigned int slipped, i;

	board.build.part.family = SIM_WS0010;
	strobe(0x28, 50);
	for (slipped = 0; slipped < 2; slipped++) {
		strobe(0xc0, 1);
		strobe(0x50, 50);
		if (slipped)
			strobe(0xc0, 1);
		for (i = 0; i < 5; i++)
			strobe(0x00, 50);

		/* A Home, in 4-bit mode and with two lines as before. */
		strobe(0x20, 1000);
		EXPECT_EQ(0x80, fetch(0, 1));
		EXPECT_EQ(0x00, fetch(0, 600));
		EXPECT_EQ(0x28, board.pins[0].chip.function);
	}
}

TEST_HARNESS_MAIN
