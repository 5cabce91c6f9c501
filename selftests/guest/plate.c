// SPDX-License-Identifier: GPL-2.0
/* The MCP23017: its panel, its spare pins and its keys. Also a second E on each expander. */

#include <glob.h>
#include <linux/gpio.h>
#include <linux/input.h>

#include "fixture.h"

#define ROW		"0123456789abcdefghij"
#define BOTH_PORTS	"wires=,,,,,d4,d5,rs,d6,d7,en,,bl"
#define PORT_A		"wires=d4,d5,d6,d7,en,rw,rs,bl"

static struct display *plate(const char *words)
{
	if (exists("/modules/evdev.ko"))
		load("evdev", "");
	return attach(format("mcp23017 %s", words));
}

static const char *find(const struct display *lcd, const char *pattern)
{
	glob_t found;

	if (glob(format("/sys/class/gpiolcd/%s/device/%s", lcd->name, pattern), 0, NULL, &found))
		return NULL;
	return basename(found.gl_pathv[0]);
}

static int open_keys(const struct display *lcd)
{
	return must_open(format("/dev/input/%s", find(lcd, "input/*/event*")),
			 O_RDONLY | O_NONBLOCK);
}

/* How often that key has been pressed since the last call. Any other key counts as 100. */
static int presses(int fd, unsigned int code)
{
	struct input_event event;
	int count = 0;

	while (read(fd, &event, sizeof(event)) > 0)
		if (event.type == EV_KEY && event.value)
			count += event.code == code ? 1 : 100;

	return count;
}

static void hold(struct display *lcd, unsigned int pins, unsigned int ms)
{
	inject(lcd, format("press %u", pins));
	sleep_ms(ms);
}

TEST_F_TIMEOUT(lcd, a_slow_chip_loses_nothing_with_any_wiring_or_adapter, 600)
{
	static const char * const cases[] = {
		"", "i2c-khz=400", "i2c-khz=1000 hidden-clock", "max-write=4", "smbus=33",
		"smbus=2", FLAG, PORT_A, PORT_A " " FLAG, BOTH_PORTS, BOTH_PORTS " i2c-khz=1000",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct display *lcd = plate(format("size=20x4 khz=190 %s", cases[i]));

		ASSERT_EQ(0, define(lcd, 1, heart));
		put(lcd, ROW ROW ROW "\1");
		EXPECT_GLASS(lcd, ROW "|" ROW "|" ROW "|<01>") TH_LOG("%s", cases[i]);
		EXPECT_PIXELS(lcd, 60, heart);
		EXPECT_EQ(0, detach_all()) TH_LOG("%s", cases[i]);
	}
}

TEST_F(lcd, a_row_is_one_message_between_two_short_ones)
{
	struct display *lcd = plate("");
	unsigned int before = look(lcd)->counts.transfers;

	put(lcd, "0123456789abcdef");
	EXPECT_EQ(before + 3, look(lcd)->counts.transfers);
}

TEST_F(lcd, other_wiring_leaves_the_pins_of_the_colours_alone)
{
	struct display *lcd = plate("wires=,,,,,,,,,d4,d5,d6,d7,en,,rs");
	struct gpiolcd_info info;

	put(lcd, "by hand");
	EXPECT_GLASS(lcd, "by hand");
	EXPECT_EQ(0, lcd->state.color);
	EXPECT_EQ(0, call(lcd->fd, GPIOLCD_GET_INFO, &info));
	EXPECT_EQ(0, info.capabilities);
	EXPECT_EQ(NULL, find(plate(PORT_A), "input"));
}

