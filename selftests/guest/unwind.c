// SPDX-License-Identifier: GPL-2.0
/* The ways out that only the debug kernel can force. kmemleak checks what they leave. */

#include <limits.h>

#include "crowd.h"
#include "fixture.h"

#define FAILSLAB	"/sys/kernel/debug/failslab/"

/* Writes @text with the @nth allocation failing. Returns whether there were that many. */
static bool store_failing(const char *path, const char *text, unsigned int nth, int *error)
{
	int control = must_open("/proc/self/fail-nth", O_RDWR), fd = must_open(path, O_WRONLY);
	char left[16] = "";

	dprintf(control, "%u", nth);
	*error = write(fd, text, strlen(text)) < 0 ? errno : 0;
	pread(control, left, sizeof(left) - 1, 0);
	dprintf(control, "0");

	close(fd);
	close(control);
	return !atoi(left);
}

/* The plate in the device tree takes /dev/lcd, which these tests need for their own display. */
static void load_and_free_the_old_node(struct __test_metadata *_metadata)
{
	load("gpiolcd", "");
	load("gpiolcd-sim", "");
	if (exists("/dev/lcd7"))
		RUN("cd -P /sys/class/gpiolcd/lcd7/device && echo ${PWD##*/} >driver/unbind");
}

static void fail_each_allocation(struct __test_metadata *_metadata, const char *wiring)
{
	struct display *lcd;
	unsigned int nth, failures = 0;
	char bind[128];
	int error;

	/* The panels of the device tree have the lowest numbers. */
	load_and_free_the_old_node(_metadata);
	store(SIM_DIR "control", format("add 25 %s +gpiolcd,charlcd +gpiolcd,id=25", wiring));
	lcd = adopt(25);
	find_node(lcd);
	snprintf(bind, sizeof(bind), "%s/bind", lcd->driver);
	unbind(lcd);

	store(FAILSLAB "verbose", "0");
	store(FAILSLAB "ignore-gfp-wait", "N");
	for (nth = 1; store_failing(bind, lcd->device, nth, &error); nth++) {
		if (error)
			failures++;
		else
			unbind(lcd);
		ASSERT_FALSE(exists("/dev/lcd25") || exists("/dev/lcd") ||
			     exists("/sys/class/leds/lcd25::backlight"));
	}

	printf("# figure: %u allocations of a probe failed in turn, and %u ended it\n", nth - 1,
	       failures);
	EXPECT_GT(failures, 20);
	ASSERT_EQ(0, error);

	store("/dev/lcd25", "kept");
	EXPECT_TRUE(store_failing("/dev/lcd25", "lost", 1, &error));
	EXPECT_EQ(ENOMEM, error);
	EXPECT_GLASS(lcd, "kept");
}

TEST_F_TIMEOUT(lcd, a_probe_can_fail_at_each_allocation, 900)
{
	fail_each_allocation(_metadata, "backlight");
}

TEST_F_TIMEOUT(lcd, so_can_that_of_a_backpack, 900)
{
	fail_each_allocation(_metadata, "backpack");
}

TEST_F_TIMEOUT(lcd, a_display_does_without_its_auxdisplay_path, 900)
{
	unsigned int nth, without = 0;
	int error;

	load_and_free_the_old_node(_metadata);
	load("loader", "path=/tests/late.dtbo");
	store(DRIVER_DIR "unbind", "display-late");

	for (nth = 1; !without && store_failing(DRIVER_DIR "bind", "display-late", nth, &error);
	     nth++) {
		without = log_count("will not find its size");
		EXPECT_TRUE(!without || (!error && exists("/dev/lcd")));
		if (!error)
			store(DRIVER_DIR "unbind", "display-late");
	}

	EXPECT_EQ(1, without);
	unload("loader");
}

TEST_F_TIMEOUT(lcd, an_overlay_can_be_removed_under_its_users, 300)
{
	struct display *lcd = adopt(3);
	unsigned int round;

	load_and_free_the_old_node(_metadata);

	for (round = 0; round < 10; round++) {
		int legacy;

		load("loader", "path=/tests/late.dtbo");
		legacy = must_open("/dev/lcd", O_WRONLY);
		store("/dev/lcd9", "sixteen  letters");
		EXPECT_GLASS(lcd, "sixteen  letters");
		store("/dev/lcd9", "\f");

		crowd_add("/dev/lcd9", 8, UINT_MAX, use_any);
		sleep_ms(round * 10);
		unload("loader");

		EXPECT_EQ(0, crowd_wait(ENODEV));
		EXPECT_FALSE(exists("/dev/lcd9"));
		EXPECT_EQ(ENODEV, write(legacy, "x", 1) < 0 ? errno : 0);
		close(legacy);
	}
	EXPECT_EQ(0, log_count("memory leak"));
}

TEST_HARNESS_MAIN
