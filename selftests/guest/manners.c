// SPDX-License-Identifier: GPL-2.0
/* How a suite of the kselftest collection behaves on a machine that is not ready for it. */

#include "fixture.h"

#define SUITE	"/kselftest/gpiolcd/page"

TEST_F(lcd, it_loads_what_it_needs_and_leaves_nothing)
{
	RUN("echo mine >/tmp/f");
	EXPECT_SAYS(SUITE, 0, "PASSED");
	EXPECT_STREQ("", slurp("/proc/modules"));
	EXPECT_STREQ("mine\n", slurp("/tmp/f"));
}

TEST_F(lcd, without_the_simulator_the_runner_says_skip)
{
	RUN("mv /modules/gpiolcd-sim.ko /tmp");
	EXPECT_SAYS(SUITE, KSFT_SKIP, "needs the modules");
	EXPECT_SAYS("/kselftest/run_kselftest.sh -t gpiolcd:page", 0, "gpiolcd: page # SKIP");
	RUN("mv /tmp/gpiolcd-sim.ko /modules");
}

TEST_F(lcd, without_root_it_is_skipped)
{
	int pid;

	RUN("chmod 777 /tmp");
	unlink("/tmp/output");
	pid = fork();
	if (!pid)
		_exit(setuid(1000) || !shell_says(SUITE, KSFT_SKIP, "needs root"));
	EXPECT_EQ(0, reap(pid));
}

TEST_HARNESS_MAIN
