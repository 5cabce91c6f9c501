// SPDX-License-Identifier: GPL-2.0
/* Every ioctl, with good and bad arguments. */

#include "fixture.h"

static const unsigned long getters[] = {
	GPIOLCD_GET_INFO, GPIOLCD_GET_CURSOR, GPIOLCD_GET_DISPLAY, GPIOLCD_GET_BACKLIGHT,
	GPIOLCD_GET_ENTRY, GPIOLCD_GET_GLYPH, GPIOLCD_READ_STATUS, GPIOLCD_READ_DDRAM,
	GPIOLCD_READ_CGRAM,
};

static const unsigned long setters[] = {
	GPIOLCD_CLEAR, GPIOLCD_HOME, GPIOLCD_SET_CURSOR, GPIOLCD_MOVE_CURSOR, GPIOLCD_SET_DISPLAY,
	GPIOLCD_SET_BACKLIGHT, GPIOLCD_SET_ENTRY, GPIOLCD_SHIFT, GPIOLCD_SET_GLYPH,
	GPIOLCD_RELEASE_GLYPH, GPIOLCD_REINIT, GPIOLCD_SEND_RAW, GPIOLCD_SAVE_SCREEN,
	GPIOLCD_RESTORE_SCREEN, GPIOLCD_SET_WINDOW,
};

#define CAPABLE	"backlight " FLAG

/* With an argument that every call accepts. */
static int call_plainly(int fd, unsigned long request)
{
	struct gpiolcd_ram arg = {};

	arg.length = _IOC_SIZE(request) == sizeof(arg);
	return call(fd, request, &arg);
}

static const char *cursor(struct display *lcd)
{
	struct gpiolcd_position at;

	return call(lcd->fd, GPIOLCD_GET_CURSOR, &at) ? "" : format("%u,%u", at.row, at.column);
}

TEST_F(lcd, info_describes_the_display_and_nothing_else)
{
	const struct gpiolcd_info expected = {
		.rows = 4, .columns = 20, .bus_width = 8, .glyph_height = 8, .glyph_count = 8,
		.capabilities = GPIOLCD_CAP_BACKLIGHT, .rom = GPIOLCD_ROM_A02, .chips = 1,
	};
	struct display *lcd = attach("size=20x4 bus=8 rom=a02 backlight");
	struct gpiolcd_info info;

	memset(&info, 0xaa, sizeof(info));
	ASSERT_EQ(0, call(lcd->fd, GPIOLCD_GET_INFO, &info));
	EXPECT_EQ(0, memcmp(&expected, &info, sizeof(info)));
}

TEST_F(lcd, home_keeps_the_text_and_clear_does_not)
{
	struct display *lcd = attach("");

	put(lcd, "ab\ncd");
	ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_SHIFT, GPIOLCD_RIGHT));
	ASSERT_EQ(0, call(lcd->fd, GPIOLCD_HOME, NULL));
	put(lcd, "X");
	EXPECT_GLASS(lcd, "Xb|cd");
	ASSERT_EQ(0, call(lcd->fd, GPIOLCD_CLEAR, NULL));
	EXPECT_GLASS(lcd, "");
	EXPECT_STREQ("0,0", cursor(lcd));
}

TEST_F(lcd, the_cursor_goes_only_where_there_is_a_cell)
{
	struct display *lcd = attach("");

	ASSERT_EQ(0, place(lcd, 1, 15));
	EXPECT_EQ(EINVAL, place(lcd, 2, 0));
	EXPECT_EQ(EINVAL, place(lcd, 0, 16));
	EXPECT_EQ(EINVAL, place(lcd, -1, -1));
	EXPECT_STREQ("1,15", cursor(lcd));
	put(lcd, "x");
	EXPECT_GLASS(lcd, "|               x");
}

TEST_F(lcd, the_cursor_moves_by_one_and_stops_at_the_edge)
{
	static const char * const stops[] = { "0,0", "0,1", "0,1", "1,1" };
	struct display *lcd = attach("");
	unsigned int way;

	for (way = GPIOLCD_LEFT; way <= GPIOLCD_DOWN; way++) {
		ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_MOVE_CURSOR, way));
		EXPECT_STREQ(stops[way], cursor(lcd));
	}
	ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_MOVE_CURSOR, GPIOLCD_LEFT));
	ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_MOVE_CURSOR, GPIOLCD_UP));
	EXPECT_EQ(EINVAL, call_with(lcd->fd, GPIOLCD_MOVE_CURSOR, 4));
	EXPECT_STREQ("0,0", cursor(lcd));
}

