// SPDX-License-Identifier: GPL-2.0
/* Displays that are described to the running kernel, through configfs. */

#include <sys/stat.h>

#include "described.h"
#include "fixture.h"

static struct display *bare(const char *words)
{
	struct display *lcd = add_panel(format("%s driver=none", words));

	load_configfs();
	return lcd;
}

TEST_F(lcd, every_board_can_be_described)
{
	static const struct {
		const char *words, *compatible;
		unsigned int address;
		const char *more;
	} cases[] = {
		{ "backpack size=40x2", "pcf8574", 0x27, "display-width-chars=40" },
		{ "backpack mjkdz address=0x20", "pcf8574", 0x20,
		  "gpiolcd,data-pins=0 1 2 3\ngpiolcd,rs-pin=6\ngpiolcd,rw-pin=5\n"
		  "gpiolcd,enable-pin=4\ngpiolcd,backlight-pin=7\ngpiolcd,backlight-active-low" },
		{ "mcp23008", "mcp23008", 0x20, "" },
		{ "mcp23017", "mcp23017", 0x20, "gpiolcd,plate-clone" },
		{ "aip31068 light=sn3193", "aip31068", 0x3e, "gpiolcd,light=sn3193" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct display *lcd = bare(cases[i].words);
		const char *place = on_bus_of(lcd, cases[i].compatible, cases[i].address);

		ASSERT_EQ(0, describe("one", format("%s%s\ngpiolcd,id=5\ngpiolcd,boot-text=1 = 1\n",
						    place, cases[i].more)));
		open_node(lcd, "lcd5");
		EXPECT_GLASS(lcd, "1 = 1") TH_LOG("%s", cases[i].words);
		EXPECT_EQ(255, lcd->state.backlight) TH_LOG("%s", cases[i].words);
		EXPECT_EQ(0, detach_all());
	}
}

TEST_F(lcd, gpio_lines_are_found_by_the_label_of_their_chip)
{
	struct display *lcd = bare("size=40x4 chips=2 bus=8"), *aqm = bare("st7032");
	struct display *light = bare("");

	ASSERT_EQ(0, describe("big", "compatible=gpiolcd,hd44780\ngpio-chip=panel64\n"
			      "data-gpios=0 1 2 3 4 5 6 7\nrs-gpios=8\nrw-gpios=9\n"
			      "enable-gpios=10 11\ngpiolcd,busy-flag\n"
			      "display-width-chars=40\ndisplay-height-chars=4\n"));
	open_node(lcd, "lcd0");
	put(lcd, "a\nb\nc\nd");
	EXPECT_GLASS(lcd, "a|b|c|d");
	EXPECT_STREQ("gpiolcd.1000\n", slurp(DESCRIBED "big/dev_name"));
	EXPECT_SAYS("xargs </sys/class/gpiolcd/lcd0/uevent", 0,
		    "GPIOLCD_BOARD=pins GPIOLCD_GPIO_CHIP=panel64 GPIOLCD_PIN_D0=0 ");
	EXPECT_SAYS("cat /sys/class/gpiolcd/lcd0/uevent", 0, "PIN_EN=10\nGPIOLCD_PIN_EN2=11\n");

	ASSERT_EQ(0, describe("aqm", format("%sgpio-chip=panel66\nbacklight-gpios=12\n"
					    "gpiolcd,backlight-active-low\ngpiolcd,backlight-off\n",
					    on_bus_of(aqm, "st7032", 0x3e))));
	open_node(aqm, "lcd1");
	EXPECT_EQ(255, look(light)->backlight);
	EXPECT_EQ(0, call_with(aqm->fd, GPIOLCD_SET_BACKLIGHT, 255));
	EXPECT_EQ(0, look(light)->backlight);
}

TEST_F(lcd, a_bad_description_is_refused_with_its_cause_and_leaves_nothing)
{
	static const struct {
		bool on_bus;
		const char *text;
		int error;
		const char *cause;
	} cases[] = {
		{ false, "\n", EINVAL, "compatible must be one of" },
		{ false, "compatible=hit,hd44780", EINVAL, "compatible must be one of" },
		{ false, "compatible=gpiolcd,st7032\nreg=0x3e", EINVAL, "needs i2c-bus and reg" },
		{ false, "compatible=gpiolcd,st7032\nreg=0x3e\ni2c-bus=99", ENODEV, "no I2C bus" },
		{ false, "compatible=gpiolcd,st7032\nreg=0x80\ni2c-bus=0", EINVAL, "0x08 to 0x77" },
		{ false, "compatible=gpiolcd,hd44780\nrs-gpios=1", EINVAL, "needs gpio-chip" },
		{ false, "compatible=gpiolcd,hd44780\ngpio-chip=nowhere\nenable-gpios=1", ENXIO,
		  "no GPIO chip 'nowhere'" },
		{ true, "colour=red", EINVAL, "colour is no property" },
		{ true, "reg=0x26", EINVAL, "reg is given twice" },
		{ true, "gpiolcd,charlcd=0", EINVAL, "takes no value" },
		{ true, "gpiolcd,rom", EINVAL, "needs a value" },
		{ true, "gpiolcd,id=one", EINVAL, "gpiolcd,id must be" },
		{ true, "gpiolcd,data-pins=1 2 3 4 5 6 7 8 9", EINVAL, "up to eight numbers" },
		{ true, "gpiolcd,refresh-ms=50", ENXIO, "must be 0, or 100 to 3600000" },
		{ true, "gpiolcd,rs-pin=2", ENXIO, "that pin is taken" },
	};
	struct display *lcd = bare("backpack");
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		const char *place = "";

		if (cases[i].on_bus)
			place = on_bus_of(lcd, "pcf8574", 0x27);

		log_mark();
		EXPECT_EQ(cases[i].error, describe("bad", format("%s%s", place, cases[i].text)));
		EXPECT_EQ(1, log_count(cases[i].cause)) TH_LOG("%s", cases[i].text);
		EXPECT_STREQ("0\n", slurp(DESCRIBED "bad/live"));
		EXPECT_SAYS("cd /sys/bus; ls -d i2c/*/*-00* platform/*/gpiolcd.* | wc -l",
			    0, "\n0\n");
	}

	EXPECT_EQ(0, describe("good", on_bus_of(lcd, "pcf8574", 0x27)));
	EXPECT_EQ(EBUSY, describe("twin", on_bus_of(lcd, "pcf8574", 0x27)));
	EXPECT_EQ(EBUSY, try_store(DESCRIBED "good/properties", "other"));
	open_node(lcd, "lcd0");
}