TEST_F_TIMEOUT(lcd, each_expander_can_have_a_second_e, 300)
{
	static const char * const boards[] = {
		"backpack wires=rs,en2,en,bl,d4,d5,d6,d7",
		"mcp23008 wires=en2,rs,en,d4,d5,d6,d7,bl",
		"mcp23017 wires=,,,,,,,,,d7,d6,d5,d4,en,en2,rs",
		"mcp23017 wires=,,,,,en2,,,,d7,d6,d5,d4,en,rw,rs " FLAG,
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(boards); i++) {
		struct display *lcd = attach(format("%s size=40x4 chips=2 khz=190", boards[i]));

		ASSERT_EQ(0, define(lcd, 1, heart));
		put(lcd, ROW ROW "two\nthree\n\1");
		EXPECT_GLASS(lcd, ROW ROW "|two|three|<01>") TH_LOG("%s", boards[i]);
		EXPECT_PIXELS(lcd, 120, heart);
		EXPECT_EQ(0, detach_all()) TH_LOG("%s", boards[i]);
	}
}

TEST_F(lcd, a_spare_pin_is_a_gpio_line_and_the_panel_keeps_its_own)
{
	struct gpio_v2_line_request request = {
		.offsets = { 13 }, .num_lines = 1, .config.flags = GPIO_V2_LINE_FLAG_OUTPUT,
	};
	/* The simulator shows the level of pin 5 as its backlight, which is lit by a low one. */
	struct display *lcd = plate("+gpiolcd,refresh-ms=500");
	int chip = must_open(format("/dev/%s", find(lcd, "gpiochip*")), O_RDONLY);
	struct gpio_v2_line_values high = { 1, 1 };

	EXPECT_EQ(EBUSY, call(chip, GPIO_V2_GET_LINE_IOCTL, &request));
	request.offsets[0] = 5;
	EXPECT_EQ(0, look(lcd)->backlight);
	ASSERT_EQ(0, call(chip, GPIO_V2_GET_LINE_IOCTL, &request));
	put(lcd, "text");
	EXPECT_EQ(255, look(lcd)->backlight);

	inject(lcd, "plug");
	sleep_ms(1000);
	EXPECT_EQ(255, look(lcd)->backlight);
	EXPECT_EQ(0, call(request.fd, GPIO_V2_LINE_SET_VALUES_IOCTL, &high));
	EXPECT_EQ(0, look(lcd)->backlight);
	EXPECT_GLASS(lcd, "text");
	close(request.fd);
	close(chip);
}

TEST_F(lcd, a_clone_has_an_led_of_three_colours)
{
	struct display *lcd = plate("backlight");

	EXPECT_EQ(0, look(lcd)->color);
	store("/sys/class/leds/red:backlight-0/brightness", "1");
	store("/sys/class/leds/blue:backlight-0/brightness", "1");
	sleep_ms(50);
	EXPECT_EQ(0, call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 0));
	EXPECT_EQ(0xff00ff, look(lcd)->color);
	EXPECT_EQ(0, lcd->state.backlight);
}

TEST_F(lcd, an_led_that_blinks_through_an_outage_logs_nothing_and_is_right_after_it)
{
	struct display *lcd = plate("backlight +gpiolcd,refresh-ms=1000");

	try_load("ledtrig-timer", "");
	store("/sys/class/leds/red:backlight-0/trigger", "timer");
	inject(lcd, "unplug");
	sleep_ms(3000);
	store("/sys/class/leds/red:backlight-0/trigger", "none");
	store("/sys/class/leds/blue:backlight-0/brightness", "1");
	sleep_ms(100);
	inject(lcd, "plug");
	sleep_ms(2000);
	EXPECT_EQ(0x0000ff, look(lcd)->color);
	EXPECT_EQ(0, log_count("brightness failed"));
	excuse_breaches(lcd);
}

TEST_F(lcd, the_keys_are_polled_only_while_they_are_open)
{
	static const unsigned int codes[] = {
		BTN_SELECT, BTN_DPAD_RIGHT, BTN_DPAD_DOWN, BTN_DPAD_UP, BTN_DPAD_LEFT,
	};
	struct display *lcd = plate("+gpiolcd,refresh-ms=0");
	int fd = open_keys(lcd);
	unsigned int pin, before;

	for (pin = 0; pin < ARRAY_SIZE(codes); pin++) {
		hold(lcd, 1 << pin, 50);
		hold(lcd, 0, 50);
		EXPECT_EQ(1, presses(fd, codes[pin]));
	}

	close(fd);
	before = look(lcd)->counts.transfers;
	sleep_ms(1000);
	EXPECT_EQ(before, look(lcd)->counts.transfers);
}

