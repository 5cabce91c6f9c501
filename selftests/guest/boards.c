// SPDX-License-Identifier: GPL-2.0
/*
 * The overlays of the boards on I2C, with the kernel's own drivers for their expanders
 * and LEDs. make_tree in rig/suites.sh has the lines that made them.
 */

#include <glob.h>
#include <linux/gpio.h>

#include "fixture.h"

enum {
	BACKPACK = 6, PLATE, CLONE, GROVE = 10, UNLIT, AQM, HEADER, GROVE_V5 = 16, PINCTRL, OWN_LEDS
};

#define PCA963X_DIR	"/sys/bus/i2c/drivers/leds-pca963x/"
#define PLATE_DIR	"/sys/bus/i2c/drivers/gpiolcd-mcp23017/"
#define COLORED		(GPIOLCD_CAP_BACKLIGHT | GPIOLCD_CAP_COLOR)

static void load_pca963x(void)
{
	if (exists("/modules/led-class-multicolor.ko"))
		load("led-class-multicolor", "");
	load("leds-pca963x", "");
}

static struct display *take_board(unsigned int number)
{
	load_mcp_driver();
	load("leds-gpio", "");
	load_pca963x();
	return take_from_tree(number, format("lcd%u", number));
}

static __u32 capabilities(struct display *lcd)
{
	struct gpiolcd_info info = {};

	call(lcd->fd, GPIOLCD_GET_INFO, &info);
	return info.capabilities;
}

/* This one comes first, while the kernel's drivers are not loaded yet. */
TEST_F(lcd, text_does_not_wait_for_the_leds)
{
	struct display *lcd = take_from_tree(OWN_LEDS, "lcd18");

	put(lcd, "no light");
	EXPECT_GLASS(lcd, "no light");
	EXPECT_EQ(0, capabilities(lcd));
	EXPECT_EQ(EOPNOTSUPP, call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 1));
	EXPECT_SAYS("lcdctl -d 18 backlight red", 1, "its LEDs are not there");
	EXPECT_SAYS("lcdctl -d 17 doctor", 1, "modprobe pinctrl-mcp23s08_i2c");

	load_pca963x();
	sleep_ms(500);
	EXPECT_EQ(COLORED | GPIOLCD_CAP_DIMMING, capabilities(lcd));
	EXPECT_EQ(0xffffff, look(lcd)->color);
}

TEST_F(lcd, each_board_shows_text_and_starts_as_its_line_says)
{
	static const struct {
		unsigned int number, capabilities, backlight, color;
	} boards[] = {
		{ BACKPACK, GPIOLCD_CAP_BACKLIGHT, 255, 0 },
		{ PINCTRL, GPIOLCD_CAP_BACKLIGHT, 255, 0 },
		{ PLATE, COLORED | GPIOLCD_CAP_CHARLCD, 0, 0xffffff },
		{ CLONE, GPIOLCD_CAP_BACKLIGHT, 0, 0 },
		{ GROVE, COLORED | GPIOLCD_CAP_DIMMING, 0, 0xffffff },
		{ UNLIT, COLORED | GPIOLCD_CAP_DIMMING, 0, 0 },
		{ OWN_LEDS, COLORED | GPIOLCD_CAP_DIMMING, 0, 0xffffff },
		{ GROVE_V5, COLORED | GPIOLCD_CAP_DIMMING, 0, 0xffffff },
		{ AQM, GPIOLCD_CAP_BACKLIGHT | GPIOLCD_CAP_CONTRAST, 0, 0 },
	};
	struct display *lcd;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(boards); i++) {
		lcd = take_board(boards[i].number);
		RUN(format("printf 'board\\n%u\\\\' >%s", i, lcd->node));
		EXPECT_GLASS(lcd, format("board|%u<0%d>", i, boards[i].number == AQM ? 5 : 7));
		EXPECT_EQ(boards[i].capabilities, capabilities(lcd)) TH_LOG("%s", lcd->name);
		EXPECT_EQ(boards[i].backlight, lcd->state.backlight) TH_LOG("%s", lcd->name);
		EXPECT_EQ(boards[i].color, lcd->state.color) TH_LOG("%s", lcd->name);
	}
	EXPECT_EQ(40, lcd->state.contrast);
}

