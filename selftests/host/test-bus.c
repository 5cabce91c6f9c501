// SPDX-License-Identifier: GPL-2.0
/*
 * The nanosecond delays of the driver's bus. In a guest, gpiolib alone takes longer
 * than the datasheet asks, and would hide a missing one that a faster CPU needs.
 */

#include <limits.h>

#include "kselftest_harness.h"

#include "glass.h"
#include "gpiolib.h"

#include "bus/gpio.c"

FIXTURE(bus) {
	struct gpiolcd_bus bus;
};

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

/* Polls without a pause, so that one transfer follows another as closely as it can. */
static int await(struct gpiolcd_bus *bus)
{
	int status, polls = 0;

	do {
		status = gpiolcd_bus_read(bus, 0, GPIOLCD_INSTRUCTION);
	} while (status & 0x80 && ++polls < 1000);

	return status;
}

static void send(struct gpiolcd_bus *bus, enum gpiolcd_register reg, u8 byte)
{
	await(bus);
	gpiolcd_bus_write(bus, 0, reg, byte);
}

FIXTURE_SETUP(bus)
{
	const struct sim_build build = {
		.part.khz = 270, .rows = 2, .cols = 16, .chips = 1, .bus = variant->width,
		.rise_ns = variant->rise_ns, .fall_ns = variant->fall_ns,
	};
	u8 function = variant->width == 8 ? 0x38 : 0x28;

	sim_board_init(&rig.board, &build);
	rig.now = 1000000;
	rig.shortest_setup = LONG_MAX;
	rig.shortest_pulse = LONG_MAX;
	self->bus.delay_percent = variant->percent;
	ASSERT_EQ(0, gpiolcd_bus_request(&self->bus, NULL));
	gpiolcd_bus_strobe(&self->bus, 0, GPIOLCD_INSTRUCTION, function);
	send(&self->bus, GPIOLCD_INSTRUCTION, function);
	send(&self->bus, GPIOLCD_INSTRUCTION, 0x0c);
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
		send(&self->bus, GPIOLCD_DATA, *text);
	send(&self->bus, GPIOLCD_INSTRUCTION, 0x81);

	EXPECT_EQ(1, await(&self->bus));
	EXPECT_EQ('a', gpiolcd_bus_read(&self->bus, 0, GPIOLCD_DATA));
	sim_board_look(&rig.board, &glass);
	EXPECT_STREQ("fast", spell(glass.codes, 2, 16));
}

/* After a pause, the cycle time no longer covers the setup of RS and R/W. */
TEST_F(bus, so_do_transfers_after_a_pause)
{
	rig.now += 100000;
	gpiolcd_bus_write(&self->bus, 0, GPIOLCD_DATA, 'x');
	rig.now += 100000;
	EXPECT_EQ(1, gpiolcd_bus_read(&self->bus, 0, GPIOLCD_INSTRUCTION));
}

TEST_F(bus, a_prepared_strobe_needs_no_setup_time_after_the_wait)
{
	s64 start;

	ASSERT_EQ(0, gpiolcd_bus_prepare(&self->bus, GPIOLCD_DATA, 'x'));
	rig.now += 100000;
	start = rig.now;
	gpiolcd_bus_strobe(&self->bus, 0, GPIOLCD_DATA, 'x');
	EXPECT_EQ(start, rig.rose_at);
}

TEST_F(bus, so_does_a_reset_straight_after_a_read)
{
	await(&self->bus);
	EXPECT_EQ(0, gpiolcd_bus_reset(&self->bus));
	EXPECT_EQ(0, rig.levels);
	gpiolcd_bus_write(&self->bus, 0, GPIOLCD_INSTRUCTION, 0xc5);
	EXPECT_EQ(0x45, await(&self->bus));
}

TEST_HARNESS_MAIN
