// SPDX-License-Identifier: GPL-2.0
/*
 * Runs before and after each suite of the kselftest collection. The machine may be
 * someone's own, so a suite is skipped if it lacks something, and leaves nothing behind.
 */

#include <sched.h>
#include <sys/mount.h>

#include "display.h"

#define DEBUGFS	"/sys/kernel/debug"

/* All that a suite may load, in the order in which they can be unloaded. */
static struct {
	const char *name;
	bool was_there;
} modules[] = {
	{ "gpiolcd_sim" }, { "gpiolcd" }, { "gpio_pcf857x" }, { "ledtrig_timer" },
	{ "pinctrl_mcp23s08_i2c" }, { "pinctrl_mcp23s08" }, { "regmap_i2c" },
};

static int suite_pid;

/* Each test is a child process, which also ends here. */
static void tidy_up(void)
{
	unsigned int i;

	if (getpid() != suite_pid)
		return;

	remove_leftovers();
	for (i = 0; i < ARRAY_SIZE(modules); i++)
		if (!modules[i].was_there)
			try_unload(modules[i].name);
}

[[gnu::constructor]] static void prepare(void)
{
	unsigned int i;

	if (geteuid())
		ksft_exit_skip("needs root\n");

	/* These mounts are seen only by this suite, and end with it. */
	if (unshare(CLONE_NEWNS) || mount(NULL, "/", NULL, MS_REC | MS_PRIVATE, NULL) ||
	    mount("none", "/tmp", "tmpfs", 0, NULL))
		ksft_exit_skip("needs a /tmp of its own: %s\n", strerror(errno));
	if (mount("none", DEBUGFS, "debugfs", 0, NULL) && errno != EBUSY)
		ksft_exit_skip("needs debugfs: %s\n", strerror(errno));

	for (i = 0; i < ARRAY_SIZE(modules); i++)
		modules[i].was_there = exists(format("/sys/module/%s", modules[i].name));
	suite_pid = getpid();
	atexit(tidy_up);

	if (!try_load("gpiolcd-sim", "panel=none") || !try_load("gpiolcd", ""))
		ksft_exit_skip("needs the modules gpiolcd and gpiolcd-sim\n");
}
