// SPDX-License-Identifier: GPL-2.0
/* Plays the pin changes of QEMU's Raspberry Pi, from the file $PIN_LOG, to the panel model. */

#include "kselftest_harness.h"

#include "glass.h"
#include "sim/board.h"

/* The wiring in the README, by BCM number. */
static const u32 wires[64] = {
	[6] = BIT(SIM_DB4), [13] = BIT(SIM_DB4 + 1), [19] = BIT(SIM_DB4 + 2),
	[26] = BIT(SIM_DB4 + 3), [20] = BIT(SIM_RS), [21] = BIT(SIM_E1),
};

/* The stages of the log: the text is written; one repair; delay_percent=300. */
enum { WRITTEN = 1, REPAIRED, SLOWED };

FIXTURE(raspberry_pi_3) {};
FIXTURE_SETUP(raspberry_pi_3) {}
FIXTURE_TEARDOWN(raspberry_pi_3) {}

FIXTURE_VARIANT(raspberry_pi_3) {
	struct sim_part part;
	u32 rise_ns;
	unsigned int stages;
};

FIXTURE_VARIANT_ADD(raspberry_pi_3, slowest_oscillator) { { .khz = 190 }, 0, WRITTEN };
FIXTURE_VARIANT_ADD(raspberry_pi_3, slow_clear) { { .khz = 270, .clear_us = 4000 }, 0, WRITTEN };
FIXTURE_VARIANT_ADD(raspberry_pi_3, slow_clone) { { .khz = 270, .exec_us = 80 }, 0, REPAIRED };
FIXTURE_VARIANT_ADD(raspberry_pi_3, slow_edges) { { .khz = 270 }, 1500, WRITTEN };
FIXTURE_VARIANT_ADD(raspberry_pi_3, very_slow_edges) { { .khz = 270 }, 5000, SLOWED };

TEST_F(raspberry_pi_3, shows_text_with_the_shipped_overlay)
{
	const struct sim_build build = {
		.part = variant->part, .rows = 2, .cols = 16, .chips = 1, .bus = 4,
		.rise_ns = variant->rise_ns, .floating = true, .rw_grounded = true,
	};
	unsigned int seconds, us, pin, level, stage = 0;
	FILE *log = fopen(getenv("PIN_LOG"), "r");
	u32 driven = 0, levels = 0;
	struct sim_board board;
	struct sim_glass glass;
	char line[256];

	ASSERT_NE(NULL, log);
	sim_board_init(&board, &build);

	while (stage < variant->stages && fgets(line, sizeof(line), log)) {
		stage += !strcmp(line, "end\n");
		if (sscanf(line, "pin %u.%u %u %u", &seconds, &us, &pin, &level) != 4)
			continue;
		ASSERT_TRUE(pin < ARRAY_SIZE(wires) && wires[pin]);
		driven |= wires[pin];
		levels = level ? levels | wires[pin] : levels & ~wires[pin];
		sim_board_drive(&board, driven, levels, (seconds * 1000000ULL + us) * 1000);
	}
	fclose(log);

	sim_board_look(&board, &glass);
	EXPECT_EQ(variant->stages, stage);
	EXPECT_STREQ("text", spell(glass.codes, build.rows, build.cols));
	/* The trace counts microseconds, which is too coarse for the other rules. */
	if (variant->stages == WRITTEN)
		EXPECT_EQ(0, board.counts.breaches[SIM_WHILE_BUSY]);
}

TEST_HARNESS_MAIN
