// SPDX-License-Identifier: GPL-2.0
/* write(), read() and fsync() on /dev/lcdN, checked on the glass. */

#include <poll.h>
#include <sys/epoll.h>
#include <sys/sendfile.h>
#include <sys/uio.h>

#include "fixture.h"

static void append(struct display *lcd, const char *text)
{
	int fd = must_open(lcd->node, O_WRONLY | O_APPEND);

	put_bytes(fd, text, strlen(text));
	close(fd);
}

TEST_F(lcd, echo_replaces_the_screen)
{
	struct display *lcd = attach("");

	ASSERT_EQ(0, shell("echo aaa > $LCD"));
	EXPECT_GLASS(lcd, "aaa");
	ASSERT_EQ(0, shell("echo b > $LCD"));
	EXPECT_GLASS(lcd, "b");
}

TEST_F(lcd, appending_goes_on_and_scrolls_late)
{
	struct display *lcd = attach("");

	store(lcd->node, "a\nb\n");
	EXPECT_GLASS(lcd, "a|b");
	ASSERT_EQ(0, shell("echo c >> $LCD"));
	EXPECT_GLASS(lcd, "b|c");
}

TEST_F(lcd, positioning_cancels_the_new_page)
{
	struct display *lcd = attach("");
	int fd;

	store(lcd->node, "a\nb\n");
	store(lcd->node, "\033[2;1Hx");
	EXPECT_GLASS(lcd, "a|x");

	fd = must_open(lcd->node, O_WRONLY | O_TRUNC);
	ASSERT_EQ(0, call(fd, GPIOLCD_SET_CURSOR, &(struct gpiolcd_position){ 0, 2 }));
	put_bytes(fd, "y", 1);
	EXPECT_GLASS(lcd, "a y|x");
}

TEST_F(lcd, opening_alone_changes_nothing)
{
	struct display *lcd = attach("");

	put(lcd, "kept");
	store(lcd->node, "");
	store(lcd->node, "\033[0m");
	append(lcd, "!");
	EXPECT_GLASS(lcd, "kept!");
}

TEST_F(lcd, long_text_wraps_through_the_rows_in_order)
{
	struct display *lcd = attach("size=20x4");

	put(lcd, "abcdefghijklmnopqrstABCDEFGHIJKLMNOPQRST12345");
	EXPECT_GLASS(lcd, "abcdefghijklmnopqrst|ABCDEFGHIJKLMNOPQRST|12345");
}

TEST_F(lcd, a_full_row_and_crlf_advance_one_row)
{
	struct display *lcd = attach("");

	put(lcd, "0123456789abcdef\r\n2nd");
	EXPECT_GLASS(lcd, "0123456789abcdef|2nd");
}

TEST_F(lcd, a_full_row_and_two_newlines_advance_two)
{
	struct display *lcd = attach("size=20x4");

	put(lcd, "0123456789abcdefghij\n\nX");
	EXPECT_GLASS(lcd, "0123456789abcdefghij||X");
}

TEST_F(lcd, a_fifth_line_scrolls_the_first_away)
{
	struct display *lcd = attach("size=20x4");

	put(lcd, "1\n2\n3\n4\n5\n");
	EXPECT_GLASS(lcd, "2|3|4|5");
}

TEST_F(lcd, controls_and_escapes_reach_the_glass)
{
	struct display *lcd = attach("");

	put(lcd, "junk\fab\bc\td\rA\033[2;3Hxyz\033[2D\033[K\033[?25h");
	EXPECT_GLASS(lcd, "Ac  d|  x");
	EXPECT_EQ(1, lcd->state.glass.underline);
	EXPECT_EQ(19, lcd->state.glass.cursor);
}

TEST_F(lcd, a_half_escape_belongs_to_its_file)
{
	struct display *lcd = attach("");

	put(lcd, "\033[2;");
	append(lcd, "5H");
	put(lcd, "4Hx");
	EXPECT_GLASS(lcd, "5H|   x");
}

TEST_F(lcd, a_glyph_can_be_defined_between_writes)
{
	struct display *lcd = attach("");

	put(lcd, "A");
	ASSERT_EQ(0, define(lcd, 0, heart));
	put_bytes(lcd->fd, "\0B", 2);
	EXPECT_GLASS(lcd, "A<00>B");
	EXPECT_PIXELS(lcd, 1, heart);
}

TEST_F(lcd, an_undefined_glyph_is_blank)
{
	struct display *lcd = attach("");

	put(lcd, "a\003b");
	EXPECT_GLASS(lcd, "a b");
	ASSERT_EQ(0, define(lcd, 3, bell));
	EXPECT_PIXELS(lcd, 1, bell);
}

TEST_F(lcd, read_gives_a_line_a_row_and_then_ends)
{
	struct display *lcd = attach("size=8x2");

	put(lcd, "one\ntwo");
	EXPECT_STREQ(format("%-8s\n%-8s\n", "one", "two"), slurp(lcd->node));
}

