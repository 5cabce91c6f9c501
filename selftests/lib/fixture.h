/* SPDX-License-Identifier: GPL-2.0 */
/* The tests' fixture: whatever panels a test makes must end with no breach. */
#ifndef TEST_FIXTURE_H
#define TEST_FIXTURE_H

#include "kselftest_harness.h"

#include "display.h"

#define EXPECT_GLASS(lcd, text)	EXPECT_STREQ(text, glass(lcd))
#define EXPECT_PIXELS(lcd, cell, rows) \
	EXPECT_EQ(0, memcmp(look(lcd)->glass.pixels[cell], rows, 8))

/* A shell command must end with @status, and have printed @text among the rest. */
#define EXPECT_SAYS(command, status, text) \
	EXPECT_TRUE(shell_says(command, status, text))

#define RUN(command)	EXPECT_SAYS(command, 0, "")

static const __u8 heart[8] = { 0x00, 0x0a, 0x1f, 0x1f, 0x0e, 0x04, 0x00, 0x00 };
static const __u8 bell[8] = { 0x04, 0x0e, 0x0e, 0x0e, 0x1f, 0x00, 0x04, 0x01 };

FIXTURE(lcd) {};

FIXTURE_SETUP(lcd)
{
	log_mark();
}

FIXTURE_TEARDOWN(lcd)
{
	EXPECT_EQ(0, detach_all());
}

#endif
