// SPDX-License-Identifier: GPL-2.0
/* The MCP23008 as a port of our own. */

#include "fixture.h"

#define ROW	"0123456789abcdefghij"

TEST_F_TIMEOUT(lcd, a_slow_chip_loses_nothing_on_any_adapter, 300)
{
	static const char * const adapters[] = {
		"i2c-khz=100", "i2c-khz=400", "i2c-khz=1000 hidden-clock", "max-write=4",
		"smbus=33", "smbus=2 i2c-khz=400", "widehk i2c-khz=400 " FLAG, "pinctrl",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(adapters); i++) {
		struct display *lcd = attach(format("mcp23008 size=20x4 khz=190 %s", adapters[i]));

		ASSERT_EQ(0, define(lcd, 1, heart));
		put(lcd, ROW ROW ROW "\1");
		EXPECT_GLASS(lcd, ROW "|" ROW "|" ROW "|<01>");
		EXPECT_PIXELS(lcd, 60, heart);
		EXPECT_EQ(0, detach_all()) TH_LOG("%s", adapters[i]);
	}
}

TEST_F(lcd, a_row_is_one_message_after_one_that_stops_the_pointer)
{
	struct display *lcd = attach("mcp23008");
	unsigned int before = look(lcd)->counts.transfers;

	put(lcd, "0123456789abcdef");
	EXPECT_EQ(before + 2, look(lcd)->counts.transfers);
	EXPECT_EQ(255, lcd->state.backlight);
	EXPECT_EQ(0, call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 0));
	EXPECT_EQ(0, look(lcd)->backlight);
}

TEST_F(lcd, it_is_read_only_where_rw_is_wired)
{
	struct display *lcd = attach("mcp23008 widehk " FLAG);
	struct gpiolcd_ram ram = { .length = 4 };

	put(lcd, "read");
	EXPECT_EQ(0, call(lcd->fd, GPIOLCD_READ_DDRAM, &ram));
	EXPECT_STREQ("read", (char *)ram.data);

	add_panel("mcp23008 " FLAG);
	EXPECT_EQ(1, log_count("gpiolcd,busy-flag needs gpiolcd,rw-pin"));
}

TEST_F(lcd, after_a_power_cycle_no_pin_is_driven_until_the_repair)
{
	struct display *lcd = attach("mcp23008 widehk +gpiolcd,refresh-ms=2000");
	unsigned int strobes = look(lcd)->counts.strobes;

	inject(lcd, "plug");
	put(lcd, "0123456789abcdef~");
	EXPECT_EQ(strobes, look(lcd)->counts.strobes);
	EXPECT_EQ(0, lcd->state.backlight);

	sleep_ms(2000);
	EXPECT_GLASS(lcd, "0123456789abcdef|<07>");
	EXPECT_EQ(255, lcd->state.backlight);
}

TEST_F(lcd, it_need_not_answer_at_first)
{
	struct display *lcd = attach("mcp23008");

	unbind(lcd);
	inject(lcd, "unplug");
	store(format("%s/bind", lcd->driver), lcd->device);
	sleep_ms(500);
	inject(lcd, "plug");
	sleep_ms(1500);
	close(lcd->fd);
	find_node(lcd);
	put(lcd, "late");
	EXPECT_GLASS(lcd, "late");
}

TEST_HARNESS_MAIN
