// SPDX-License-Identifier: GPL-2.0
/* A new page that comes in several writes, and the slots that its letters need. */

#include "fixture.h"

#define PAGE	"Temp 21°\nДождь 0\n"

static int begin_page(struct display *lcd, const char *text)
{
	int fd = must_open(lcd->node, O_WRONLY | O_TRUNC);

	put_bytes(fd, text, strlen(text));
	return fd;
}

TEST_F(lcd, the_same_page_again_sends_nothing_however_it_is_cut)
{
	struct display *lcd = attach("");
	unsigned int before, piece, at;

	store(lcd->node, PAGE);
	before = look(lcd)->counts.strobes;
	for (piece = 1; piece < strlen(PAGE); piece++) {
		int fd = begin_page(lcd, piece % 2 ? "" : "\f");

		for (at = 0; at < strlen(PAGE); at += piece)
			put_bytes(fd, PAGE + at, strnlen(PAGE + at, piece));
		close(fd);
	}
	EXPECT_EQ(before, look(lcd)->counts.strobes);
}

TEST_F(lcd, old_rows_stay_until_the_last_close)
{
	struct display *lcd = attach("size=4x2");
	int fd, twin;

	store(lcd->node, "one\ntwo\n");
	fd = begin_page(lcd, "1\n");
	twin = dup(fd);
	EXPECT_STREQ("1   |    |", read_back(lcd));
	close(fd);
	EXPECT_GLASS(lcd, "1|two");
	close(twin);
	EXPECT_GLASS(lcd, "1");
}

TEST_F(lcd, or_until_a_sync_or_a_read_of_the_chip_or_an_unbind)
{
	struct gpiolcd_ram ram = { .address = 0x40, .length = 3 };
	struct display *lcd = attach(FLAG);
	unsigned int way;

	for (way = 0; way < 3; way++) {
		int fd;

		store(lcd->node, "one\ntwo\n");
		fd = begin_page(lcd, "1\n");
		EXPECT_GLASS(lcd, "1|two");
		if (way == 0)
			fsync(lcd->fd);
		else if (way == 1)
			call(lcd->fd, GPIOLCD_READ_DDRAM, &ram);
		else
			unbind(lcd);
		EXPECT_GLASS(lcd, "1");
		close(fd);
	}
	EXPECT_STREQ("   ", (char *)ram.data);
}

TEST_F(lcd, or_until_a_quarter_of_a_second_after_the_page_began)
{
	struct display *lcd = attach("");
	int fd;

	store(lcd->node, "one\ntwo\n");
	sleep_ms(200);
	fd = begin_page(lcd, "1");
	sleep_ms(200);
	put_bytes(fd, "\n", 1);
	EXPECT_GLASS(lcd, "1|two");
	sleep_ms(100);
	EXPECT_GLASS(lcd, "1");
	close(fd);
}

TEST_F(lcd, closing_an_older_page_leaves_the_newer_open)
{
	struct display *lcd = attach("");
	int older = begin_page(lcd, "one\ntwo\n"), newer = begin_page(lcd, "1\n");

	close(older);
	EXPECT_GLASS(lcd, "1|two");
	close(newer);
	EXPECT_GLASS(lcd, "1");
}

TEST_F(lcd, a_slot_that_gets_another_letter_shows_no_mixture)
{
	static const __u8 shcha[8] = { 0x15, 0x15, 0x15, 0x15, 0x15, 0x15, 0x1f, 0x01 };
	struct display *lcd = attach("");

	store(lcd->node, "àáâãåçèê");
	inject(lcd, "watch 1");
	store(lcd->node, "ЩДЖЗИЛПФ");
	EXPECT_GLASS(lcd, "<07><06><05><04><03><02><01><00>");
	EXPECT_PIXELS(lcd, 0, shcha);

	ASSERT_EQ(0, define(lcd, 7, heart));
	EXPECT_EQ(0, look(lcd)->counts.morphs);
}

TEST_F(lcd, cat_shows_a_utf16_file)
{
	struct display *lcd = attach("");

	ASSERT_EQ(0, shell("printf '\\377\\3762\\0\\260\\0\\r\\0\\n\\0\\344\\0' >/tmp/f"));
	ASSERT_EQ(0, shell("cat /tmp/f >$LCD"));
	EXPECT_GLASS(lcd, "2<df>|<e1>");
}

TEST_HARNESS_MAIN
