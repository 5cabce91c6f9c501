// SPDX-License-Identifier: GPL-2.0
/* A backlight that is another driver's LED. That driver is modules/led-provider.c. */

#include "fixture.h"

#define PROVIDER	"/sys/module/led_provider/parameters/"
#define LED		"/sys/class/leds/borrowed/"

static unsigned int provider(const char *name)
{
	return atoi(slurp(format(PROVIDER "%s", name)));
}

static void set_present(bool present)
{
	store(PROVIDER "present", present ? "1" : "0");
	sleep_ms(500);
}

/* The display has the LED, at level 100. */
static struct display *take_lit(void)
{
	struct display *lcd = take_from_tree(14, "lcd14");

	load("led-provider", "");
	set_present(true);
	call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 100);
	return lcd;
}

static void bind_display(void)
{
	store(DRIVER_DIR "bind", "display-led");
}

static void unbind_display(void)
{
	store(DRIVER_DIR "unbind", "display-led");
}

TEST_F_TIMEOUT(lcd, it_is_dark_before_its_driver_suspends_and_lit_after, 300)
{
	unsigned int misuses;

	take_lit();
	misuses = provider("misuses");
	ASSERT_EQ(100, provider("level"));
	suspend_devices();
	EXPECT_EQ(0, provider("level_asleep"));
	EXPECT_EQ(100, provider("level"));
	EXPECT_EQ(misuses, provider("misuses"));
}

TEST_F(lcd, nothing_else_drives_it)
{
	struct display *lcd = take_lit();
	unsigned int i;

	ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 0));
	EXPECT_EQ(EBUSY, try_store(LED "brightness", "255"));
	EXPECT_EQ(EBUSY, try_store(LED "trigger", "heartbeat"));
	for (i = 0; i < 100; i++) {
		ASSERT_EQ(0, provider("level"));
		sleep_ms(20);
	}

	unbind_display();
	EXPECT_EQ(0, try_store(LED "brightness", "7"));
	bind_display();
}

TEST_F(lcd, it_returns_when_its_device_is_made_again)
{
	struct display *lcd = take_lit();
	unsigned int round;

	for (round = 0; round < 3; round++) {
		set_present(false);
		EXPECT_EQ(0, provider("level"));
		EXPECT_EQ(EOPNOTSUPP, call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 1));
		set_present(true);
		EXPECT_EQ(100, provider("level"));
	}
}

TEST_F(lcd, it_is_not_taken_from_a_probe_that_then_fails)
{
	struct display *lcd = take_lit();
	int pid;

	set_present(false);
	unbind_display();
	store(PROVIDER "fails_late", "1");
	pid = fork();
	if (!pid)
		_exit(try_store(PROVIDER "present", "1"));

	while (!exists(LED))
		sleep_ms(10);
	bind_display();
	open_node(lcd, "lcd14");
	EXPECT_EQ(EOPNOTSUPP, call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 1));
	EXPECT_EQ(0, reap(pid));
	EXPECT_EQ(EOPNOTSUPP, call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 1));

	store(PROVIDER "fails_late", "0");
	set_present(true);
	EXPECT_EQ(255, provider("level"));
}

TEST_HARNESS_MAIN