TEST_F(lcd, only_root_can_describe_a_display)
{
	struct display *lcd = bare("");
	int pid;

	ASSERT_EQ(0, describe("mine", on_pins_of(lcd)));
	RUN("chmod 666 " DESCRIBED "mine/live");
	pid = fork();
	if (!pid)
		_exit(setuid(1000) || !mkdir(DESCRIBED "yours", 0755) || !rmdir(DESCRIBED "mine") ||
		      try_store(DESCRIBED "mine/live", "0") != EPERM);
	EXPECT_EQ(0, reap(pid));
	open_node(lcd, "lcd0");
}

static void take_away(struct display *lcd, char what)
{
	if (what == 'b')
		store(SIM_DIR "control", format("remove %u", lcd->id));
	else if (what == 'd')
		shell("rmdir " DESCRIBED "one");
	else if (what == 'c')
		close(lcd->fd);
	else
		try_unload("gpiolcd");
}

/* The bus or chip, the description, the open file, and the driver's module if it will go. */
TEST_F_TIMEOUT(lcd, its_parts_can_go_in_any_order, 600)
{
	static const char * const orders[] = { "bdcm", "dbcm", "bcmd", "cmbd", "cmdb", "mdcb" };
	unsigned int i, step;

	for (i = 0; i < 2 * ARRAY_SIZE(orders); i++) {
		struct display *lcd = bare(i % 2 ? "mcp23017" : "");
		const char *order = orders[i / 2];

		ASSERT_EQ(0, describe("one", i % 2 ? on_bus_of(lcd, "mcp23017", 0x20) :
						     on_pins_of(lcd)));
		open_node(lcd, "lcd0");
		EXPECT_FALSE(try_unload("gpiolcd_configfs"));
		for (step = 0; order[step]; step++) {
			take_away(lcd, order[step]);
			if (order[step] == 'c')
				lcd->fd = -1;
			else if (order[step] != 'm' && lcd->fd >= 0)
				EXPECT_EQ(ENODEV, call(lcd->fd, GPIOLCD_CLEAR, NULL));
		}
		EXPECT_FALSE(exists("/dev/lcd0")) TH_LOG("%s", order);
		detach_all();
	}
	EXPECT_TRUE(try_unload("gpiolcd_configfs"));
}

TEST_F(lcd, it_can_be_started_again_when_its_bus_is_back)
{
	struct display *lcd = bare("backpack");

	ASSERT_EQ(0, describe("usb", on_bus_of(lcd, "pcf8574", 0x27)));
	store(SIM_DIR "control", "remove 64");
	EXPECT_STREQ("0\n", slurp(DESCRIBED "usb/live"));
	store(SIM_DIR "control", "add 64 backpack driver=none");
	store(DESCRIBED "usb/live", "1");
	open_node(lcd, "lcd0");
	put(lcd, "back");
	EXPECT_GLASS(lcd, "back");
}

TEST_F(lcd, a_display_gets_no_lines_of_one_that_has_gone_with_its_bus)
{
	struct display *lcd = bare("st7032");
	const char *text = format("%s", on_bus_of(lcd, "st7032", 0x3e));

	store(SIM_DIR "control", "add 65 driver=none");
	ASSERT_EQ(0, describe("old", format("%s\ngpio-chip=panel65\nbacklight-gpios=12\n", text)));
	store(SIM_DIR "control", "remove 64");
	store(SIM_DIR "control", "remove 65");
	store(SIM_DIR "control", "add 64 st7032 driver=none");
	ASSERT_EQ(0, describe("new", text));
	open_node(lcd, "lcd0");
	put(lcd, "new");
	EXPECT_GLASS(lcd, "new");
}

TEST_F_TIMEOUT(lcd, there_is_room_for_32, 600)
{
	struct display *lcd = bare("backpack");
	unsigned int i;

	for (i = 0; i < 32; i++)
		EXPECT_EQ(0, describe(format("%u", i), on_bus_of(lcd, "pcf8574", 0x40 + i)));
	EXPECT_TRUE(exists("/dev/lcd31"));
	EXPECT_EQ(ENXIO, describe("more", on_bus_of(lcd, "pcf8574", 0x27)));
	EXPECT_EQ(1, log_count("no more than 32 displays"));
}

TEST_HARNESS_MAIN