TEST_F(lcd, a_backlight_of_one_colour_is_switched)
{
	struct display *clone = take_board(CLONE), *header = adopt(HEADER);

	RUN("lcdctl -d 8 backlight on");
	EXPECT_EQ(255, look(clone)->backlight);
	EXPECT_EQ(0, clone->state.color);
	EXPECT_SAYS("lcdctl -d 8 backlight red", 1, "has only one colour");
	EXPECT_EQ(EOPNOTSUPP, call_with(clone->fd, GPIOLCD_SET_COLOR, 0xff0000));

	EXPECT_EQ(255, look(header)->backlight);
	RUN("lcdctl -d 12 backlight off");
	EXPECT_EQ(0, look(header)->backlight);
	EXPECT_SAYS("lcdctl -d 12 backlight 3; lcdctl -d 12 backlight", 0, "255\n");
	EXPECT_EQ(255, look(header)->backlight);
}

TEST_F(lcd, colours_need_no_more_rights_than_the_node_gives)
{
	struct display *plate = take_board(PLATE), *grove = take_board(GROVE);
	int pid;

	RUN("chmod 666 /dev/lcd7 /dev/lcd10; chmod 777 /tmp");
	unlink("/tmp/output");
	pid = fork();
	if (!pid)
		_exit(setuid(1000) ||
		      shell("lcdctl -d 7 backlight '#ff8020' && lcdctl -d 10 backlight '#ff8020'"));
	EXPECT_EQ(0, reap(pid));
	EXPECT_EQ(0xffff00, look(plate)->color);
	EXPECT_EQ(0xff8020, look(grove)->color);
	EXPECT_EQ(0xff8020, ask(grove, GPIOLCD_GET_COLOR));
	EXPECT_SAYS("lcdctl -d 10 info --json", 0, "\"color\": \"#ff8020\"");
}

TEST_F(lcd, level_and_colour_are_kept_apart)
{
	struct display *lcd = take_board(GROVE);

	RUN("lcdctl -d 10 backlight orange; lcdctl -d 10 backlight 51");
	EXPECT_EQ(0x331a00, look(lcd)->color);
	RUN("lcdctl -d 10 backlight blue");
	EXPECT_EQ(0x000033, look(lcd)->color);
	RUN("lcdctl -d 10 backlight '#000000'");
	EXPECT_EQ(0, look(lcd)->color);
	store("/sys/class/leds/lcd10::backlight/brightness", "255");
	sleep_ms(50);
	EXPECT_EQ(0x0000ff, look(lcd)->color);
	RUN("lcdctl -d 10 backlight off; lcdctl -d 10 backlight green");
	EXPECT_EQ(0x00ff00, look(lcd)->color);

	EXPECT_EQ(EINVAL, call_with(lcd->fd, GPIOLCD_SET_COLOR, 0));
	EXPECT_EQ(EINVAL, call_with(lcd->fd, GPIOLCD_SET_COLOR, 0x1000000));
	EXPECT_SAYS("lcdctl -d 10 backlight '#f80'", 2, "six hex digits");
	EXPECT_SAYS("lcdctl -d 10 backlight pink", 2, "a colour such as red");
	EXPECT_EQ(0x00ff00, look(lcd)->color);
}

TEST_F(lcd, the_time_out_and_the_old_node_work_the_colours_too)
{
	struct display *lcd = take_board(PLATE);

	RUN("lcdctl -d 7 backlight magenta");
	store(attribute(lcd, "backlight_timeout_ms"), "500");
	sleep_ms(700);
	EXPECT_EQ(0, look(lcd)->color);
	put(lcd, "\fnews");
	EXPECT_EQ(0xff00ff, look(lcd)->color);
	store(attribute(lcd, "backlight_timeout_ms"), "0");

	store("/dev/lcd", "\033[L-");
	EXPECT_EQ(0, look(lcd)->color);
	store("/dev/lcd", "\033[L+");
	EXPECT_EQ(0xff00ff, look(lcd)->color);
}

