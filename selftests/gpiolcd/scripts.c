// SPDX-License-Identifier: GPL-2.0
/* What scripts do with lcdctl: readings, long text, alerts, and glyphs from elsewhere. */

#include "fixture.h"

TEST_F(lcd, a_negative_number_is_text)
{
	static const char * const cases[][2] = {
		{ "-r 1 -18.5°C", "|-18.5<df>C" }, { "Temp -5 C", "Temp -5 C" }, { "-.3", "-.3" },
		{ "--:--", "--:--" }, { "-5 --right", "              -5" }, { "---", "---" },
		{ "-- -r 1", "-r 1" },
	};
	struct display *lcd = attach("");
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		RUN(format("lcdctl print %s", cases[i][0]));
		EXPECT_GLASS(lcd, cases[i][1]);
	}
	RUN("lcdctl big -3.5");
	EXPECT_STREQ("▂▂▂ ⚌⚌█ █⚌⚌     |    ▂▂█.▂▂█     |", read_back(lcd));
}

TEST_HARNESS_MAIN
