// SPDX-License-Identifier: GPL-2.0
/* Reading the chip, I2C backpacks and the backlight. */

#include "fixture.h"

static const char *led_file(struct display *lcd, const char *name)
{
	return format("/sys/class/leds/%s::backlight/%s", lcd->name, name);
}

static int read_ram(struct display *lcd, unsigned long request, struct gpiolcd_ram *ram,
		    __u32 address, __u32 length)
{
	memset(ram->data, 0xaa, sizeof(ram->data));
	ram->address = address;
	ram->length = length;
	return call(lcd->fd, request, ram);
}

TEST_F(lcd, the_chip_is_read_on_every_wiring_that_allows_it)
{
	static const char * const wirings[] = {
		"", "bus=8", "posted", "sleeping", "i2c", "backpack",
	};
	struct gpiolcd_status status = {};
	struct gpiolcd_ram ram = {};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(wirings); i++) {
		struct display *lcd = attach(format("%s " FLAG, wirings[i]));

		ASSERT_EQ(0, define(lcd, 7, bell));
		put(lcd, "\033[?25hone\ntwo");
		inject(lcd, "ddram 0 0x41 0x57");

		ASSERT_EQ(0, read_ram(lcd, GPIOLCD_READ_DDRAM, &ram, 0x40, 4));
		EXPECT_STREQ("tWo ", (char *)ram.data);
		EXPECT_EQ(0, ram.data[127]);
		ASSERT_EQ(0, read_ram(lcd, GPIOLCD_READ_CGRAM, &ram, 56, 8));
		EXPECT_EQ(0, memcmp(bell, ram.data, 8));

		ASSERT_EQ(0, call(lcd->fd, GPIOLCD_READ_STATUS, &status));
		EXPECT_EQ(0x43, status.address);
		EXPECT_EQ(1, look(lcd)->glass.cursors);
		EXPECT_EQ(19, lcd->state.glass.cursor);
	}
}

TEST_F(lcd, raw_bytes_can_be_watched_and_read_back)
{
	struct display *lcd = attach("clear-us=2000 " FLAG);
	struct gpiolcd_status status = {};
	struct gpiolcd_ram ram = {};

	put(lcd, "ours");
	ASSERT_EQ(0, raw(lcd, 0, 0x01));
	ASSERT_EQ(0, call(lcd->fd, GPIOLCD_READ_STATUS, &status));
	EXPECT_EQ(1, status.busy);
	ASSERT_EQ(0, raw(lcd, GPIOLCD_RAW_DATA, 'R'));
	ASSERT_EQ(0, read_ram(lcd, GPIOLCD_READ_DDRAM, &ram, 0, 2));
	EXPECT_STREQ("R ", (char *)ram.data);
	ASSERT_EQ(0, call(lcd->fd, GPIOLCD_READ_STATUS, &status));
	EXPECT_EQ(0, status.busy);
}

TEST_F(lcd, the_second_controller_is_read_by_its_number)
{
	struct display *lcd = attach("size=40x4 chips=2 " FLAG);
	struct gpiolcd_ram ram = { .chip = 1 };

	put(lcd, "a\nb\nc\nd");
	ASSERT_EQ(0, read_ram(lcd, GPIOLCD_READ_DDRAM, &ram, 0x40, 40));
	EXPECT_STREQ(format("%-40s", "d"), (char *)ram.data);
}

TEST_F(lcd, a_read_must_lie_within_the_memory)
{
	struct display *lcd = attach(FLAG);
	struct gpiolcd_ram ram = {};

	EXPECT_EQ(0, read_ram(lcd, GPIOLCD_READ_CGRAM, &ram, 0, 64));
	EXPECT_EQ(EINVAL, read_ram(lcd, GPIOLCD_READ_CGRAM, &ram, 1, 64));
	EXPECT_EQ(EINVAL, read_ram(lcd, GPIOLCD_READ_CGRAM, &ram, -1, 2));
	EXPECT_EQ(EINVAL, read_ram(lcd, GPIOLCD_READ_DDRAM, &ram, 0, 0));
	EXPECT_EQ(EINVAL, read_ram(lcd, GPIOLCD_READ_DDRAM, &ram, 0, 41));
	EXPECT_EQ(EINVAL, read_ram(lcd, GPIOLCD_READ_DDRAM, &ram, 0x28, 1));
	EXPECT_EQ(EINVAL, read_ram(lcd, GPIOLCD_READ_DDRAM, &ram, 0x100, 1));
	EXPECT_EQ(EINVAL, read_ram(lcd, GPIOLCD_READ_DDRAM, &ram, 1, -1));
	ram.chip = 1;
	EXPECT_EQ(EINVAL, read_ram(lcd, GPIOLCD_READ_DDRAM, &ram, 0, 1));
	ram = (struct gpiolcd_ram){ .reserved = 1 };
	EXPECT_EQ(EINVAL, read_ram(lcd, GPIOLCD_READ_CGRAM, &ram, 0, 1));
	EXPECT_EQ(EINVAL, call(lcd->fd, GPIOLCD_READ_STATUS, &(struct gpiolcd_status){ 1 }));
	EXPECT_EQ(EINVAL, call(lcd->fd, GPIOLCD_READ_STATUS,
			       &(struct gpiolcd_status){ .reserved = 1 }));
}

