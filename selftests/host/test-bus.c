// SPDX-License-Identifier: GPL-2.0
/*
 * The nanosecond delays of the driver's bus. In a guest, gpiolib alone takes longer
 * than the datasheet asks, and would hide a missing one that a faster CPU needs.
 */

#include <limits.h>

#include "kselftest_harness.h"

#include "glass.h"
#include "gpiolib.h"

#include "bus/lines.c"

static struct gpiolcd_lines lines;

void gpiolcd_pace_wait(struct gpiolcd_pace *pace, s64 delay_ns)
{
	rig.now = max(rig.now, pace->last_at + delay_ns);
}

/* These lines are on no bus that could be held. */
bool gpiolcd_retry_was_slow(unsigned long start)
{
	return false;
}

int gpiolcd_retry_blame(unsigned long start, int ret)
{
	return ret;
}

FIXTURE(bus) {};

FIXTURE_VARIANT(bus) {
	unsigned int width, percent, rise_ns, fall_ns;
	long setup_ns, pulse_ns;
};

FIXTURE_VARIANT_ADD(bus, four_lines) { 4, 100, 0, 0, 1000, 2000 };
FIXTURE_VARIANT_ADD(bus, eight_lines) { 8, 100, 0, 0, 1000, 2000 };
FIXTURE_VARIANT_ADD(bus, a_low_delay_percent) { 4, 10, 0, 0, 1000, 2000 };
FIXTURE_VARIANT_ADD(bus, slow_rises) { 4, 100, 1500, 0, 1000, 2000 };
FIXTURE_VARIANT_ADD(bus, slow_edges) { 4, 100, 1500, 1500, 1000, 2000 };
FIXTURE_VARIANT_ADD(bus, very_slow_rises) { 4, 300, 5000, 0, 3000, 6000 };
FIXTURE_VARIANT_ADD(bus, very_slow_edges) { 4, 300, 5000, 5000, 3000, 6000 };

static int fetch(enum gpiolcd_register reg, u64 delay_ns)
{
	return lines_read(&lines.bus, &(struct gpiolcd_transfer){ 0, reg, 0, false, delay_ns });
}

static void send(enum gpiolcd_register reg, u8 byte, u64 delay_ns)
{
	lines_write(&lines.bus, &(struct gpiolcd_transfer){ 0, reg, byte, false, delay_ns });
}

/* Polls without a pause, so that one transfer follows another as closely as it can. */
static int await(void)
{
	int status, polls = 0;

	do {
		status = fetch(GPIOLCD_INSTRUCTION, 0);
	} while (status & 0x80 && ++polls < 1000);

	return status;
}

static void send_when_ready(enum gpiolcd_register reg, u8 byte)
{
	await();
	send(reg, byte, 0);
}

static void wire(enum gpiolcd_line line, enum sim_wire to)
{
	rig.descs[to].wire = BIT(to);
	lines.descs[line] = &rig.descs[to];
}

FIXTURE_SETUP(bus)
{
	const struct sim_build build = {
		.part.khz = 270, .rows = 2, .cols = 16, .chips = 1, .bus = variant->width,
		.rise_ns = variant->rise_ns, .fall_ns = variant->fall_ns,
	};
	u8 function = variant->width == 8 ? 0x38 : 0x28;
	unsigned int line;

	sim_board_init(&rig.board, &build);
	rig.now = 1000000;
	rig.shortest_setup = LONG_MAX;
	rig.shortest_pulse = LONG_MAX;
	rig.shortest_pause = LONG_MAX;

	lines.bus.width = variant->width;
	lines.bus.delay_percent = variant->percent;
	for (line = 0; line < variant->width; line++)
		wire(line, SIM_RS - variant->width + line);
	wire(GPIOLCD_LINE_RS, SIM_RS);
	wire(GPIOLCD_LINE_RW, SIM_RW);
	wire(GPIOLCD_LINE_E, SIM_E1);

	ASSERT_EQ(0, lines_reset(&lines.bus));
	lines_write(&lines.bus, &(struct gpiolcd_transfer){ .value = function, .one_strobe = 1 });
	send_when_ready(GPIOLCD_INSTRUCTION, function);
	send_when_ready(GPIOLCD_INSTRUCTION, 0x0c);
}

FIXTURE_TEARDOWN(bus)
{
	EXPECT_EQ(0, count_breaches(&rig.board.counts));
	EXPECT_GE(rig.shortest_setup, variant->setup_ns);
	EXPECT_GE(rig.shortest_pulse, variant->pulse_ns);
}

TEST_F(bus, writes_and_reads_keep_every_rule)
{
	struct sim_glass glass;
	const char *text;

	for (text = "fast"; *text; text++)
		send_when_ready(GPIOLCD_DATA, *text);
	send_when_ready(GPIOLCD_INSTRUCTION, 0x81);

	EXPECT_EQ(1, await());
	EXPECT_EQ('a', fetch(GPIOLCD_DATA, 0));
	sim_board_look(&rig.board, &glass);
	EXPECT_STREQ("fast", spell(glass.codes, 2, 16));
}

/* After a pause, the cycle time no longer covers the setup of RS and R/W. */
TEST_F(bus, so_do_transfers_after_a_pause)
{
	rig.now += 100000;
	send(GPIOLCD_DATA, 'x', 0);
	rig.now += 100000;
	EXPECT_EQ(1, fetch(GPIOLCD_INSTRUCTION, 0));
}

TEST_F(bus, the_setup_time_passes_during_the_wait)
{
	s64 start = rig.now;

	lines_write(&lines.bus, &(struct gpiolcd_transfer){ 0, GPIOLCD_DATA, 'x', true, 100000 });
	EXPECT_EQ(start + 100000, rig.rose_at);
}

TEST_F(bus, the_margins_hold_on_a_clock_of_whole_microseconds)
{
	unsigned int i;

	rig.is_pi_zero = true;
	rig.now += 100000;
	rig.shortest_pause = LONG_MAX;
	for (i = 0; i < 100; i++) {
		rig.now += 37 * i;
		send_when_ready(GPIOLCD_DATA, i);
	}
	EXPECT_GE(rig.shortest_pause, 1700);
}

TEST_F(bus, a_reset_straight_after_a_read_keeps_every_rule)
{
	await();
	EXPECT_EQ(0, lines_reset(&lines.bus));
	EXPECT_EQ(0, rig.levels);
	send(GPIOLCD_INSTRUCTION, 0xc5, 0);
	EXPECT_EQ(0x45, await());
}

TEST_HARNESS_MAIN
