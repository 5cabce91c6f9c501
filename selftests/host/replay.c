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

TEST(the_shipped_overlay_shows_text_on_a_raspberry_pi_3)
{
	const struct sim_build build = {
		.part.khz = 190, .rows = 2, .cols = 16, .chips = 1, .bus = 4,
		.floating = true, .rw_grounded = true,
	};
	FILE *log = fopen(getenv("PIN_LOG"), "r");
	unsigned int seconds, us, pin, level;
	u32 driven = 0, levels = 0;
	struct sim_board board;
	struct sim_glass glass;
	char line[256];

	ASSERT_NE(NULL, log);
	sim_board_init(&board, &build);

	while (fgets(line, sizeof(line), log)) {
		if (sscanf(line, "pin %u.%u %u %u", &seconds, &us, &pin, &level) != 4)
			continue;
		ASSERT_TRUE(pin < ARRAY_SIZE(wires) && wires[pin]);
		driven |= wires[pin];
		levels = level ? levels | wires[pin] : levels & ~wires[pin];
		sim_board_drive(&board, driven, levels, (seconds * 1000000ULL + us) * 1000);
	}
	fclose(log);

	sim_board_look(&board, &glass);
	EXPECT_STREQ("text", spell(glass.codes, build.rows, build.cols));
	/* The trace counts microseconds, which is too coarse for the other rules. */
	EXPECT_EQ(0, board.counts.breaches[SIM_WHILE_BUSY]);
}

TEST_HARNESS_MAIN
