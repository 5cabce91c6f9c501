// SPDX-License-Identifier: GPL-2.0
/* lcdctl doctor, where it has to hold config.txt against the running kernel. */

#include "fixture.h"
#include "pi.h"

static void boot_with(unsigned int displays)
{
	while (displays--)
		shell(format("cd " TREE "; mkdir lcd%u; echo gpiolcd,hd44780 >lcd%u/compatible",
			     displays, displays));
}

static const char *doctor_on(const char *config)
{
	return format("printf '%s\\n' >" CONFIG "; lcdctl doctor --quick", config);
}

TEST_F(lcd, a_backpack_at_another_address_is_found_by_reading)
{
	struct display *lcd;

	ASSERT_TRUE(become_a_pi());
	boot_with(1);
	unload("i2c_dev");
	lcd = add_panel("i2c address=0x3f");
	EXPECT_SAYS(doctor_on("dtoverlay=gpiolcd-i2c,display_width=20,addr=0x27"), 1,
		    "sudo modprobe i2c-dev");

	load("i2c-dev", "");
	EXPECT_SAYS("lcdctl doctor --quick", 1, "at 0x27 on I2C bus 0 does not answer");
	EXPECT_SAYS("lcdctl doctor --quick", 1,
		    "dtoverlay=gpiolcd-i2c,addr=0x3f,display_width=20  (in place of " LINE(1));
	/* The port wakes with E high, and any write would have lowered it. */
	EXPECT_EQ(0, look(lcd)->counts.strobes);

	inject(lcd, "unplug");
	EXPECT_SAYS("lcdctl doctor --quick", 1, "Nothing else answers");
	excuse_breaches(lcd);
}

TEST_F(lcd, an_mcp23008_at_another_address_is_found_too)
{
	ASSERT_TRUE(become_a_pi());
	boot_with(1);
	load("i2c-dev", "");
	add_panel("mcp23008 address=0x24");
	EXPECT_SAYS(doctor_on("dtoverlay=gpiolcd-mcp23008,bl_off"), 1,
		    "dtoverlay=gpiolcd-mcp23008,addr=0x24,bl_off  (in place of " LINE(1));
}

TEST_F(lcd, a_change_that_waits_for_a_reboot_is_named)
{
	ASSERT_TRUE(become_a_pi());
	boot_with(1);
	attach("");
	EXPECT_SAYS(doctor_on("dtoverlay=gpiolcd,display_width=20"), 1,
		    LINE(1) " asks for 20x2, but /dev/lcd0 is running as 16x2\n         Reboot");
}

TEST_F(lcd, whoever_holds_a_line_is_named)
{
	int line;

	ASSERT_TRUE(become_a_pi());
	boot_with(1);
	line = hold_gpio(6, "my-script");
	EXPECT_SAYS(doctor_on("dtoverlay=gpiolcd"), 1, "'pin_d4=6' is held by 'my-script'");
	close(line);
}

TEST_F(lcd, the_advice_on_a_plain_file_brings_the_node_back)
{
	struct display *lcd;

	EXPECT_SAYS("echo x >/dev/lcd0; lcdctl doctor", 1, "/dev/lcd0 is a plain file");
	EXPECT_SAYS("lcdctl print x", 1, "sudo rm /dev/lcd0; sudo modprobe -r gpiolcd; sudo modp");

	lcd = add_panel("");
	ASSERT_EQ(0, unlink("/dev/lcd0"));
	EXPECT_SAYS("lcdctl doctor", 1, "sudo modprobe -r gpiolcd; sudo modprobe gpiolcd");
	unload("gpiolcd");
	load("gpiolcd", "");
	RUN("lcdctl print back");
	EXPECT_GLASS(lcd, "back");
}

TEST_HARNESS_MAIN
