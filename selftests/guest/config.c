// SPDX-License-Identifier: GPL-2.0
/* lcdctl doctor, with the slips that people make in config.txt. */

#include <sched.h>
#include <sys/mount.h>

#include "fixture.h"

#define CONFIG	"/boot/firmware/config.txt"
#define TREE	"/sys/firmware/devicetree/base"
#define LINE(n)	"line " #n " of " CONFIG

/* A boot partition and the tree of a Pi 5, which only this test sees. */
static bool become_a_pi(void)
{
	shell("mkdir -p /boot");
	return !unshare(CLONE_NEWNS) && !mount("none", "/boot", "tmpfs", 0, NULL) &&
	       !mount("none", TREE, "tmpfs", 0, NULL) &&
	       !shell("mkdir -p /boot/firmware/overlays " TREE "/__overrides__") &&
	       !shell("cp /tests/gpiolcd*.dtbo /boot/firmware/overlays") &&
	       !shell("touch " TREE "/__overrides__/audio") &&
	       !shell("printf 'Raspberry Pi 5 Model B Rev 1.0\\0' >" TREE "/model");
}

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

TEST_F(lcd, a_wrong_line_or_word_is_named)
{
	static const char * const cases[][3] = {
		{ "dtoverlay=gpiolcd,display_width=20\n[all]\ndtoverlay=gpiolcd",
		  LINE(3) " loads gpiolcd again, and overwrites " LINE(1), "Take one out" },
		{ "dtoverlay=gpiolcd\ndtoverlay=gpiolcd-i2c",
		  LINE(1) " loads gpiolcd, and " LINE(2) " loads gpiolcd-i2c", "has no panel" },
		{ "dtoverlay=gpiolcd,id=1\ndtoverlay=gpiolcd-i2c,id=1", "both have id=1", "" },
		{ "dtoverlay=gpiolcd-i2c,id=0\ndtoverlay=gpiolcd-i2c,addr=39,id=1",
		  "loads gpiolcd-i2c again", "" },
		{ "dtoverlay=gpiolcd", "has not booted with it", "Reboot." },
		{ "[pi4]\ndtoverlay=gpiolcd",
		  LINE(2) " is under [pi4], and this Raspberry Pi 5 Model B", "Put [all]" },
		{ "[none]\n[pi5]\ndtoverlay=gpiolcd", "is under [none]", "" },
		{ "dtoverlay=gpiolcd\ndtparam=boot_text=%081d", LINE(2) " is over 98",
		  "dtparam=" },
		{ "dtoverlay=gpio-lcd", LINE(1) ": there is no overlay 'gpio-lcd'",
		  "Write gpiolcd." },
		{ "dtoverlay=gpiolcd_i2c", "no overlay 'gpiolcd_i2c'", "Write gpiolcd-i2c." },
		{ "dtoverlay=gpiolcd-i2c,addr=27", "'addr=27' is read as 0x1b",
		  "Write addr=0x27." },
		{ "dtoverlay=gpiolcd-i2c:addr=3f", "'addr=3f' is not read", "Write addr=0x3f." },
		{ "dtoverlay=gpiolcd\ndtparam=pin_rs=GPIO17", LINE(2) ": 'pin_rs=GPIO17'",
		  "Write pin_rs=17." },
		{ "dtoverlay=gpiolcd,pin_rs=017", "is read as 15", "Write pin_rs=17." },
		{ "dtoverlay=gpiolcd,pin_rs=08", "is not read as a number", "Write pin_rs=8." },
		{ "dtoverlay=gpiolcd,pin_rs=", "is not read as a number", "" },
		{ "dtoverlay=gpiolcd,pin_rs", "has no number", "" },
		{ "dtoverlay=gpiolcd-i2c,pin_rs=17", "is out of range", "from 0 to 7" },
		{ "dtoverlay=gpiolcd,display_widht=20", "'display_widht=20' is no parameter",
		  "Write display_width." },
		{ "dtoverlay=gpiolcd,height=4", "is no parameter", "Write display_height." },
		{ "dtoverlay=gpiolcd,audio=on", "is no parameter", "Take it out" },
		{ "dtoverlay=gpiolcd,rom=A00", "is not known", "a00 a02 cyrillic" },
		{ "dtoverlay=gpiolcd,charlcd=ok", "is neither on nor off", "" },
		{ "dtoverlay=gpiolcd-i2c,i2c-path=i2c_arm", "is refused", "the default" },
		{ "dtoverlay=gpiolcd,pwm=0", "no overlay switches the PWM on", "dtoverlay=pwm," },
		{ "dtoverlay=gpiolcd-aip31068,rgb=62", "is read as 0x3e", "Write rgb=0x62." },
		{ "dtoverlay=gpiolcd-aip31068,contrast=3", "is no parameter", "" },
		{ "dtoverlay=gpiolcd-st7032,contrast=64", "is out of range", "from 0 to 63" },
		{ "dtoverlay=gpiolcd-st7023", "no overlay", "Write gpiolcd-st7032." },
		{ "dtoverlay=gpiolcd-st7032,id=0\ndtoverlay=gpiolcd-aip31068,id=1",
		  "loads gpiolcd-aip31068, and overwrites", "" },
		{ "dtoverlay=gpiolcd-mcp23017\ndtoverlay=gpiolcd-mcp23017,addr=0x21", "again",
		  "its own id" },
		{ "dtoverlay=gpiolcd,shutdown_text", "has no text", "shutdown_text= for none" },
		{ "#dtoverlay=gpiolcd", "no overlay is loaded", "Add dtoverlay=gpiolcd" },
	};
	unsigned int i;

	ASSERT_TRUE(become_a_pi());
	unload("gpiolcd_sim");
	load("gpiolcd", "");
	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		EXPECT_SAYS(doctor_on(cases[i][0]), 1, cases[i][1]);
		EXPECT_NE(NULL, strstr(shell_output(), cases[i][2])) TH_LOG("%s", shell_output());
		EXPECT_EQ(NULL, strstr(strstr(shell_output(), "PROBLEM") + 1, "PROBLEM"))
			TH_LOG("%s", shell_output());
	}
}

