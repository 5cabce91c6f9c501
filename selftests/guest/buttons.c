// SPDX-License-Identifier: GPL-2.0
/* The buttons of the plate, read with Debian's libgpiod as Documentation/boards.rst says. */

#include "fixture.h"

#define READ(button)	"PATH=/usr/bin:$PATH; gpioget --active-low $(gpiofind " button ")"

TEST_F(lcd, a_button_reads_as_1_while_it_is_pressed)
{
	struct display *plate, *clone;

	plate = take_from_tree(7, "lcd7");
	clone = adopt(8);
	EXPECT_SAYS(READ("SELECT"), 0, "0\n");

	/* Both have lines of these names. */
	inject(plate, "press 1");
	inject(clone, "press 1");
	EXPECT_SAYS(READ("SELECT"), 0, "1\n");
	EXPECT_SAYS(READ("LEFT"), 0, "0\n");
}

TEST_HARNESS_MAIN
