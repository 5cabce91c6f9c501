// SPDX-License-Identifier: GPL-2.0
/* Windows: a rectangle of the panel for one open file. AT() takes row, column, rows, columns. */

#include <poll.h>
#include <signal.h>

#include "fixture.h"

static const char *read_from(int fd)
{
	static char text[256];

	text[pread(fd, text, sizeof(text) - 1, 0)] = 0;
	return bar_rows(text);
}

TEST_F(lcd, an_alert_stays_and_then_uncovers_the_newest_page)
{
	struct display *lcd = attach("size=8x2");
	int alert;

	store(lcd->node, "Pump off");
	alert = open_window(lcd, AT(0), "");
	EXPECT_GLASS(lcd, "Pump off");
	put_bytes(alert, "Door", 4);
	store(lcd->node, "Pump ON\nnow");
	EXPECT_GLASS(lcd, "Door");
	EXPECT_STREQ("Door    |        |", read_back(lcd));
	close(alert);
	EXPECT_GLASS(lcd, "Pump ON|now");
}

TEST_F(lcd, alerts_that_overlap_in_time_both_go)
{
	struct display *lcd = attach("");
	int first, second;

	put(lcd, "page");
	first = open_window(lcd, AT(0), "first");
	second = open_window(lcd, AT(0), "second");
	close(first);
	EXPECT_GLASS(lcd, "second");
	close(second);
	EXPECT_GLASS(lcd, "page");
}

TEST_F(lcd, it_goes_with_a_program_that_is_killed)
{
	struct display *lcd = attach("");
	int pid = fork();

	if (!pid) {
		open_window(lcd, AT(1), "Boiler 65°C");
		pause();
	}

	sleep_ms(200);
	put(lcd, "a\nbehind");
	EXPECT_GLASS(lcd, "a|Boiler 65<df>C");
	kill(pid, SIGKILL);
	EXPECT_EQ(-SIGKILL, reap(pid));
	sleep_ms(100);
	EXPECT_GLASS(lcd, "a|behind");
}

TEST_F(lcd, it_is_a_terminal_of_its_own_size)
{
	struct display *lcd = attach("size=8x2");
	struct gpiolcd_position at = { 0, 4 };
	struct winsize size;
	int fd;

	put(lcd, "top row.bottom..");
	fd = open_window(lcd, AT(1, 2, 0, 4), "too long for it\n");
	EXPECT_GLASS(lcd, "top row.|bo it ..");
	EXPECT_STREQ(" it |", read_from(fd));
	ASSERT_EQ(0, call(fd, TIOCGWINSZ, &size));
	EXPECT_EQ(104, size.ws_row * 100 + size.ws_col);

	EXPECT_EQ(EINVAL, call(fd, GPIOLCD_SET_CURSOR, &at));
	put_bytes(fd, "\033c\033[9;9Hx", 9);
	EXPECT_GLASS(lcd, "top row.|bo   x..");
	ASSERT_EQ(0, call(lcd->fd, GPIOLCD_GET_CURSOR, &at));
	EXPECT_EQ(107, at.row * 100 + at.column);
}

TEST_F(lcd, a_bad_window_is_refused_and_changes_nothing)
{
	static const struct gpiolcd_window bad[] = {
		{ 2 }, { 0, 16 }, { 1, 0, 2 }, { 0, 9, 0, 8 }, { 1, 1, ~0U }, { 1, 1, 1, ~0U },
		{ .priority = 256 }, { .flags = 2 }, { .reserved = { 0, 1 } },
	};
	struct display *lcd = attach("");
	int fds[64], i;

	for (i = 0; i < ARRAY_SIZE(bad); i++)
		EXPECT_EQ(EINVAL, set_window(lcd->fd, bad[i])) TH_LOG("window %d", i);
	EXPECT_EQ(EBADF, set_window(must_open(lcd->node, O_RDONLY), AT(0)));

	for (i = 0; i < ARRAY_SIZE(fds); i++)
		fds[i] = open_window(lcd, AT(1), "");
	EXPECT_EQ(ENOSPC, set_window(lcd->fd, AT(1)));
	EXPECT_EQ(0, set_window(fds[0], AT(0)));
	put(lcd, "shared");
	EXPECT_GLASS(lcd, "shared");
	close(fds[1]);
	EXPECT_EQ(0, set_window(lcd->fd, AT(1)));
}

TEST_F(lcd, what_is_behind_sends_nothing_takes_no_slot_and_wakes_no_backlight)
{
	struct display *lcd = attach("backlight +gpiolcd,backlight-timeout-ms=500\n"
				     "+gpiolcd,refresh-ms=0");
	int fd = open_window(lcd, AT(0, 0, 1), "ŁŻ");
	unsigned int writes;

	sleep_ms(1000);
	writes = look(lcd)->counts.writes;
	put(lcd, "БГДЖЗИЛПФ\033[?25h");
	EXPECT_EQ(writes, look(lcd)->counts.writes);
	EXPECT_EQ(0, lcd->state.backlight);
	EXPECT_GLASS(lcd, "<07><06>");
	close(fd);
	EXPECT_EQ(255, look(lcd)->backlight);
}