TEST_F(lcd, right_lines_raise_no_alarm)
{
	static const char * const configs[] = {
		"\\357\\273\\277dtoverlay=gpiolcd,pin_rs=0x11,bl_invert,busy_flag=off\r",
		"dtoverlay=gpiolcd # the panel\ndtparam=audio=on,boot_text=Hello there",
		"dtoverlay=gpiolcd\ndtparam=boot_text=%080d",
		"dtoverlay=gpiolcd\ndtoverlay=\ndtparam=spi=on",
		"dtoverlay=gpiolcd\ndtoverlay=w1-gpio\ndtparam=gpiopin=4",
		"[pi4]\ndtoverlay=gpiolcd,pin_rs=4\ndtparam=oops\n[pi5]\ndtoverlay=gpiolcd",
		"dtoverlay=gpiolcd,pwm=0\ndtoverlay=pwm,pin=12,func=4",
		"dtoverlay=gpiolcd,id=0\ndtoverlay=gpiolcd-i2c,addr=63",
		"dtoverlay=gpiolcd-i2c,id=0\ndtoverlay=gpiolcd-i2c,id=1,i2c-path=i2c0",
		"dtoverlay=gpiolcd-mcp23017,id=0,clone\ndtoverlay=gpiolcd-st7032,id=1,supply_5v",
		"dtoverlay=gpiolcd-aip31068,rgb=0x60,shutdown_text=,bl_timeout_ms=5000",
		"include config.txt",
	};
	unsigned int i;

	ASSERT_TRUE(become_a_pi());
	boot_with(2);
	attach("");
	for (i = 0; i < ARRAY_SIZE(configs); i++)
		EXPECT_SAYS(doctor_on(configs[i]), 0, "the device tree has a gpiolcd display");
}

TEST_F(lcd, includes_prefixes_and_the_overlay_directory_are_read)
{
	ASSERT_TRUE(become_a_pi());
	shell("printf '\\ndtoverlay=gpiolcd,ID=1\\n' >/boot/firmware/user.txt");
	EXPECT_SAYS(doctor_on("include user.txt"), 1, "line 2 of /boot/firmware/user.txt: 'ID=1'");

	shell("mkdir -p /boot/firmware/current/overlays");
	EXPECT_SAYS(doctor_on("os_prefix=current/\ndtoverlay=gpiolcd"), 1,
		    "needs /boot/firmware/current/overlays/gpiolcd.dtbo, which is missing");
	shell("head -c 900 /tests/gpiolcd.dtbo >/boot/firmware/overlays/gpiolcd.dtbo");
	EXPECT_SAYS(doctor_on("dtoverlay=gpiolcd"), 1, "missing or damaged");

	shell("echo dtoverlay=gpiolcd >/boot/config.txt");
	EXPECT_SAYS(doctor_on("[all]"), 1, "Move it to " CONFIG);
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

TEST_F(lcd, a_plain_file_in_place_of_the_node_is_named)
{
	EXPECT_SAYS("echo x >/dev/lcd0; lcdctl doctor", 1, "/dev/lcd0 is a plain file");
	EXPECT_SAYS("lcdctl print x", 1, "sudo rm /dev/lcd0");
	ASSERT_EQ(0, unlink("/dev/lcd0"));
}

TEST_HARNESS_MAIN
