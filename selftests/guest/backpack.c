// SPDX-License-Identifier: GPL-2.0
/* The PCF8574 as a bus of its own: speeds, adapters, and a backpack that is away. */

#include <linux/i2c-dev.h>

#include "fixture.h"

#define FRAME	"0123456789abcdefghijABCDEFGHIJKLMNOPQRSTklmnopqrstuvwxyz.,:;UVWXYZ+-*/=()[]<>!?#"

static bool shows_frame(struct display *lcd)
{
	return !memcmp(look(lcd)->glass.codes, FRAME, 80);
}

TEST_F_TIMEOUT(lcd, the_slowest_chip_keeps_up_on_every_adapter, 300)
{
	static const struct {
		const char *words;
		unsigned int longest;
	} adapters[] = {
		{ "i2c-khz=100", 128 }, { "i2c-khz=400", 128 }, { "i2c-khz=50", 128 },
		{ "i2c-khz=1000", 128 }, { "i2c-khz=1000 hidden-clock", 128 },
		{ "i2c-khz=400 max-write=61", 61 }, { "max-write=1", 1 },
		{ "smbus=33", 33 }, { "smbus=2 i2c-khz=400", 2 }, { "smbus=1", 1 },
		{ "mjkdz", 128 }, { "i2c-khz=400 " FLAG, 128 }, { "smbus=1 mjkdz " FLAG, 1 },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(adapters); i++) {
		struct display *lcd = attach(format("backpack size=20x4 khz=190 %s",
						    adapters[i].words));

		put(lcd, FRAME);
		EXPECT_TRUE(shows_frame(lcd)) TH_LOG("%s", adapters[i].words);
		put(lcd, "\033[H\1é\033[2;9Hx\033[3;1Hy\033[?25h");
		store(attribute(lcd, "rom"), "a00");
		put(lcd, "\f" FRAME);
		EXPECT_TRUE(shows_frame(lcd)) TH_LOG("%s", adapters[i].words);

		EXPECT_LE(lcd->state.counts.longest_message, adapters[i].longest);
		EXPECT_EQ(0, detach_all()) TH_LOG("%s", adapters[i].words);
	}
	EXPECT_EQ(0, log_count("timed waits"));
}

TEST_F(lcd, a_run_of_characters_is_one_message_of_four_bytes_each)
{
	struct display *lcd = attach("backpack");
	struct sim_counts before;

	put(lcd, "a");
	before = look(lcd)->counts;
	put(lcd, "bcdefghijk");
	EXPECT_GLASS(lcd, "abcdefghijk");
	EXPECT_EQ(before.transfers + 1, lcd->state.counts.transfers);
	/* A start, the address, 40 bytes and a stop. */
	EXPECT_EQ(before.wire_bits + 1 + 9 * 41 + 1, lcd->state.counts.wire_bits);
}

TEST_F(lcd, another_chip_gets_its_turn_during_a_frame)
{
	struct display *lcd = attach("backpack size=20x4");
	int fd;

	load("i2c-dev", "");
	fd = must_open("/dev/i2c-0", O_RDWR);
	ASSERT_EQ(0, ioctl(fd, I2C_SLAVE, 0x48));
	fcntl(lcd->fd, F_SETFL, O_NONBLOCK);
	put(lcd, FRAME);
	sleep_ms(2);

	/* No chip is there, but the wire was ours for long enough to learn that. */
	EXPECT_EQ(ENXIO, write(fd, "", 1) < 0 ? errno : 0);
	EXPECT_FALSE(shows_frame(lcd));
	ASSERT_EQ(0, fsync(lcd->fd));
	EXPECT_TRUE(shows_frame(lcd));
	close(fd);
}

TEST_F(lcd, the_first_writer_after_a_loss_gets_eio)
{
	struct display *lcd = attach("backpack +gpiolcd,refresh-ms=0");

	inject(lcd, "unplug");
	EXPECT_EQ(EIO, write(lcd->fd, "kept", 4) < 0 ? errno : 0);
	EXPECT_EQ(EIO, call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 0));
	inject(lcd, "plug");
	sleep_ms(2000);
	EXPECT_GLASS(lcd, "kept");
	EXPECT_EQ(0, lcd->state.backlight);
	excuse_breaches(lcd);
}

TEST_F(lcd, new_device_gives_a_display_that_may_be_absent_at_first)
{
	struct display *lcd = add_panel("backpack size=20x4 address=0x3f driver=none");

	inject(lcd, "unplug");
	store("/sys/bus/i2c/devices/i2c-0/new_device", "gpiolcd-20x4 0x3f");
	EXPECT_EQ(EIO, try_store("/dev/lcd0", FRAME));
	sleep_ms(5000);
	EXPECT_EQ(1, log_count("cannot reach the panel at 0x3f"));

	inject(lcd, "plug");
	sleep_ms(2000);
	EXPECT_TRUE(shows_frame(lcd));
	EXPECT_EQ(255, lcd->state.backlight);
	excuse_breaches(lcd);

	store("/sys/bus/i2c/devices/i2c-0/delete_device", "0x3f");
	EXPECT_FALSE(exists("/dev/lcd0"));
	store("/sys/bus/i2c/devices/i2c-0/new_device", "gpiolcd-16x2 0x3f");
	EXPECT_SAYS("lcdctl info", 0, "columns        16\nrows           2\n");
}

TEST_F(lcd, a_plain_expander_is_left_to_its_own_driver)
{
	unload("gpio_pcf857x");
	add_panel("backpack driver=none");
	store("/sys/bus/i2c/devices/i2c-0/new_device", "pcf8574 0x27");
	EXPECT_FALSE(exists("/sys/bus/i2c/devices/0-0027/driver"));
	EXPECT_EQ(0, log_count("gpiolcd"));
	load("gpio-pcf857x", "");
	EXPECT_SAYS("readlink /sys/bus/i2c/devices/0-0027/driver", 0, "/pcf857x");
}

TEST_F(lcd, the_old_node_works_on_a_backpack)
{
	struct display *lcd = attach("backpack +gpiolcd,charlcd");

	store("/dev/lcd", "old\033[L-");
	EXPECT_GLASS(lcd, "old");
	EXPECT_EQ(0, lcd->state.backlight);
}

TEST_F(lcd, the_doctor_lists_the_port_and_finds_another_address)
{
	load("i2c-dev", "");
	attach("backpack " FLAG);
	EXPECT_SAYS("lcdctl doctor --quick", 0,
		    "pin  6 E     P2 of the backpack\n  pin 11 DB4   P4");
	EXPECT_SAYS("lcdctl doctor --quick", 0, "memory keeps what is written");

	add_panel("backpack address=0x3f");
	EXPECT_SAYS("lcdctl -d 1 doctor --quick", 1, "dtoverlay=gpiolcd-i2c,addr=0x3f\n");
}

TEST_HARNESS_MAIN
