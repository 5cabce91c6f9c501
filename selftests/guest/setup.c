// SPDX-License-Identifier: GPL-2.0
/* lcdctl setup, on every board, with a stand-in for the Pi's dtoverlay. */

#include <sys/mount.h>

#include "fixture.h"
#include "pi.h"

#define STOCK	"# comment\ndtparam=audio=on\n[pi4]\narm_boost=1\n"
#define HEADING	"# The display, from lcdctl setup\n"
#define LOW_DATA	"pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3"
#define RULE	"/etc/udev/rules.d/61-gpiolcd-setup.rules"

/* The command, with these answers to its questions. */
#define SETUP(words, answers)	"printf '%s\\n' " answers " | lcdctl setup " words
#define EXPECT_CONFIG(text)	EXPECT_STREQ(text, slurp(CONFIG))

static void write_config(const char *text)
{
	shell(format("printf '%s' >" CONFIG, text));
}

/* A Pi whose header bus is the simulator's, with a panel that has no display yet. */
static struct display *pi_with(const char *panel)
{
	if (!become_a_pi())
		return NULL;

	load("i2c-dev", "");
	write_config(STOCK);
	shell(format("cd " TREE "; mkdir aliases __symbols__\n"
		     "echo /bus | tee __symbols__/i2c_arm >aliases/i2c0\n"
		     "mkdir /boot/bin; cp /tests/dtoverlay /boot/bin; cd /boot/bin\n"
		     "ln -s dtoverlay dtparam; rm -f /tmp/loaded; : >/tmp/calls\n"
		     "echo %s >/tmp/panel", panel));
	setenv("PATH", "/bin:/boot/bin", true);
	return add_panel(format("%s driver=none", panel));
}

TEST_F(lcd, the_commonest_panel_takes_one_command)
{
	struct display *lcd = pi_with("backpack size=20x4 address=0x3f");

	RUN("echo remove 64 >" SIM_DIR "control");
	EXPECT_SAYS(SETUP("20x4", "y 1 1 1 1 1 y"), 0, "Try: echo Hello > /dev/lcd0");
	EXPECT_NE(NULL, strstr(slurp("/tmp/calls"), "dtparam i2c_arm=on\n"));
	EXPECT_GLASS(lcd, "Hello!|/dev/lcd0");
	EXPECT_CONFIG(STOCK HEADING "[all]\n"
		      "dtoverlay=gpiolcd-i2c,addr=0x3f,display_width=20,display_height=4\n");
	EXPECT_STREQ(STOCK, slurp(CONFIG ".before-lcdctl"));

	RUN("echo mine >/dev/lcd0; cp " CONFIG " /tmp/first");
	EXPECT_SAYS("lcdctl setup 20x4 --yes", 0, "is right already");
	RUN("cmp " CONFIG " /tmp/first");
	EXPECT_GLASS(lcd, "mine");

	RUN("lcdctl setup 16x2 --yes boot_text=Hi");
	EXPECT_CONFIG(STOCK HEADING "[all]\n"
		      "dtoverlay=gpiolcd-i2c,addr=0x3f,display_width=16,display_height=2,boot_text=Hi\n");
	EXPECT_SAYS("cat /sys/class/gpiolcd/lcd0/columns", 0, "16");

	RUN(SETUP("--remove", "y"));
	EXPECT_CONFIG(STOCK);
	EXPECT_FALSE(exists("/dev/lcd0"));
}