TEST_F(lcd, display_cursor_and_blink_switch_apart)
{
	struct display *lcd = attach("");
	__u32 flags;

	put(lcd, "ab");
	EXPECT_EQ(GPIOLCD_DISPLAY_ON, ask(lcd, GPIOLCD_GET_DISPLAY));
	for (flags = 0; flags < 8; flags++) {
		bool on = flags & GPIOLCD_DISPLAY_ON;

		ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_SET_DISPLAY, flags));
		EXPECT_EQ(EINVAL, call_with(lcd->fd, GPIOLCD_SET_DISPLAY, 8));
		EXPECT_EQ(flags, ask(lcd, GPIOLCD_GET_DISPLAY));
		EXPECT_GLASS(lcd, on ? "ab" : "");
		EXPECT_EQ(on && flags & GPIOLCD_DISPLAY_CURSOR, lcd->state.glass.underline);
		EXPECT_EQ(on && flags & GPIOLCD_DISPLAY_BLINK, lcd->state.glass.blink);
	}
	EXPECT_EQ(2, lcd->state.glass.cursor);
}

TEST_F(lcd, a_switched_backlight_is_off_or_full)
{
	struct display *lcd = attach("backlight");

	EXPECT_EQ(255, look(lcd)->backlight);
	ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 0));
	EXPECT_EQ(EINVAL, call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 256));
	EXPECT_EQ(0, look(lcd)->backlight);
	EXPECT_EQ(0, ask(lcd, GPIOLCD_GET_BACKLIGHT));
	ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_SET_BACKLIGHT, 1));
	EXPECT_EQ(255, look(lcd)->backlight);
	EXPECT_EQ(255, ask(lcd, GPIOLCD_GET_BACKLIGHT));
}

TEST_F(lcd, a_backlight_that_is_not_wired_is_not_supported)
{
	struct display *lcd = attach("");

	EXPECT_EQ(EOPNOTSUPP, call_plainly(lcd->fd, GPIOLCD_GET_BACKLIGHT));
	EXPECT_EQ(EOPNOTSUPP, call_plainly(lcd->fd, GPIOLCD_SET_BACKLIGHT));
}

TEST_F(lcd, entry_mode_turns_the_text_round_or_pushes_it)
{
	struct display *lcd = attach("size=8x2");

	ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_SET_ENTRY, GPIOLCD_ENTRY_LEFTWARD));
	EXPECT_EQ(EINVAL, call_with(lcd->fd, GPIOLCD_SET_ENTRY, 4));
	EXPECT_EQ(GPIOLCD_ENTRY_LEFTWARD, ask(lcd, GPIOLCD_GET_ENTRY));
	put(lcd, "\fabc\nd");
	EXPECT_GLASS(lcd, "     cba|       d");

	ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_SET_ENTRY, GPIOLCD_ENTRY_SHIFT));
	put(lcd, "\f\033[1;8Habc");
	EXPECT_GLASS(lcd, "    abc");
	EXPECT_STREQ("0,7", cursor(lcd));
}

TEST_F(lcd, a_shift_turns_the_lines_and_loses_nothing)
{
	struct display *lcd = attach("");
	int i;

	put(lcd, "abc\ndef");
	ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_SHIFT, GPIOLCD_LEFT));
	EXPECT_EQ(EINVAL, call_with(lcd->fd, GPIOLCD_SHIFT, GPIOLCD_UP));
	EXPECT_GLASS(lcd, "bc|ef");
	for (i = 0; i < 38; i++)
		ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_SHIFT, GPIOLCD_LEFT));
	EXPECT_GLASS(lcd, " abc| def");
	ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_SHIFT, GPIOLCD_RIGHT));
	EXPECT_GLASS(lcd, "  abc|  def");
}

TEST_F(lcd, a_glyph_is_defined_read_back_and_released)
{
	struct gpiolcd_glyph glyph = { .index = 6 };
	struct display *lcd = attach("");

	put(lcd, "\006.");
	ASSERT_EQ(0, define(lcd, 6, bell));
	ASSERT_EQ(0, define(lcd, 6, heart));
	EXPECT_PIXELS(lcd, 0, heart);
	ASSERT_EQ(0, call(lcd->fd, GPIOLCD_GET_GLYPH, &glyph));
	EXPECT_EQ(GPIOLCD_GLYPH_DEFINED, glyph.flags);
	EXPECT_EQ(0, memcmp(heart, glyph.rows, 8));

	ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_RELEASE_GLYPH, 6));
	EXPECT_GLASS(lcd, " .");
	ASSERT_EQ(0, call(lcd->fd, GPIOLCD_GET_GLYPH, &glyph));
	EXPECT_EQ(0, memcmp(&(struct gpiolcd_glyph){ .index = 6 }, &glyph, sizeof(glyph)));
}

