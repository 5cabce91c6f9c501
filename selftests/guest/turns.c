// SPDX-License-Identifier: GPL-2.0
/*
 * No user holds up another for long. The guest's time is exact, so these limits
 * count instructions and bits on the wire, whatever the host is.
 */

#include <limits.h>
#include <signal.h>

#include "crowd.h"
#include "fixture.h"

#define CROWD	200

/* KASAN adds instructions to every access. */
#define SLOW_KERNEL	exists("/sys/kernel/debug/kmemleak")
#define SLACK		(SLOW_KERNEL ? 5 : 1)

static TURN(read_glyphs)
{
	return call(fd, GPIOLCD_READ_CGRAM, &(struct gpiolcd_ram){ .length = 64 });
}

static TURN(switch_backlight)
{
	return call_with(fd, GPIOLCD_SET_BACKLIGHT, pick(seed, 2));
}

static long long time_write(struct display *lcd, const char *text)
{
	long long start = now();

	put(lcd, text);
	return now() - start;
}

TEST_F_TIMEOUT(lcd, a_crowd_that_reads_the_chip_delays_a_write_by_one_read, 600)
{
	struct display *lcd = attach("backpack +gpiolcd,refresh-ms=0 " FLAG);
	long long start = now(), one_read, one_write;

	ASSERT_EQ(0, read_glyphs(lcd->fd, 0, NULL));
	one_read = now() - start;
	one_write = time_write(lcd, "\fa");

	crowd_add(lcd->node, rounds(CROWD), UINT_MAX, read_glyphs);
	sleep_ms(500);
	EXPECT_LT(time_write(lcd, "\fb"), one_read + 2 * one_write);
	EXPECT_GLASS(lcd, "b");

	start = now();
	suspend_devices();
	EXPECT_LT(now() - start, 2000 * MS + 2 * one_read);

	start = now();
	crowd_kill();
	EXPECT_EQ(0, crowd_wait(-SIGKILL));
	EXPECT_LT(now() - start, 300 * MS * SLACK + 2 * one_read);
	excuse_breaches(lcd);
}

TEST_F_TIMEOUT(lcd, a_crowd_that_switches_the_backlight_does_not_delay_it, 600)
{
	struct display *lcd = attach("backpack i2c-khz=10 +gpiolcd,refresh-ms=0");
	long long one_write = time_write(lcd, "\fa");

	crowd_add(lcd->node, 60, UINT_MAX, switch_backlight);
	sleep_ms(20);
	EXPECT_LT(time_write(lcd, "\fb"), (2 + SLACK) * one_write);
	crowd_kill();
	EXPECT_EQ(0, crowd_wait(-SIGKILL));
}

TEST_F_TIMEOUT(lcd, no_write_of_4_kb_takes_20_ms_to_parse, 600)
{
	static const struct {
		__u32 entry;
		const char *first, *then;
	} floods[] = {
		{ GPIOLCD_ENTRY_SHIFT, "が", "\033[239b" },
		{ GPIOLCD_ENTRY_SHIFT, "\033[4h\033[1;20Hが", "\033[99b" },
		{ GPIOLCD_ENTRY_SHIFT, "\033[4h\033[1;20Ha", "\033[99b" },
		{ GPIOLCD_ENTRY_LEFTWARD, "\033[4hが", "\033[140b" },
		{ 0, "\033[4hが", "\033[99b" },
		{ 0, "\033[4ha", "\033[240b" },
		{ 0, "ß", "\u0323" },
		{ 0, "", "\f" },
		{ 0, "", "\033c" },
	};
	struct display *lcd = attach("size=40x4 chips=2");
	long long took, longest = 0;
	char text[4097];
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(floods); i++) {
		int fd = must_open(lcd->node, O_WRONLY | O_NONBLOCK);
		char *end = stpcpy(text, floods[i].first);

		while (end + strlen(floods[i].then) < text + sizeof(text))
			end = stpcpy(end, floods[i].then);
		ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_SET_ENTRY, floods[i].entry));

		took = now();
		put_bytes(fd, text, end - text);
		took = now() - took;
		longest = took > longest ? took : longest;
		EXPECT_TRUE(took < 20 * MS || SLOW_KERNEL) TH_LOG("flood %u: %lld ns", i, took);
		fsync(fd);
		close(fd);
	}
	printf("# figure: the slowest 4 KB took %.1f ms\n", longest / 1e6);
}

TEST_HARNESS_MAIN