TEST_F(lcd, the_cursor_is_the_frontmost_that_is_not_covered)
{
	struct display *lcd = attach("");
	int back, front;

	put(lcd, "ab\033[?25h");
	back = open_window(lcd, AT(1, 4), "c");
	EXPECT_EQ(2, look(lcd)->glass.cursor);
	ASSERT_EQ(0, call_with(back, GPIOLCD_SET_DISPLAY,
			       GPIOLCD_DISPLAY_ON | GPIOLCD_DISPLAY_BLINK));
	EXPECT_EQ(21, look(lcd)->glass.cursor);
	EXPECT_EQ(0, lcd->state.glass.underline);

	front = open_window(lcd, AT(1, 5, 1, 1), "x");
	EXPECT_EQ(2, look(lcd)->glass.cursor);
	EXPECT_EQ(1, lcd->state.glass.underline);
	ASSERT_EQ(0, set_window(front, AT(0)));
	EXPECT_EQ(0, look(lcd)->glass.cursors);
}

TEST_F(lcd, glyphs_on_and_off_and_the_shift_stay_the_displays)
{
	struct display *lcd = attach("size=8x2");
	int fd = open_window(lcd, AT(1), "w\1");

	put(lcd, "shared");
	ASSERT_EQ(0, define(lcd, 1, heart));
	ASSERT_EQ(0, call_with(fd, GPIOLCD_SHIFT, GPIOLCD_LEFT));
	EXPECT_GLASS(lcd, "hared|w<01>");
	ASSERT_EQ(0, call_with(fd, GPIOLCD_SET_DISPLAY, 0));
	put_bytes(fd, "\033cw", 3);
	EXPECT_GLASS(lcd, "");
	EXPECT_EQ(0, ask(lcd, GPIOLCD_GET_DISPLAY));
}

TEST_F(lcd, its_shift_goes_with_it_and_that_of_others_stays)
{
	struct display *lcd = attach("size=8x2");
	int fd = open_window(lcd, AT(1), "w");

	put(lcd, "shared");
	ASSERT_EQ(0, call_with(fd, GPIOLCD_SHIFT, GPIOLCD_LEFT));
	ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_SHIFT, GPIOLCD_LEFT));
	ASSERT_EQ(0, call_with(fd, GPIOLCD_SHIFT, GPIOLCD_LEFT));
	EXPECT_GLASS(lcd, "red|w");
	close(fd);
	EXPECT_GLASS(lcd, "hared");

	fd = open_window(lcd, AT(1), "w");
	ASSERT_EQ(0, call_with(fd, GPIOLCD_SHIFT, GPIOLCD_RIGHT));
	put(lcd, "\fnew");
	close(fd);
	EXPECT_GLASS(lcd, "new");
}

TEST_F(lcd, its_glyphs_go_with_it_and_those_of_others_come_back)
{
	struct display *lcd = attach("size=8x2");
	struct gpiolcd_glyph glyph = {};
	int fd = open_window(lcd, AT(1), "\1");

	ASSERT_EQ(0, define(lcd, 0, heart));
	put_bytes(lcd->fd, "\0\1", 2);
	memcpy(glyph.rows, bell, sizeof(bell));
	for (glyph.index = 0; glyph.index < 2; glyph.index++)
		ASSERT_EQ(0, call(fd, GPIOLCD_SET_GLYPH, &glyph));
	EXPECT_PIXELS(lcd, 0, bell);
	EXPECT_PIXELS(lcd, 8, bell);

	close(fd);
	EXPECT_PIXELS(lcd, 0, heart);
	EXPECT_GLASS(lcd, "<00>");
}

TEST_F(lcd, a_reader_that_syncs_does_not_end_the_page_of_a_writer)
{
	struct display *lcd = attach("size=8x2");
	int reader = must_open(lcd->node, O_RDONLY), writer;

	put(lcd, "one\ntwo");
	writer = must_open(lcd->node, O_WRONLY | O_TRUNC);
	put_bytes(writer, "ONE\n", 4);
	ASSERT_EQ(0, fsync(reader));
	EXPECT_GLASS(lcd, "ONE|two");
	ASSERT_EQ(0, fsync(writer));
	EXPECT_GLASS(lcd, "ONE");
	close(reader);
	close(writer);
}

TEST_F(lcd, sysfs_counts_windows_and_fdinfo_places_them)
{
	struct display *lcd = attach("");
	int fd = open_window(lcd, AT(1, 2, 1, 3, 7), "w");

	EXPECT_EQ(1, counter(lcd, "windows"));
	EXPECT_TRUE(strstr(slurp(format("/proc/self/fdinfo/%d", fd)),
			   "row:\t1\nwindow-column:\t2\nwindow-rows:\t1\nwindow-columns:\t3\n"
			   "window-priority:\t7\nwindow-shown:\t1"));
	close(fd);
	EXPECT_EQ(0, counter(lcd, "windows"));
}

