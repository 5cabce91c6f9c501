// SPDX-License-Identifier: GPL-2.0
/* lcdctl doctor, with the slips that people make in config.txt. */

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
		{ "dtoverlay=gpiolcd\ndisplay_width=20",
		  LINE(2) ": 'display_width=20' means nothing",
		  "end of " LINE(1) },
		{ "dtparam=display_width=20\ndtoverlay=gpiolcd",
		  LINE(1) ": 'display_width=20' has no",
		  "end of " LINE(2) },
		{ "dtoverlay=gpiolcd\ndtoverlay=w1-gpio\ndtparam=display_width=20",
		  LINE(3) ": 'display_width=20' goes to the overlay above it, w1-gpio", "" },
		{ "dtoverlay=gpiolcd,cols=20,rows=4", "'cols=20'",
		  "Write display_width=20,display_height=4." },
		{ "dtoverlay=gpiolcd,size=20x4", "'size",
		  "Write display_width=20,display_height=4." },
		{ "dtoverlay=gpiolcd,columns=20", "'columns=20'", "Write display_width=20." },
		{ "dtoverlay=gpiolcd,addr=0x27", "'addr=0x27'", "load gpiolcd-i2c" },
		{ "dtoverlay=gpiolcd-i2c, addr=0x3f", "' addr=0x3f'", "Take out the space" },
		{ "dtoverlay=gpiolcd.dtbo", "no overlay 'gpiolcd.dtbo'", "from the dot on" },
		{ "dtoverlay=gpiolcd-pcf8574", "no overlay 'gpiolcd-pcf8574'",
		  "i2c (for a PCF8574)" },
		{ "dtoverlay=gpiolcd-i2c addr=0x3f", "'gpiolcd-i2c addr=0x3f'", "write a comma" },
		{ "dtoverlay = gpiolcd", "does not read 'dtoverlay = gpiolcd'", "no spaces" },
		{ "DTOVERLAY=gpiolcd", "does not read 'DTOVERLAY=gpiolcd'", "lower case" },
		{ "[all] dtoverlay=gpiolcd", "'[all] dtoverlay=gpiolcd'", "only the filter" },
		{ "dtoverlay=gpiolcd-i2c # my lcd", "'gpiolcd-i2c # my lcd'", "Move the comment" },
		{ "dtoverlay=gpiolcd,rom=a02 # mine", "has a comment", "Move the comment" },
		{ "dtoverlay=gpiolcd,pin_rs=38", "'pin_rs=38'", "Write pin_rs=20." },
		{ "dtoverlay=gpiolcd,pin_rs=39", "'pin_rs=39'", "from 0 to 27" },
		{ "dtoverlay=gpiolcd,pin_rs=26", "pin_rs and pin_d7 are both 26", "" },
		{ "dtoverlay=gpiolcd-i2c,pin_rs=4", "pin_rs and pin_d4 are both 4", "" },
		{ "dtoverlay=gpiolcd,display_height=3", "16x3",
		  "display_height must be 1, 2 or 4" },
		{ "dtoverlay=gpiolcd,display_width=40,display_height=4", "40x4", "pin_en2" },
		{ "dtoverlay=gpiolcd-i2c,addr=0x4e", "'addr=0x4e'", "Write addr=0x27." },
		{ "dtoverlay=gpiolcd,busy_flag", "needs R/W", "pin_rw" },
		{ "dtoverlay=gpiolcd,bl_timeout_ms=5000", "needs a backlight", "" },
		{ "dtoverlay=gpiolcd-aip31068,light=sn3193,rgb=0x60", "both name", "" },
		{ "dtoverlay=gpiolcd-st7032,glyphs=7", "is not known", "6 8" },
		{ "dtparam=spi=on\ndtoverlay=gpiolcd,pin_rs=9",
		  LINE(2) ": 'pin_rs=9' is also used for SPI, by " LINE(1), "" },
		{ "dtparam=i2c_arm=on\ndtoverlay=gpiolcd,pin_en=3", "for I2C, by " LINE(1), "" },
		{ "enable_uart=1\ndtoverlay=gpiolcd,pin_d4=14", "for the UART, by " LINE(1), "" },
		{ "dtoverlay=gpiolcd\ndtoverlay=w1-gpio,gpiopin=6", "for 1-Wire, by " LINE(2), "" },
		{ "dtoverlay=gpiolcd\ndtoverlay=hifiberry-dac", "a sound card, by " LINE(2), "" },
		{ "dtoverlay=hd44780-lcd\ndtoverlay=gpiolcd", "of hd44780-lcd, by " LINE(1), "" },
		{ "dtoverlay=hd44780-i2c-lcd\ndtoverlay=gpiolcd-i2c", "the same backpack", "" },
		{ "dtoverlay=gpiolcd,id=0\ndtoverlay=gpiolcd,id=1", "of gpiolcd, by " LINE(1), "" },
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
		"# the panel\ndtoverlay=gpiolcd\ndtparam=audio=on,boot_text=Hello there",
		"dtoverlay=gpiolcd\ndtparam=boot_text=%080d",
		"dtoverlay=gpiolcd\ndtoverlay=\ndtparam=spi=on",
		"dtoverlay=gpiolcd\ndtoverlay=w1-gpio\ndtparam=gpiopin=4",
		"[pi4]\ndtoverlay=gpiolcd,pin_rs=4\ndtparam=oops\n[pi5]\ndtoverlay=gpiolcd",
		"dtoverlay=gpiolcd,pwm=0\ndtoverlay=pwm,pin=12,func=4",
		"dtoverlay=gpiolcd,id=0\ndtoverlay=gpiolcd-i2c,addr=63",
		"dtoverlay=gpiolcd-i2c,id=0\ndtoverlay=gpiolcd-i2c,id=1,i2c-path=i2c0",
		"dtoverlay=gpiolcd-mcp23017,id=0,clone\ndtoverlay=gpiolcd-st7032,id=1,supply_5v",
		"dtoverlay=gpiolcd-aip31068,rgb=0x60,shutdown_text=,bl_timeout_ms=5000",
		"dtoverlay=gpiolcd\ndtparam=boot_text=Room #5\ninclude gpiolcd.txt",
		"dtoverlay=i2c-rtc\ndtparam=addr=0x68\ndtoverlay=gpiolcd-i2c\ndtparam=i2c_arm=on",
		"dtoverlay=gpiolcd,pin_rs=9\ndtparam=spi=on\ndtparam=spi=off",
		"dtoverlay=gpiolcd-mcp23008,id=0\ndtoverlay=gpiolcd-mcp23008,addr=0x21,id=1",
		"dtoverlay=gpiolcd\nkernel=kernel8-gpiolcd.img\ncmdline=gpiolcd.txt",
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