TEST_F(lcd, a_bad_glyph_changes_nothing)
{
	struct gpiolcd_glyph bad[] = {
		{ .index = 8 }, { .flags = 2 }, { .reserved[1] = 1 },
		{ .rows[0] = 0x20 }, { .rows[8] = 1 },
	};
	struct display *lcd = attach("");
	unsigned int i;

	ASSERT_EQ(0, define(lcd, 0, heart));
	put_bytes(lcd->fd, "", 1);
	for (i = 0; i < ARRAY_SIZE(bad); i++)
		EXPECT_EQ(EINVAL, call(lcd->fd, GPIOLCD_SET_GLYPH, &bad[i]));
	for (i = 0; i < 3; i++)
		EXPECT_EQ(EINVAL, call(lcd->fd, GPIOLCD_GET_GLYPH, &bad[i]));
	EXPECT_EQ(EINVAL, call_with(lcd->fd, GPIOLCD_RELEASE_GLYPH, 8));
	EXPECT_PIXELS(lcd, 0, heart);
}

TEST_F(lcd, reinit_brings_back_a_panel_that_lost_power)
{
	struct display *lcd = attach("");

	ASSERT_EQ(0, define(lcd, 1, heart));
	put(lcd, "back\001");
	inject(lcd, "power");
	EXPECT_GLASS(lcd, "");
	ASSERT_EQ(0, call(lcd->fd, GPIOLCD_REINIT, NULL));
	EXPECT_GLASS(lcd, "back<01>");
	EXPECT_PIXELS(lcd, 4, heart);
}

TEST_F(lcd, raw_bytes_last_until_the_next_update)
{
	struct display *lcd = attach("");

	put(lcd, "ours");
	ASSERT_EQ(0, raw(lcd, 0, 0x01));
	ASSERT_EQ(0, raw(lcd, 0, 0xc2));
	ASSERT_EQ(0, raw(lcd, GPIOLCD_RAW_DATA, 'R'));
	ASSERT_EQ(0, raw(lcd, 0, 0x18));
	EXPECT_GLASS(lcd, "| R");
	put(lcd, "!");
	EXPECT_GLASS(lcd, "ours!");
}

TEST_F(lcd, raw_bytes_are_checked_and_need_privilege)
{
	struct display *lcd = attach("");
	unsigned int before = look(lcd)->counts.strobes;
	int child;

	EXPECT_EQ(EINVAL, raw(lcd, 2, 0x01));
	EXPECT_EQ(EINVAL, call(lcd->fd, GPIOLCD_SEND_RAW, &(struct gpiolcd_raw){ .chip = 1 }));
	EXPECT_EQ(EINVAL, call(lcd->fd, GPIOLCD_SEND_RAW, &(struct gpiolcd_raw){ .reserved = 1 }));

	child = fork();
	if (!child)
		_exit(setuid(1000) ? 0 : raw(lcd, 0, 0x01));
	EXPECT_EQ(EPERM, reap(child));
	EXPECT_EQ(before, look(lcd)->counts.strobes);
}

TEST_F(lcd, a_reader_can_ask_everything_and_change_nothing)
{
	struct display *lcd = attach(CAPABLE);
	int fd = must_open(lcd->node, O_RDONLY | O_TRUNC);
	unsigned int i;

	put(lcd, "kept");
	for (i = 0; i < ARRAY_SIZE(getters); i++)
		EXPECT_EQ(0, call_plainly(fd, getters[i]));
	for (i = 0; i < ARRAY_SIZE(setters); i++)
		EXPECT_EQ(EBADF, call_plainly(fd, setters[i]));
	EXPECT_EQ(-1, write(fd, "x", 1));
	EXPECT_EQ(EBADF, errno);
	EXPECT_EQ(0, fsync(fd));
	close(fd);

	put(lcd, "!");
	EXPECT_GLASS(lcd, "kept!");
	EXPECT_EQ(255, lcd->state.backlight);
}