TEST_F(lcd, small_reads_see_one_screen)
{
	struct display *lcd = attach("size=8x1");
	char text[16] = "";

	put(lcd, "old text");
	ASSERT_EQ(4, read(lcd->fd, text, 4));
	put(lcd, "\fnew page");
	ASSERT_EQ(5, read(lcd->fd, text + 4, 8));
	EXPECT_EQ(0, read(lcd->fd, text + 9, 1));
	EXPECT_STREQ("old text\n", text);
	ASSERT_EQ(9, pread(lcd->fd, text, 15, 0));
	EXPECT_STREQ("new page\n", text);
}

TEST_F(lcd, nonblocking_writes_merge_and_fsync_waits)
{
	struct display *lcd = attach("");
	int fd = must_open(lcd->node, O_WRONLY | O_NONBLOCK);
	unsigned int before = look(lcd)->counts.writes, i;

	for (i = 0; i < 100; i++)
		put_bytes(fd, format("\033[H%016d", i * 1010101), 19);
	ASSERT_EQ(0, fsync(fd));
	EXPECT_GLASS(lcd, "0000000099999999");
	EXPECT_LT(lcd->state.counts.writes - before, 100);
}

TEST_F(lcd, only_what_differs_is_sent)
{
	struct display *lcd = attach("");
	unsigned int before;

	store(lcd->node, "temperature 21\nhumidity 40\n");
	before = look(lcd)->counts.strobes;
	store(lcd->node, "temperature 21\nhumidity 40\n");
	EXPECT_EQ(before, look(lcd)->counts.strobes);

	before = lcd->state.counts.writes;
	store(lcd->node, "temperature 22\nhumidity 40\n");
	EXPECT_GLASS(lcd, "temperature 22|humidity 40");
	EXPECT_EQ(before + 2, lcd->state.counts.writes);
}

TEST_F(lcd, writev_is_one_write)
{
	struct iovec parts[] = { { "gone\f", 5 }, { "ke", 2 }, { "pt", 2 } };
	struct display *lcd = attach("");
	unsigned int before = look(lcd)->counts.writes;

	ASSERT_EQ(9, writev(lcd->fd, parts, ARRAY_SIZE(parts)));
	EXPECT_GLASS(lcd, "kept");
	EXPECT_LE(lcd->state.counts.writes, before + 6);
}

TEST_F(lcd, a_write_longer_than_its_buffer_is_taken_whole)
{
	struct display *lcd = attach("");
	static char text[3 * 4096];
	size_t length = 0;
	int line;

	for (line = 1; line <= 1000; line++)
		length += sprintf(text + length, "line %d\n", line);
	put_bytes(lcd->fd, text, length);
	EXPECT_GLASS(lcd, "line 999|line 1000");
}

TEST_F(lcd, a_degree_sign_survives_cutting_and_windows_1252)
{
	struct display *lcd = attach("");

	store(lcd->node, "21°C");
	EXPECT_GLASS(lcd, "21<df>C");
	put(lcd, "\f22\xc2");
	put(lcd, "\260C");
	EXPECT_GLASS(lcd, "22<df>C");
	store(lcd->node, "23\260C");
	EXPECT_GLASS(lcd, "23<df>C");
}

TEST_F(lcd, a_lead_byte_shows_at_fsync_and_at_close)
{
	struct display *lcd = attach("");

	put(lcd, "a\xe4");
	EXPECT_GLASS(lcd, "a");
	ASSERT_EQ(0, fsync(lcd->fd));
	EXPECT_GLASS(lcd, "a<e1>");
	append(lcd, "\xf1");
	EXPECT_GLASS(lcd, "a<e1><ee>");
}

TEST_F(lcd, a_bom_and_crlf_change_nothing)
{
	struct display *lcd = attach("");

	store(lcd->node, "\ufeff0123456789abcdeö\r\ntwo\r\n");
	EXPECT_GLASS(lcd, "0123456789abcde<ef>|two");
}

TEST_F(lcd, umlauts_come_from_the_rom_or_the_font_however_they_are_spelt)
{
	static const __u8 capital[8] = { 0x11, 0x0e, 0x11, 0x11, 0x1f, 0x11, 0x11, 0x00 };
	struct display *lcd = attach("");

	put(lcd, "äÄ\na\u0308A");
	put(lcd, "\u0308");
	EXPECT_GLASS(lcd, "<e1><07>|<e1><07>");
	EXPECT_PIXELS(lcd, 1, capital);
	EXPECT_STREQ("äÄ              |äÄ              |", read_back(lcd));
}

TEST_F(lcd, a_backslash_is_drawn_and_a_yen_is_not)
{
	static const __u8 backslash[8] = { 0x00, 0x10, 0x08, 0x04, 0x02, 0x01, 0x00, 0x00 };
	struct display *lcd = attach("");

	put(lcd, "\\¥█\uf0ff");
	EXPECT_GLASS(lcd, "<07>\\<ff><ff>");
	EXPECT_PIXELS(lcd, 0, backslash);
}