TEST_F(lcd, the_leds_can_go_and_come_back)
{
	struct display *lcd = take_board(OWN_LEDS);
	glob_t chips;

	RUN("lcdctl -d 18 backlight cyan");
	ASSERT_EQ(0, glob(PCA963X_DIR "*-0062", 0, NULL, &chips));
	store(PCA963X_DIR "unbind", basename(chips.gl_pathv[0]));
	EXPECT_EQ(EOPNOTSUPP, call_with(lcd->fd, GPIOLCD_SET_COLOR, 1));
	put(lcd, "\fstill here");
	EXPECT_GLASS(lcd, "still here");

	store(PCA963X_DIR "bind", basename(chips.gl_pathv[0]));
	sleep_ms(500);
	EXPECT_EQ(0x00ffff, look(lcd)->color);
	EXPECT_EQ(0, log_count("cannot wait for the LEDs"));
}

/* The five buttons, by their names, as a mask of those that are high. */
static int read_buttons(const char *panel)
{
	static const char * const names[] = { "SELECT", "RIGHT", "DOWN", "UP", "LEFT" };
	struct gpio_v2_line_request request = { .config.flags = GPIO_V2_LINE_FLAG_INPUT };
	struct gpio_v2_line_values values = { .mask = 0x1f };
	struct gpio_v2_line_info info;
	glob_t found;
	int fd;

	if (glob(format("/sys/devices/platform/%s/i2c-*/*/gpiochip*", panel), 0, NULL, &found))
		return -1;

	fd = must_open(format("/dev/%s", basename(found.gl_pathv[0])), O_RDONLY);
	for (; request.num_lines < ARRAY_SIZE(names); request.num_lines++) {
		info = (struct gpio_v2_line_info){ .offset = request.num_lines };
		if (ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, &info) ||
		    strcmp(info.name, names[info.offset]))
			return -1;
		request.offsets[info.offset] = info.offset;
	}

	if (ioctl(fd, GPIO_V2_GET_LINE_IOCTL, &request) ||
	    ioctl(request.fd, GPIO_V2_LINE_GET_VALUES_IOCTL, &values))
		return -1;
	close(request.fd);
	close(fd);
	return values.bits;
}

TEST_F(lcd, the_buttons_of_the_plate_are_free_and_pulled_up)
{
	struct display *lcd = take_board(PLATE);

	EXPECT_EQ(0x1f, read_buttons("panel-7"));
	inject(lcd, "press 0x09");
	EXPECT_EQ(0x16, read_buttons("panel-7"));
	inject(lcd, "press 0");
}

TEST_F(lcd, the_doctor_knows_each_board)
{
	take_board(PLATE);
	EXPECT_SAYS("lcdctl -d 6 doctor --quick", 0,
		    "pin  5 R/W   ground\n  pin  6 E     P2 of the backpack\n");
	EXPECT_SAYS("lcdctl -d 17 doctor --quick", 0,
		    "pin  5 R/W   ground\n  pin  6 E     line 2 of the MCP230xx\n");
	EXPECT_SAYS("lcdctl -d 7 doctor --quick", 0, "light the LEDs");
	EXPECT_SAYS("lcdctl -d 10 doctor --quick", 0, "SDA and SCL");
	EXPECT_SAYS("lcdctl -d 11 doctor --quick", 1, "try rgb=0x60 and rgb=0x62");
}

TEST_F(lcd, the_doctor_compares_config_txt_with_the_running_tree)
{
	const char *doctor = "line=dtoverlay=gpiolcd-st7032,id=12,display_width=8,%s\n"
			     "echo $line >/boot/config.txt; lcdctl -d 12 doctor --quick";

	take_board(AQM);
	RUN("mkdir -p /boot/overlays; cp /tests/gpiolcd*.dtbo /boot/overlays");
	EXPECT_SAYS(format(doctor, "contrast=40,pin_bl=12,charlcd=off"), 0, "");
	EXPECT_SAYS(format(doctor, "contrast=41"), 1, "'contrast=41' is not what /dev/lcd12 is");
	EXPECT_SAYS(format(doctor, "supply_5v"), 1, "'supply_5v' is not what");
	EXPECT_SAYS(format(doctor, "boot_text=Hi"), 1, "Reboot");
	RUN("rm -r /boot");
}