TEST_F(lcd, it_survives_a_repair_and_goes_at_unbind)
{
	struct display *lcd = attach("+gpiolcd,refresh-ms=500");
	int fd = open_window(lcd, AT(0, 2, 1, 2), "WW");

	put(lcd, "shared");
	inject(lcd, "power");
	sleep_ms(1200);
	EXPECT_GLASS(lcd, "shWWed");
	excuse_breaches(lcd);

	unbind(lcd);
	EXPECT_GLASS(lcd, "shared");
	EXPECT_EQ(ENODEV, set_window(fd, AT(0)));
	close(fd);
}

TEST_F(lcd, poll_tells_only_of_what_is_seen)
{
	struct display *lcd = attach("");
	struct pollfd news = { lcd->fd, POLLPRI };
	int fd = open_window(lcd, AT(0, 0, 1), "front");

	read_from(lcd->fd);
	put(lcd, "behind");
	EXPECT_EQ(0, poll(&news, 1, 0));
	close(fd);
	EXPECT_EQ(1, poll(&news, 1, 0));
}

#define FILES	6

/* A file, as plainly as it can be modelled. */
static struct file {
	int fd;
	bool has_window, written;
	struct gpiolcd_window place;
	unsigned int set_at;
	char text[4][40];
} files[FILES];

static char shared[4][40];
static unsigned long long seed = 1;

static char plain_cell(unsigned int row, unsigned int col)
{
	const struct file *file, *best = NULL;

	for (file = files; file < files + FILES; file++) {
		const struct gpiolcd_window *at = &file->place;

		if (!file->written || at->flags || row < at->row || row >= at->row + at->rows ||
		    col < at->column || col >= at->column + at->columns)
			continue;
		if (!best || at->priority > best->place.priority ||
		    (at->priority == best->place.priority && file->set_at > best->set_at))
			best = file;
	}

	return best ? best->text[row - best->place.row][col - best->place.column] :
		      shared[row][col];
}

static int random_place(struct file *file, unsigned int rows, unsigned int cols, unsigned int step)
{
	struct gpiolcd_window *at = &file->place;
	unsigned int row, col;

	at->row = pick(&seed, rows);
	at->column = pick(&seed, cols);
	at->rows = 1 + pick(&seed, rows - at->row);
	at->columns = 1 + pick(&seed, cols - at->column);
	at->priority = pick(&seed, 3);
	at->flags = !pick(&seed, 5);

	for (row = 0; row < 4; row++)
		for (col = 0; col < 40; col++)
			if (!file->has_window || row >= at->rows || col >= at->columns)
				file->text[row][col] = ' ';
	file->has_window = true;
	file->set_at = step;
	return set_window(file->fd, *at);
}

static void random_write(struct file *file, unsigned int rows, unsigned int cols)
{
	unsigned int row = pick(&seed, file->has_window ? file->place.rows : rows);
	unsigned int width = file->has_window ? file->place.columns : cols;
	unsigned int col = pick(&seed, width), count = 1 + pick(&seed, width - col);
	char *cells = (file->has_window ? file->text : shared)[row] + col;

	memset(cells, 'a' + pick(&seed, 26), count);
	dprintf(file->fd, "\033[%u;%uH%.*s", row + 1, col + 1, count, cells);
	file->written = file->has_window;
}

TEST_F_TIMEOUT(lcd, any_order_of_calls_shows_what_a_plain_model_does, 300)
{
	static const char * const panels[] = { "size=16x2", "size=40x4 chips=2" };
	unsigned int i, step, cell;

	for (i = 0; i < ARRAY_SIZE(panels); i++) {
		struct display *lcd = attach(panels[i]);
		unsigned int rows = look(lcd)->rows, cols = lcd->state.cols;

		memset(files, 0, sizeof(files));
		memset(shared, ' ', sizeof(shared));
		for (step = 0; step < rounds(1000); step++) {
			struct file *file = &files[pick(&seed, FILES)];
			unsigned int action = pick(&seed, 10);

			if (!file->fd) {
				file->fd = must_open(lcd->node, O_RDWR);
			} else if (!action) {
				close(file->fd);
				memset(file, 0, sizeof(*file));
			} else if (action < 4) {
				ASSERT_EQ(0, random_place(file, rows, cols, step));
			} else {
				random_write(file, rows, cols);
			}

			look(lcd);
			for (cell = 0; cell < rows * cols; cell++)
				ASSERT_EQ(plain_cell(cell / cols, cell % cols),
					  lcd->state.glass.codes[cell])
					TH_LOG("%s, step %u, cell %u", panels[i], step, cell);
		}
	}
}

TEST_HARNESS_MAIN