TEST_F(lcd, a_bad_pointer_is_a_fault)
{
	struct display *lcd = attach(CAPABLE);
	void *nowhere = (void *)(long)lcd->fd;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(getters); i++)
		EXPECT_EQ(EFAULT, call(lcd->fd, getters[i], nowhere));
	for (i = 0; i < ARRAY_SIZE(setters); i++)
		EXPECT_EQ(_IOC_SIZE(setters[i]) ? EFAULT : 0, call(lcd->fd, setters[i], nowhere));
	EXPECT_EQ(-1, write(lcd->fd, nowhere, 1));
	EXPECT_EQ(EFAULT, errno);
	EXPECT_EQ(-1, read(lcd->fd, nowhere, 1));
	EXPECT_EQ(EFAULT, errno);
}

TEST_F(lcd, an_unknown_call_is_not_a_typewriter)
{
	struct display *lcd = attach("");

	EXPECT_EQ(ENOTTY, call_plainly(lcd->fd, _IO(GPIOLCD_MAGIC, 0x15)));
	EXPECT_EQ(ENOTTY, call_plainly(lcd->fd, _IOR(GPIOLCD_MAGIC, 0x00, __u32)));
	EXPECT_EQ(ENOTTY, call_plainly(lcd->fd, TCGETS));
}

TEST_F(lcd, an_unbound_display_is_no_device)
{
	struct display *lcd = attach(CAPABLE);
	unsigned int i;
	char byte;

	put(lcd, "stays");
	unbind(lcd);
	for (i = 0; i < ARRAY_SIZE(getters); i++)
		EXPECT_EQ(ENODEV, call_plainly(lcd->fd, getters[i]));
	for (i = 0; i < ARRAY_SIZE(setters); i++)
		EXPECT_EQ(ENODEV, call_plainly(lcd->fd, setters[i]));
	EXPECT_EQ(ENODEV, write(lcd->fd, "x", 1) < 0 ? errno : 0);
	EXPECT_EQ(ENODEV, read(lcd->fd, &byte, 1) < 0 ? errno : 0);
	EXPECT_EQ(ENODEV, fsync(lcd->fd) ? errno : 0);
	EXPECT_FALSE(exists(lcd->node));
	EXPECT_GLASS(lcd, "stays");
}

TEST_F(lcd, the_size_is_told_as_a_terminal_tells_it)
{
	struct display *lcd = attach("size=20x4");
	struct winsize size;

	memset(&size, 0xaa, sizeof(size));
	ASSERT_EQ(0, call(lcd->fd, TIOCGWINSZ, &size));
	EXPECT_EQ(0, memcmp(&(struct winsize){ .ws_row = 4, .ws_col = 20 }, &size, sizeof(size)));
	EXPECT_EQ(EFAULT, call(lcd->fd, TIOCGWINSZ, NULL));
	EXPECT_FALSE(isatty(lcd->fd));
	EXPECT_EQ(20, counter(lcd, "columns"));
	EXPECT_EQ(4, counter(lcd, "rows"));
}

TEST_F(lcd, a_saved_screen_comes_back_on_request_or_at_close)
{
	struct display *lcd = attach("");
	int fd = must_open(lcd->node, O_WRONLY);

	ASSERT_EQ(0, define(lcd, 1, heart));
	put(lcd, "a\1");
	EXPECT_EQ(EINVAL, call(fd, GPIOLCD_RESTORE_SCREEN, NULL));

	ASSERT_EQ(0, call(fd, GPIOLCD_SAVE_SCREEN, NULL));
	ASSERT_EQ(0, define(lcd, 1, bell));
	put(lcd, "\fnotice\033[?25h");
	EXPECT_EQ(EINVAL, call(lcd->fd, GPIOLCD_RESTORE_SCREEN, NULL));
	ASSERT_EQ(0, call(fd, GPIOLCD_RESTORE_SCREEN, NULL));
	EXPECT_PIXELS(lcd, 1, heart);
	EXPECT_EQ(0, lcd->state.glass.cursors);
	put(lcd, "b");
	EXPECT_GLASS(lcd, "a<01>b");

	ASSERT_EQ(0, call(fd, GPIOLCD_SAVE_SCREEN, NULL));
	put(lcd, "\fnotice");
	close(fd);
	EXPECT_GLASS(lcd, "a<01>b");
}

TEST_HARNESS_MAIN