TEST_F(lcd, without_the_property_rw_never_goes_high)
{
	static const char * const wirings[] = { "", "bus=8", "i2c", "backpack" };
	struct gpiolcd_ram ram = {};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(wirings); i++) {
		struct display *lcd = attach(wirings[i]);

		put(lcd, "text");
		EXPECT_EQ(EOPNOTSUPP, read_ram(lcd, GPIOLCD_READ_DDRAM, &ram, 0, 1));
		EXPECT_EQ(EOPNOTSUPP, read_ram(lcd, GPIOLCD_READ_CGRAM, &ram, 0, 1));
		EXPECT_EQ(EOPNOTSUPP, call(lcd->fd, GPIOLCD_READ_STATUS,
					   &(struct gpiolcd_status){}));
		ASSERT_EQ(0, call(lcd->fd, GPIOLCD_REINIT, NULL));
		ASSERT_EQ(0, raw(lcd, 0, 0x02));
		unbind(lcd);
		EXPECT_EQ(0, look(lcd)->counts.rw_rises);
	}
}

TEST_F(lcd, an_expander_takes_four_transfers_a_character)
{
	struct display *lcd = attach("i2c");
	unsigned int before;

	/* Old kernels take a transfer for each pin, so leave the data lines alone. */
	put(lcd, "D");
	before = look(lcd)->counts.transfers;
	put(lcd, "DDDDD");
	EXPECT_GLASS(lcd, "DDDDDD");
	EXPECT_EQ(before + 5 * 4, lcd->state.counts.transfers);
}

TEST_F(lcd, a_backpack_may_have_other_pins_and_an_inverted_light)
{
	struct display *lcd = attach("i2c mjkdz backlight size=20x4");

	put(lcd, "one\ntwo\nthree\nfour");
	EXPECT_GLASS(lcd, "one|two|three|four");
	EXPECT_EQ(255, lcd->state.backlight);
	ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 0));
	EXPECT_EQ(0, look(lcd)->backlight);
}

TEST_F(lcd, a_backlight_that_is_off_stays_off)
{
	static const char * const wirings[] = { "backlight", "backlight i2c", "backpack" };
	unsigned int i, before;

	for (i = 0; i < ARRAY_SIZE(wirings); i++) {
		struct display *lcd = attach(wirings[i]);

		ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 0));
		before = look(lcd)->counts.light_rises;
		put(lcd, "text\033c");
		ASSERT_EQ(0, call(lcd->fd, GPIOLCD_CLEAR, NULL));
		ASSERT_EQ(0, call(lcd->fd, GPIOLCD_REINIT, NULL));
		EXPECT_EQ(before, look(lcd)->counts.light_rises);
		EXPECT_EQ(0, lcd->state.backlight);
	}
}

static void blink(struct display *lcd, const char *ms)
{
	if (!strstr(slurp(led_file(lcd, "trigger")), "timer"))
		load("ledtrig-timer", "");
	store(led_file(lcd, "trigger"), "timer");
	store(led_file(lcd, "delay_on"), ms);
	store(led_file(lcd, "delay_off"), ms);
}

static void blink_under_text(struct __test_metadata *_metadata, const char *wiring)
{
	struct display *lcd = attach(wiring);
	unsigned int before, i;

	blink(lcd, "20");
	before = look(lcd)->counts.light_rises;
	for (i = 0; i < 20; i++) {
		store(lcd->node, format("%016u", i * 123456789));
		EXPECT_GLASS(lcd, format("%016u", i * 123456789));
		sleep_ms(20);
	}
	EXPECT_GE(lcd->state.counts.light_rises, before + 8);
}

TEST_F(lcd, a_trigger_blinks_the_backlight_while_text_is_written)
{
	blink_under_text(_metadata, "backlight i2c");
	EXPECT_EQ(0, detach_all());
	blink_under_text(_metadata, "backpack");
}

static void end_a_trigger(struct __test_metadata *_metadata, const char *wiring)
{
	struct display *lcd = attach(wiring);
	unsigned int before, phase;

	for (phase = 0; phase <= 255; phase += 255) {
		blink(lcd, "200");
		sleep_ms(50);
		while (look(lcd)->backlight == phase)
			sleep_ms(10);
		while (look(lcd)->backlight != phase)
			sleep_ms(10);

		before = lcd->state.counts.light_rises;
		ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 0));
		EXPECT_EQ(0, look(lcd)->backlight);
		EXPECT_EQ(0, ask(lcd, GPIOLCD_GET_BACKLIGHT));
		sleep_ms(500);
		EXPECT_EQ(before, look(lcd)->counts.light_rises);
		EXPECT_SAYS(format("cat %s", led_file(lcd, "trigger")), 0, "[none]");
	}
}

TEST_F(lcd, switching_off_ends_a_trigger_in_either_phase)
{
	end_a_trigger(_metadata, "backlight i2c");
	EXPECT_EQ(0, detach_all());
	end_a_trigger(_metadata, "backpack");
}

TEST_HARNESS_MAIN
