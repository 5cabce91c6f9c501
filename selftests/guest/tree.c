// SPDX-License-Identifier: GPL-2.0
/* Panels and displays that a real device tree describes: see tree.dtso. */

#include "fixture.h"

TEST_F(lcd, the_probe_waits_for_its_gpio_chip)
{
	unload("gpiolcd");
	unload("gpiolcd_sim");
	load("gpiolcd", "");
	EXPECT_FALSE(exists("/dev/lcd1"));
	EXPECT_EQ(0, shell("grep display-any /sys/kernel/debug/devices_deferred"));
	EXPECT_EQ(0, log_count(": error -"));

	EXPECT_GLASS(take_from_tree(0, "lcd1"), "from the|device tree");
}

TEST_F(lcd, a_number_is_kept_for_the_node_that_asks_for_it)
{
	struct display *lcd = take_from_tree(1, "lcd0");

	store(DRIVER_DIR "unbind", "display-zero");
	store(DRIVER_DIR "unbind", "display-any");
	store(DRIVER_DIR "bind", "display-any");
	EXPECT_FALSE(exists("/dev/lcd0"));
	store(DRIVER_DIR "bind", "display-zero");

	ASSERT_EQ(0, shell("echo zero > /dev/lcd0"));
	EXPECT_GLASS(lcd, "zero");
}

TEST_F(lcd, a_backlight_can_be_active_low)
{
	struct display *lcd = take_from_tree(1, "lcd0");

	EXPECT_EQ(0, look(lcd)->backlight);
	ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 0));
	EXPECT_EQ(255, look(lcd)->backlight);
}

TEST_F(lcd, a_pwm_dims_the_backlight)
{
	struct display *lcd = take_from_tree(0, "lcd1");
	struct gpiolcd_info info;

	ASSERT_EQ(0, call(lcd->fd, GPIOLCD_GET_INFO, &info));
	EXPECT_EQ(GPIOLCD_CAP_BACKLIGHT | GPIOLCD_CAP_DIMMING, info.capabilities);
	EXPECT_EQ(255, look(lcd)->backlight);

	ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 100));
	EXPECT_EQ(100, look(lcd)->backlight);
	store("/sys/class/leds/lcd1::backlight/brightness", "7");
	sleep_ms(10);
	EXPECT_EQ(7, look(lcd)->backlight);
	EXPECT_EQ(7, ask(lcd, GPIOLCD_GET_BACKLIGHT));
}

TEST_F(lcd, a_pwm_of_two_cells_is_inverted_all_the_same)
{
	struct display *lcd = take_from_tree(15, "lcd15");

	ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 55));
	EXPECT_EQ(200, look(lcd)->backlight);
}

TEST_F(lcd, backpacks_work_in_each_way_that_a_tree_can_name_them)
{
	static const unsigned int numbers[] = { 2, 5, 4 };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(numbers); i++) {
		struct display *lcd;

		if (numbers[i] == 4)
			load("gpio-pcf857x", "");
		lcd = take_from_tree(numbers[i], format("lcd%u", numbers[i]));
		ASSERT_EQ(0, shell(format("echo over I2C > %s", lcd->node)));
		EXPECT_GLASS(lcd, "over I2C");
		EXPECT_EQ(255, lcd->state.backlight);
	}
}

TEST_F(lcd, the_shipped_i2c_overlay_is_safe_from_the_gpio_driver)
{
	struct display *lcd;

	unload("gpiolcd");
	load("gpiolcd-sim", "");
	unload("gpio_pcf857x");
	load("gpio-pcf857x", "");
	lcd = take_from_tree(2, "lcd2");
	ASSERT_EQ(0, shell("echo ours > /dev/lcd2"));
	EXPECT_GLASS(lcd, "ours");
	EXPECT_SAYS("lcdctl -d 5 doctor", 1, "gpio-pcf857x has taken the backpack");
}

TEST_F(lcd, the_doctor_lists_the_wiring_of_the_tree)
{
	load("gpio-pcf857x", "");
	take_from_tree(0, "lcd1");
	EXPECT_SAYS("lcdctl -d 1 doctor --quick", 0, "the device tree has a gpiolcd display");
	EXPECT_SAYS("lcdctl -d 1 doctor --quick", 0,
		    "pin  6 E     GPIO 10\n  pin 11 DB4   GPIO 4\n  pin 12 DB5   GPIO 5\n");
	EXPECT_SAYS("lcdctl -d 2 doctor --quick", 0, "pin  5 R/W   P1 of the backpack\n");
	EXPECT_SAYS("lcdctl -d 4 doctor --quick", 0, "pin  5 R/W   P1 of the backpack\n");
}

TEST_F(lcd, a_level_set_by_ioctl_is_kept_under_the_heartbeat)
{
	struct display *lcd = take_from_tree(0, "lcd1");
	unsigned int i, brightest = 0, dark = 0;

	store("/sys/class/leds/lcd1::backlight/trigger", "heartbeat");
	sleep_ms(100);
	ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 100));
	sleep_ms(1500);
	for (i = 0; i < 100; i++) {
		brightest = look(lcd)->backlight > brightest ? lcd->state.backlight : brightest;
		dark += !lcd->state.backlight;
		sleep_ms(30);
	}
	EXPECT_EQ(100, brightest);
	EXPECT_GT(dark, 0);
	ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 0));
}

TEST_F_TIMEOUT(lcd, a_pwm_is_lit_again_after_suspend, 300)
{
	struct display *lcd = take_from_tree(0, "lcd1");
	unsigned int rises;

	ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 90));
	rises = look(lcd)->counts.light_rises;
	suspend_devices();
	EXPECT_EQ(90, look(lcd)->backlight);
	EXPECT_EQ(rises + 1, lcd->state.counts.light_rises);
}

TEST_HARNESS_MAIN