TEST_F_TIMEOUT(lcd, every_board_is_found_or_can_be_named, 300)
{
	static const char * const cases[][3] = {
		{ "backpack", "", "gpiolcd-i2c" },
		{ "backpack address=0x20 smbus=2", "", "gpiolcd-i2c,addr=0x20" },
		{ "mcp23008 address=0x21", "", "gpiolcd-mcp23008,addr=0x21" },
		{ "mcp23008 noisy", "", "gpiolcd-mcp23008" },
		{ "mcp23017", "", "gpiolcd-mcp23017" },
		{ "aip31068 light=sn3193", "", "gpiolcd-aip31068,light=sn3193" },
		{ "aip31068 light=sgm31323", "", "gpiolcd-aip31068,light=sgm31323" },
		{ "aip31068 light=dfrobot-rgb2", "", "gpiolcd-aip31068,light=dfrobot-rgb2" },
		{ "aip31068 rgb=0x62", "", "gpiolcd-aip31068,rgb=0x62" },
		{ "aip31068", "--board aip31068", "gpiolcd-aip31068" },
		{ "st7032", "--board st7032 contrast=40", "gpiolcd-st7032,contrast=40" },
		{ "", "--board pins pin_rs=4", "gpiolcd,pin_rs=4" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct display *lcd = pi_with(cases[i][0]);

		EXPECT_SAYS(format("lcdctl setup 16x2 --yes %s", cases[i][1]), 0, "is running");
		EXPECT_GLASS(lcd, "Hello!|/dev/lcd0") TH_LOG("%s", cases[i][0]);
		EXPECT_CONFIG(format(STOCK HEADING "[all]\ndtoverlay=%s\n", cases[i][2]));
		EXPECT_EQ(0, detach_all());
	}
}

TEST_F_TIMEOUT(lcd, the_answers_lead_to_the_right_line, 300)
{
	static const char * const cases[][4] = {
		{ "backpack rom=a02", "16x2", "y 1 2 1 1 1 1 1 2 1 1 1 1 2 y", "-i2c,rom=a02\n" },
		{ "backpack mjkdz", "16x2", "y 1 4 1 1 1 1 1 y",
		  "-i2c," LOW_DATA ",pin_rs=6,pin_rw=5,pin_en=4,pin_bl=7\n"
		  "dtparam=bl_invert\n" },
		{ "mcp23008 widehk", "16x2", "y 2 1 1 1 1 1 y",
		  "-mcp23008," LOW_DATA ",pin_rs=4,pin_rw=5,pin_en=7,pin_bl=6\n" },
		{ "backpack size=16x1 split", "16x1", "y 1 1 1 3 1 1 1 1 1 y",
		  "-i2c,display_height=1,split_row\n" },
		{ "aip31068 light=pca9633", "16x2", "y 1 n 1 1 1 y", "-aip31068,light=pca9633\n" },
		{ "st7032", "16x2", "2 y 2 1 1 y", "-st7032,contrast=38\n" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct display *lcd = pi_with(cases[i][0]);

		EXPECT_SAYS(format("printf '%%s\\n' %s | lcdctl setup %s", cases[i][2],
				   cases[i][1]),
			    0, "is running");
		EXPECT_EQ(0, strncmp(glass(lcd), "Hello!", 6)) TH_LOG("%s", glass(lcd));
		EXPECT_CONFIG(format(STOCK HEADING "[all]\ndtoverlay=gpiolcd%s", cases[i][3]));
		EXPECT_EQ(0, detach_all());
	}
}

TEST_F(lcd, it_writes_to_no_chip_without_consent)
{
	struct display *lcd = pi_with("backpack light=sn3193");

	EXPECT_SAYS("lcdctl setup 16x2 --yes", 1, "--board i2c      addr=0x27");
	EXPECT_SAYS(SETUP("16x2", "1 n"), 1, "nothing has changed");
	EXPECT_SAYS("lcdctl setup 16x2 --board i2c </dev/null", 1, "nothing has changed");
	EXPECT_SAYS("lcdctl setup 20x4 --board i2c --dry-run", 0,
		    "  + dtoverlay=gpiolcd-i2c,display_width=20,display_height=4\n");
	/* The port wakes with E high, and any write would have lowered it. */
	EXPECT_EQ(0, look(lcd)->counts.strobes);
	EXPECT_SAYS("grep -v -e -l /tmp/calls", 1, "");

	EXPECT_SAYS(SETUP("16x2 --board i2c", "y 1 4 1 4 1 4"), 1, "no pin map");
	EXPECT_FALSE(exists("/dev/lcd0"));
	EXPECT_CONFIG(STOCK);
}

TEST_F(lcd, a_wrong_address_is_told_from_wrong_wiring)
{
	pi_with("backpack address=0x3f");
	EXPECT_SAYS("lcdctl setup 16x2 --yes addr=0x27", 1, "give addr=0x3f");
	EXPECT_SAYS("lcdctl setup 16x2 --yes --board i2c addr=0x27", 1, "give addr=0x3f");
	EXPECT_CONFIG(STOCK);
}

TEST_F(lcd, a_trial_is_stopped_however_setup_ends)
{
	pi_with("backpack");
	EXPECT_SAYS(SETUP("16x2", "y 1 1 1 1 1 n"), 1, "has not changed");
	EXPECT_FALSE(exists("/dev/lcd0"));
	EXPECT_SAYS("(echo y; sleep 5; ls /dev/lcd0 >&2; killall -INT lcdctl; sleep 3) |\n"
		    "lcdctl setup 16x2", 1, "/dev/lcd0\n");
	EXPECT_FALSE(exists("/dev/lcd0"));
	EXPECT_CONFIG(STOCK);
}

TEST_F(lcd, the_doctor_names_a_display_that_nothing_keeps)
{
	pi_with("backpack");
	store("/sys/bus/i2c/devices/i2c-0/new_device", "gpiolcd-16x2 0x27");
	EXPECT_SAYS("lcdctl doctor --quick", 0, "/dev/lcd0 is running, but no line");
	write_config("dtoverlay=gpiolcd-i2c\n");
	EXPECT_SAYS("lcdctl doctor --quick | grep 'no line'", 1, "");
}

TEST_F(lcd, it_never_reads_a_grove_panel)
{
	struct display *lcd = pi_with("aip31068");

	EXPECT_SAYS("lcdctl setup 16x2 --yes", 1, "--board aip31068 addr=0x3e");
	EXPECT_SAYS("lcdctl setup 16x2 --yes --board i2c", 1, "does not answer");
	EXPECT_EQ(0, new_breaches(lcd));
}

TEST_F(lcd, pins_are_printed_and_refused_if_taken)
{
	int line;

	pi_with("");
	EXPECT_SAYS("lcdctl setup 16x2 --board pins --dry-run", 0,
		    "  pin  4 RS    GPIO 20 (header pin 38)\n  pin  5 R/W   ground");
	write_config("dtoverlay=hifiberry-dac\n");
	EXPECT_SAYS("lcdctl setup 16x2 --board pins --yes", 2,
		    "GPIO 20, for pin_rs, is taken: a sound card, by " LINE(1));
	write_config("");
	line = hold_gpio(6, "my-script");
	EXPECT_SAYS("lcdctl setup 16x2 --board pins --yes", 2, "is taken: 'my-script'");
	close(line);
	EXPECT_CONFIG("");
}

TEST_F(lcd, without_dtoverlay_it_uses_new_device_or_asks_for_a_reboot)
{
	struct display *lcd = pi_with("mcp23008 size=20x4");

	setenv("PATH", "/bin", true);
	RUN("lcdctl setup 20x4 --yes");
	EXPECT_GLASS(lcd, "Hello!|/dev/lcd0");

	/* Our driver leaves the chip so that it is known again. */
	RUN("lcdctl setup --remove --yes");
	EXPECT_FALSE(exists("/dev/lcd0"));
	EXPECT_SAYS("lcdctl setup 8x2 --yes", 0, "A reboot is needed");
	EXPECT_CONFIG(STOCK HEADING "[all]\ndtoverlay=gpiolcd-mcp23008,display_width=8\n");
}

TEST_F(lcd, another_machine_needs_a_bus_and_gets_a_udev_rule)
{
	struct display *lcd = pi_with("backpack rom=a02");

	RUN("rm " TREE "/model; mkdir -p /usr/share/gpiolcd/overlays");
	RUN("cp /tests/gpiolcd*.dtbo /usr/share/gpiolcd/overlays");
	EXPECT_SAYS("lcdctl setup 16x2 --yes", 2, "--bus");
	EXPECT_SAYS("lcdctl setup 16x2 --yes --bus 9", 2, "no I2C bus 9");
	EXPECT_SAYS("lcdctl setup 8x2 --yes --bus 0", 2, "needs a device tree");

	RUN("lcdctl setup 16x2 --yes --bus 0 rom=a02");
	EXPECT_GLASS(lcd, "Hello!|/dev/lcd0");
	EXPECT_STREQ("a02\n", slurp("/sys/class/gpiolcd/lcd0/rom"));
	EXPECT_SAYS("cat " RULE, 0, "KERNELS==\"gpiolcd-sim.64\", ATTR{name}==\"panel64\", ");
	EXPECT_SAYS("cat " RULE, 0, "ATTR{new_device}=\"gpiolcd-16x2 0x27\"\n");
	EXPECT_CONFIG(STOCK);

	RUN("lcdctl setup --remove --yes");
	EXPECT_FALSE(exists(RULE) || exists("/dev/lcd0"));
}

TEST_F(lcd, a_disk_that_cannot_be_written_is_named_before_anything_starts)
{
	struct display *lcd = pi_with("backpack");

	ASSERT_EQ(0, mount(NULL, "/boot", NULL, MS_REMOUNT | MS_RDONLY, NULL));
	EXPECT_SAYS("lcdctl setup 16x2 --yes", 1, "Read-only file system");
	EXPECT_EQ(0, look(lcd)->counts.strobes);

	ASSERT_EQ(0, mount(NULL, "/boot", NULL, MS_REMOUNT, "size=256k"));
	shell("cat /dev/zero >/boot/full");
	EXPECT_SAYS("lcdctl setup 16x2 --yes", 1, "No space left");
	EXPECT_SAYS("ls /boot/firmware | xargs; rm /boot/full", 0, "config.txt overlays\n");
	EXPECT_CONFIG(STOCK);
}

TEST_F(lcd, a_named_board_is_believed_where_its_chip_reads_like_another)
{
	struct display *lcd = pi_with("mcp23008 address=0x22");

	RUN("i2cset -y 0 0x22 0x05 0x20");
	EXPECT_SAYS("lcdctl setup 16x2 --dry-run", 0, "a PCF8574 backpack at 0x22");
	EXPECT_SAYS("lcdctl setup 16x2 --yes --board mcp23008", 0, "mcp23008,addr=0x22");
	EXPECT_GLASS(lcd, "Hello!|/dev/lcd0");
}

TEST_F(lcd, a_line_with_the_wrong_address_is_put_right)
{
	struct display *lcd = pi_with("backpack address=0x3f");

	setenv("PATH", "/bin", true);
	write_config("dtoverlay=gpiolcd-i2c\n");
	store("/sys/bus/i2c/devices/i2c-0/new_device", "gpiolcd-16x2 0x27");
	EXPECT_SAYS("lcdctl setup 16x2 --yes", 0, "keeps /dev/lcd0 until the next boot");
	EXPECT_GLASS(lcd, "Hello!|/dev/lcd1");
	EXPECT_CONFIG("dtoverlay=gpiolcd-i2c,addr=0x3f\n");
}

TEST_HARNESS_MAIN