TEST_F(lcd, twelve_letters_get_eight_glyphs_and_none_changes_shape)
{
	struct display *lcd = attach("");
	const char *letters = "àáâãåçèéêëìí";

	inject(lcd, "watch 1");
	for (; *letters; letters += 2)
		put_bytes(lcd->fd, letters, 2);
	EXPECT_GLASS(lcd, "<07><06><05><04><03><02><01><00>eeii");

	/* Every slot is loaded again while the old text is still on the glass. */
	store(lcd->node, "\nòóôõùúûý");
	EXPECT_GLASS(lcd, "|<07><06><05><04><03><02><01><00>");
	EXPECT_EQ(0, lcd->state.counts.morphs);
}

TEST_F(lcd, the_rom_can_be_changed_under_the_text)
{
	struct display *lcd = attach("");

	put(lcd, "ЯЯ°");
	EXPECT_GLASS(lcd, "<07><07><df>");
	store(attribute(lcd, "rom"), "a02\n");
	EXPECT_GLASS(lcd, "<ad><ad><b0>");
	store(attribute(lcd, "rom"), "cyrillic");
	EXPECT_GLASS(lcd, "<b1><b1><06>");
	EXPECT_EQ(EINVAL, try_store(attribute(lcd, "rom"), "a01"));
	EXPECT_STREQ("cyrillic\n", slurp(attribute(lcd, "rom")));
	EXPECT_EQ(EINVAL, try_store(attribute(attach("family=ws0010"), "rom"), "a02"));
}

TEST_F(lcd, coloured_listings_show_as_text)
{
	struct display *lcd = attach("");

	ASSERT_EQ(0, shell("mkdir -p /tmp/ls/dir && touch /tmp/ls/file"));
	ASSERT_EQ(0, shell("ls -1 --color=always /tmp/ls | tee $LCD"));
	EXPECT_NE(NULL, strchr(shell_output(), '\033'));
	EXPECT_GLASS(lcd, "dir|file");
}

TEST_F(lcd, a_cursor_that_was_set_aside_is_put_back_at_close_and_soft_reset)
{
	struct display *lcd = attach("size=8x2");

	ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_SET_ENTRY, GPIOLCD_ENTRY_LEFTWARD));
	put(lcd, "\fa");
	store(lcd->node, "\033[?4478h\033[2Hx");
	put(lcd, "b\033[?4478h\033[2;2Hy\033[!pc");
	EXPECT_GLASS(lcd, "     cba|xy");
}

TEST_F(lcd, sendfile_and_splice_are_writes)
{
	struct display *lcd = attach("");
	int file = must_open("/tmp/text", O_RDWR | O_CREAT), ends[2];

	put_bytes(file, "sent ", 5);
	EXPECT_EQ(5, sendfile(lcd->fd, file, &(off_t){ 0 }, 5));
	ASSERT_EQ(0, pipe(ends));
	put_bytes(ends[1], "spliced", 7);
	EXPECT_EQ(7, splice(ends[0], NULL, lcd->fd, NULL, 7, 0));
	EXPECT_GLASS(lcd, "sent spliced");
}

TEST_F(lcd, poll_tells_of_a_change_since_the_last_read)
{
	struct display *lcd = attach("+gpiolcd,refresh-ms=100");
	struct pollfd all = { lcd->fd, POLLIN | POLLOUT | POLLPRI };
	struct epoll_event event = { EPOLLPRI };
	int epoll = epoll_create1(0), pid;
	char text[64];

	ASSERT_EQ(0, epoll_ctl(epoll, EPOLL_CTL_ADD, lcd->fd, &event));
	put(lcd, "same");
	EXPECT_EQ(1, epoll_wait(epoll, &event, 1, 0));
	pread(lcd->fd, text, sizeof(text), 0);
	store(lcd->node, "same");
	EXPECT_EQ(0, epoll_wait(epoll, &event, 1, 500));
	EXPECT_EQ(1, poll(&all, 1, 0));
	EXPECT_EQ(POLLIN | POLLOUT, all.revents);

	store(attribute(lcd, "refresh_ms"), "0");
	pid = fork();
	if (!pid) {
		sleep_ms(200);
		store(lcd->node, "other");
		sleep_ms(500);
		unbind(lcd);
		_exit(0);
	}
	EXPECT_EQ(1, epoll_wait(epoll, &event, 1, 5000));
	EXPECT_EQ(EPOLLPRI, event.events);
	pread(lcd->fd, text, sizeof(text), 0);
	EXPECT_EQ(1, epoll_wait(epoll, &event, 1, 5000));
	EXPECT_EQ(EPOLLERR | EPOLLHUP, event.events);
	EXPECT_EQ(0, reap(pid));
}

TEST_HARNESS_MAIN