TEST_F_TIMEOUT(lcd, a_contact_that_bounces_is_one_press_and_a_spike_is_none, 300)
{
	/* The contact closes and opens in turn, and stays so for these times, in ms. */
	static const unsigned int times[] = { 1, 1, 1, 1, 50, 1, 1, 1, 1, 50 };
	struct display *lcd = plate("");
	int fd = open_keys(lcd), round, edge;

	for (round = 0; round < rounds(30); round++) {
		for (edge = 0; edge < ARRAY_SIZE(times); edge++)
			hold(lcd, edge % 2 == 0, times[edge] + round * (times[edge] > 1));
		EXPECT_EQ(1, presses(fd, BTN_SELECT));

		hold(lcd, 1, 2);
		hold(lcd, 0, 30);
		EXPECT_EQ(0, presses(fd, BTN_SELECT));
	}
}

TEST_F_TIMEOUT(lcd, no_press_of_50_ms_is_lost_while_text_is_sent, 600)
{
	struct display *lcd = plate("size=20x4");
	int fd = open_keys(lcd), round, writer = fork();
	char page[82] = "\f";

	for (round = 0; !writer; round++) {
		memset(page + 1, 'a' + round % 26, 80);
		put(lcd, page);
	}

	for (round = 0; round < rounds(100); round++) {
		hold(lcd, 1, 50);
		hold(lcd, 0, 50 + round % 37);
		EXPECT_EQ(1, presses(fd, BTN_SELECT));
	}
	kill(writer, SIGKILL);
	reap(writer);
	EXPECT_LT(150 * rounds(100), look(lcd)->counts.data_writes);
}

TEST_F(lcd, a_plate_that_loses_power_presses_no_key_and_gets_its_pull_ups_back)
{
	struct display *lcd = plate("+gpiolcd,refresh-ms=0");
	int fd = open_keys(lcd);

	sleep_ms(50);
	inject(lcd, "unplug");
	sleep_ms(300);
	inject(lcd, "plug");
	sleep_ms(300);
	inject(lcd, "plug");
	sleep_ms(300);
	EXPECT_EQ(0, presses(fd, BTN_SELECT));
	hold(lcd, 1, 50);
	EXPECT_EQ(1, presses(fd, BTN_SELECT));

	unbind(lcd);
	EXPECT_EQ(-1, read(fd, &(struct input_event){}, sizeof(struct input_event)));
	EXPECT_EQ(ENODEV, errno);
}

TEST_F(lcd, lcdctl_prints_the_presses)
{
	struct display *lcd = plate("");

	EXPECT_SAYS(format("(for pins in 8 0 4 0 16 0 2 0 1 0; do sleep 1\n"
			   "echo press $pins >" SIM_DIR "panel%u/control; done) &\n"
			   "lcdctl keys --count 5 | xargs; wait", lcd->id),
		    0, "up down left right select\n");
	EXPECT_SAYS(format("lcdctl -d %s keys", attach("")->node), 1, "has no keys");
}

TEST_F_TIMEOUT(lcd, the_keys_work_as_soon_as_the_text_does_after_a_held_bus, 300)
{
	struct display *lcd = plate("");
	int keys = open_keys(lcd);

	inject(lcd, "hold 1");
	sleep_ms(80000);
	inject(lcd, "hold 0");
	EXPECT_EQ(0, call(lcd->fd, GPIOLCD_REINIT, NULL));
	inject(lcd, "press 1");
	sleep_ms(100);
	EXPECT_EQ(1, presses(keys, BTN_SELECT));
	close(keys);
}

TEST_F(lcd, each_clone_names_its_leds_for_its_own_display)
{
	plate("backlight");
	plate("backlight");
	EXPECT_SAYS("cd /sys/class/leds; echo red:*", 0, "red:backlight-0 red:backlight-1\n");
}

TEST_HARNESS_MAIN