TEST_F_TIMEOUT(lcd, the_colours_return_after_suspend, 300)
{
	struct display *plate = take_board(PLATE), *grove = take_board(GROVE);
	struct display *newer = take_board(GROVE_V5);

	RUN("lcdctl -d 7 backlight blue; lcdctl -d 10 backlight orange");
	RUN("lcdctl -d 16 backlight red");
	suspend_devices();
	EXPECT_EQ(0xff0000, look(newer)->color);
	EXPECT_EQ(0x0000ff, look(plate)->color);
	EXPECT_EQ(0xff8000, look(grove)->color);
}

TEST_F(lcd, programs_for_the_old_node_find_its_size)
{
	take_board(PLATE);
	EXPECT_SAYS("cd /sys/devices/platform/auxdisplay/of_node\n"
		    "cat display-width-chars display-height-chars | od -A n -t x1", 0,
		    " 00 00 00 10 00 00 00 02\n");

	RUN("basename $(readlink /sys/class/gpiolcd/lcd7/device) >/tmp/plate");
	store(PLATE_DIR "unbind", slurp("/tmp/plate"));
	EXPECT_FALSE(exists("/sys/devices/platform/auxdisplay"));
	store(PLATE_DIR "bind", slurp("/tmp/plate"));
	EXPECT_TRUE(exists("/sys/devices/platform/auxdisplay/of_node"));
}

TEST_F(lcd, two_leds_are_refused_by_name)
{
	take_board(AQM);
	log_mark();
	EXPECT_EQ(EINVAL, try_store(DRIVER_DIR "bind", "display-two-leds"));
	EXPECT_EQ(1, log_count("leds must name one LED, or a red, a green and a blue"));
	EXPECT_FALSE(exists("/dev/lcd20"));
}

/*
 * This one comes last. Power that returns during a repair causes breaches. The panels
 * outlive the test that excuses those, so a later test would be blamed for them.
 */
TEST_F_TIMEOUT(lcd, each_board_is_mended_after_a_power_cycle, 600)
{
	static const unsigned int numbers[] = {
		BACKPACK, PINCTRL, PLATE, CLONE, GROVE, OWN_LEDS, AQM,
	};
	unsigned int i, away_ms;

	for (i = 0; i < ARRAY_SIZE(numbers); i++) {
		struct display *lcd = take_board(numbers[i]);
		struct sim_state before;

		if (capabilities(lcd) & GPIOLCD_CAP_COLOR)
			RUN(format("lcdctl -d %u backlight red", numbers[i]));
		store(attribute(lcd, "refresh_ms"), "2000");
		put(lcd, "\fa\\\nb");

		/* The first is too short to be noticed, and only undimmed colours survive it. */
		for (away_ms = 0; away_ms <= 3000; away_ms += 3000) {
			before = *look(lcd);
			if (away_ms && numbers[i] == OWN_LEDS) {
				before.color = 0xff8000;
				ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_SET_COLOR, before.color));
			}
			inject(lcd, "unplug");
			sleep_ms(away_ms);
			inject(lcd, "plug");
			EXPECT_GLASS(lcd, "");
			sleep_ms(2500);
			EXPECT_GLASS(lcd, numbers[i] == AQM ? "a<05>|b" : "a<07>|b")
				TH_LOG("%s, %u ms", lcd->name, away_ms);
			EXPECT_PIXELS(lcd, 1, before.glass.pixels[1]);
			EXPECT_EQ(before.backlight, lcd->state.backlight) TH_LOG("%s", lcd->name);
			EXPECT_EQ(before.contrast, lcd->state.contrast);

			/* The colours of a clone are an LED that is no part of the display. */
			EXPECT_TRUE(numbers[i] == CLONE || before.color == lcd->state.color)
				TH_LOG("%s: %06x", lcd->name, lcd->state.color);
		}
		store(attribute(lcd, "refresh_ms"), "10000");
		excuse_breaches(lcd);
	}
}

TEST_HARNESS_MAIN