TEST_F(lcd, a_change_that_waits_for_a_reboot_is_named)
{
	ASSERT_TRUE(become_a_pi());
	boot_with(1);
	attach("");
	EXPECT_SAYS(doctor_on("dtoverlay=gpiolcd,display_width=20"), 1,
		    LINE(1) " asks for 20x2, but /dev/lcd0 is running as 16x2\n         Reboot");
}

TEST_F(lcd, an_older_pi_shares_its_pwm_and_has_i2c0_off)
{
	ASSERT_TRUE(become_a_pi());
	boot_with(1);
	attach("");
	RUN("printf 'Raspberry Pi 4 Model B Rev 1.4\\0' >" TREE "/model");
	EXPECT_SAYS(doctor_on("dtparam=audio=on\ndtoverlay=pwm,pin=12\ndtoverlay=gpiolcd,pwm=0"), 1,
		    LINE(3) ": 'pwm=0' shares the PWM with the audio, by " LINE(1));
	EXPECT_SAYS(doctor_on("dtoverlay=gpiolcd-i2c,i2c-path=i2c0"), 1, "dtparam=i2c_vc=on");
	EXPECT_SAYS(doctor_on("dtparam=i2c_vc=on\ndtoverlay=gpiolcd-i2c,i2c-path=i2c0"), 0, "");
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
