// SPDX-License-Identifier: GPL-2.0
/* lcdctl setup, on every board. Only the Pi's dtparam is a stand-in. */

#include <sys/mount.h>

#include "described.h"
#include "fixture.h"
#include "pi.h"

#define STOCK	"# comment\ndtparam=audio=on\n[pi4]\narm_boost=1\n"
#define HEADING	"# The display, from lcdctl setup\n"
#define LOW_DATA	"pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3"
#define OWN	"/etc/gpiolcd.conf"
#define BUS	"i2c-path=gpiolcd-sim.64/panel64"
#define PINS	"pin_rs=8,pin_rw=9,pin_en=10,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7"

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
	load_configfs();
	shell("mkdir -p /etc; rm -f " OWN "*");
	if (!become_a_pi())
		return NULL;

	load("i2c-dev", "");
	write_config(STOCK);
	shell(format("cd " TREE "; mkdir aliases __symbols__\n"
		     "echo /bus | tee __symbols__/i2c_arm >aliases/i2c0\n"
		     "mkdir /boot/bin; cp /tests/dtparam /boot/bin; : >/tmp/calls\n"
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
		{ "header", "--board pins " PINS, "gpiolcd," PINS },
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
		/* The pin maps that were tried in vain have sent their signals down wrong wires. */
		if (strstr(cases[i][3], "pin_"))
			excuse_breaches(lcd);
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
	EXPECT_STREQ("", slurp("/tmp/calls"));

	EXPECT_SAYS(SETUP("16x2 --board i2c", "y 1 4 1 4 1 4"), 1, "no pin map");
	excuse_breaches(lcd);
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

TEST_F(lcd, an_mcp_is_known_again_after_our_driver_has_had_it)
{
	static const char * const chips[] = { "mcp23008", "mcp23017" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(chips); i++) {
		struct display *lcd = pi_with(chips[i]);

		RUN("lcdctl setup 16x2 --yes");
		EXPECT_GLASS(lcd, "Hello!|/dev/lcd0");
		RUN("lcdctl setup --remove --yes");
		EXPECT_FALSE(exists("/dev/lcd0"));
		EXPECT_SAYS("lcdctl setup 8x2 --yes", 0, "is running");
		EXPECT_CONFIG(format(STOCK HEADING "[all]\ndtoverlay=gpiolcd-%s,display_width=8\n",
				     chips[i]));
		EXPECT_EQ(0, detach_all());
	}
}

TEST_F(lcd, only_a_pwm_needs_a_reboot)
{
	pi_with("header");
	write_config("dtoverlay=pwm,pin=18,func=2\n");
	EXPECT_SAYS("lcdctl setup 16x2 --yes --board pins pwm=0 " PINS, 0, "A reboot is needed");
	EXPECT_FALSE(exists("/dev/lcd0"));
}

TEST_F(lcd, the_light_of_any_board_works_at_once_and_is_saved)
{
	struct display *grove = pi_with("aip31068 rgb=0x62"), *header;

	RUN("lcdctl setup 16x2 --yes");
	EXPECT_EQ(0xffffff, look(grove)->color);
	EXPECT_EQ(0, detach_all());

	pi_with("st7032");
	header = add_panel("header driver=none");
	EXPECT_SAYS("lcdctl setup 16x2 --yes --board st7032 pin_bl=12", 0, "st7032,pin_bl=12\n");
	EXPECT_EQ(255, look(header)->backlight);
}

TEST_F(lcd, a_second_run_touches_no_other_display_and_no_open_bus)
{
	struct display *lcd = pi_with("backpack size=40x4 chips=2 wires=rs,en2,en,bl,d4,d5,d6,d7");
	struct display *other = add_panel("mcp23008 driver=none");
	int bus = must_open("/dev/i2c-0", O_RDWR);

	RUN("lcdctl setup 40x4 --yes");
	EXPECT_SAYS("lcdctl setup 16x2 --yes --bus 1; echo mine >/dev/lcd1", 0, "id=1\n");
	RUN("lcdctl setup 40x4 --yes boot_text=Hi; lcdctl print --row 3 low");
	EXPECT_GLASS(lcd, "Hi|||low");
	EXPECT_GLASS(other, "mine");
	EXPECT_SAYS("lcdctl setup 16x2 --yes --bus 1 id=0", 1, "has that id");
	close(bus);
}

TEST_F(lcd, a_trial_that_is_not_kept_gives_way_to_what_ran_before)
{
	pi_with("backpack");
	RUN("lcdctl setup 16x2 --yes");
	EXPECT_SAYS(SETUP("8x2", "y"), 1, "no answer");
	EXPECT_STREQ("16\n", slurp("/sys/class/gpiolcd/lcd0/columns"));
}

TEST_F(lcd, another_machine_needs_a_bus_and_keeps_its_displays_in_a_file)
{
	struct display *lcd = pi_with("backpack size=16x4 rom=a02");

	RUN("rm " TREE "/model");
	EXPECT_SAYS("lcdctl setup 16x2 --yes", 2, "--bus");
	EXPECT_SAYS("lcdctl setup 16x2 --yes --bus 9", 2, "no I2C bus 9");

	RUN("lcdctl setup 16x2 --yes --bus 0 rom=a02");
	RUN("lcdctl setup 16x4 --yes");
	EXPECT_GLASS(lcd, "Hello!|/dev/lcd0");
	EXPECT_STREQ("a02\n", slurp("/sys/class/gpiolcd/lcd0/rom"));
	EXPECT_STREQ(HEADING "dtoverlay=gpiolcd-i2c," BUS ",rom=a02,id=0,display_height=4\n",
		     slurp(OWN));
	EXPECT_CONFIG(STOCK);
	EXPECT_SAYS("lcdctl doctor --quick | grep 'no line'", 1, "");

	/* Nothing answers there, so the trial fails. The first display is not its business. */
	EXPECT_SAYS("lcdctl setup 16x2 --yes --bus 0 --board st7032", 1, "no answer");
	EXPECT_SAYS("ls /dev/lcd* " DESCRIBED " | xargs", 0, "/dev/lcd0 " DESCRIBED ": lcdctl-0\n");

	RUN("lcdctl setup --remove --yes");
	EXPECT_FALSE(exists(OWN) || exists("/dev/lcd0"));
}

TEST_F(lcd, another_machine_needs_the_chip_and_every_pin)
{
	struct display *lcd = pi_with("");

	RUN("rm " TREE "/model");
	EXPECT_SAYS("lcdctl setup 16x2 --yes --board pins", 2, "(panel64)");
	EXPECT_SAYS("lcdctl setup 16x2 --yes --chip nothing", 2, "no GPIO chip 'nothing'");
	EXPECT_SAYS("lcdctl setup 16x2 --yes --chip panel64 pin_rs=8", 2, "lacks pin_en");
	EXPECT_SAYS("lcdctl setup 16x2 --yes --chip panel64 " PINS ",pin_bl=99", 1,
		    "cannot get line 0 of backlight-gpios");
	RUN("lcdctl setup 16x2 --yes --chip panel64 " PINS);
	EXPECT_GLASS(lcd, "Hello!|/dev/lcd0");
	EXPECT_STREQ(HEADING "dtoverlay=gpiolcd," PINS ",id=0,gpio-chip=panel64\n", slurp(OWN));
}

TEST_F(lcd, start_names_a_bad_line_and_starts_the_others)
{
	struct display *lcd = pi_with("backpack");

	RUN("printf 'dtoverlay=gpiolcd-%s\\n' i2c,id=1 lcd,id=2 i2c,id=3,i2c-path=gone >" OWN);
	RUN("echo dtoverlay=gpiolcd-i2c,id=4,boot_text=Four," BUS " >>" OWN);
	EXPECT_SAYS("lcdctl start", 1, "line 1 of " OWN " lacks i2c-path");
	EXPECT_SAYS("lcdctl start", 1, "gpiolcd-lcd is no board");
	EXPECT_SAYS("lcdctl start", 1, "/dev/lcd3 waits for the I2C bus 'gone'");
	open_node(lcd, "lcd4");
	EXPECT_GLASS(lcd, "Four");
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
