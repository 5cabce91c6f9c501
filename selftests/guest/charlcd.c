// SPDX-License-Identifier: GPL-2.0
/* /dev/lcd against the in-tree driver: the same bytes must give the same panel. */

#include <sys/epoll.h>

#include "fixture.h"

#define OURS	"+gpiolcd,charlcd"
#define L	"\033[L"
#define STEPS	400

/* A step is one open, write and close, or a pause if it has no bytes. */
struct script {
	struct step {
		char bytes[64];
		size_t length;
	} steps[STEPS];
	unsigned int count;
};

static struct script script;

static void add_bytes(const char *bytes, size_t length)
{
	memcpy(script.steps[script.count].bytes, bytes, length);
	script.steps[script.count++].length = length;
}

static void add(const char *text)
{
	add_bytes(text, strlen(text));
}

static void send_bytes(const char *bytes, size_t length)
{
	int fd = must_open("/dev/lcd", O_WRONLY | O_TRUNC);

	put_bytes(fd, bytes, length);
	close(fd);
}

static void send(const char *text)
{
	send_bytes(text, strlen(text));
}

/* A cell that shows CGRAM is told by its pixels, since two codes name each glyph. */
static void play(struct display *lcd, struct sim_state *states)
{
	unsigned int i, cell;

	/* The in-tree driver takes one opener, and undefined glyphs show noise there. */
	close(lcd->fd);
	lcd->fd = -1;
	for (i = 0; i < 8; i++)
		send(format(L "G%u0000000000000000;", i));
	send(L "-" L "+");

	for (i = 0; i < script.count; i++) {
		if (script.steps[i].length)
			send_bytes(script.steps[i].bytes, script.steps[i].length);
		else
			sleep_ms(1500);

		states[i] = *look(lcd);
		for (cell = 0; cell < SIM_CELLS; cell++)
			if (states[i].glass.codes[cell] < SIM_CGRAM_CODES)
				states[i].glass.codes[cell] = 0;
	}
}

static void describe(const char *who, const struct sim_state *state)
{
	printf("# %s: %s, %u cursors at %u, light %u\n", who,
	       spell(state->glass.codes, state->rows, state->cols), state->glass.cursors,
	       state->glass.cursor, state->backlight);
}

/* Returns how many steps gave the same panel before one did not. */
static unsigned int compare(const char *panel)
{
	static struct sim_state theirs[STEPS], ours[STEPS];
	struct display *lcd = attach_in_tree(format("%s backlight", panel));
	unsigned int i;

	play(lcd, theirs);
	excuse_breaches(lcd);
	detach_all();
	play(attach(format("%s backlight " OURS, panel)), ours);

	for (i = 0; i < script.count; i++) {
		if (memcmp(&theirs[i].glass, &ours[i].glass, sizeof(ours[i].glass)) ||
		    theirs[i].backlight != ours[i].backlight) {
			printf("# after step %u on %s\n", i, panel);
			describe("in-tree", &theirs[i]);
			describe("gpiolcd", &ours[i]);
			return i;
		}
	}

	return detach_all() ? 0 : i;
}

#define EXPECT_SAME(panel)	EXPECT_EQ(script.count, compare(panel))

TEST_F(lcd, text_and_controls_are_the_same)
{
	add("a line that is too long\nsecond");
	add("\nfirst\tagain\b\b");
	add("\r\\~\x7f\xdf\xff\x10");
	add("\f0123456789abcdef\n0123456789ABCDEF\n");
	add("x\033[Hy\033[2Jz\033[L\nafter");
	EXPECT_SAME("size=16x2");
	EXPECT_SAME("size=20x4 third-row=20");
}

TEST_F(lcd, the_habits_of_real_clients_are_the_same)
{
	static const char * const glyph[] = {
		L "G1", "00", "0a", "1f", "1F", "0e", "04", "00", "e0", ";",
	};
	unsigned int i;

	add_bytes("<\0\1\16>", 5);
	for (i = 0; i < ARRAY_SIZE(glyph); i++)
		add(glyph[i]);
	add(L "G0040e0e0e1f000400;");
	add(L "G01f;");
	add(L "G9ffff;" L "x005y001;padded");
	add("\033");
	add("[Lx");
	add("12;cut" L "y0;" L "x;" L "x1yy2;!");
	EXPECT_SAME("size=16x2");
}

TEST_F(lcd, every_command_is_the_same)
{
	const char *command;

	add("one\ntwo");
	for (command = "CBdDcbC-+lllrkLLRRRLnNfF"; *command; command++)
		add(format(L "%c", *command));
	add(L "I\033[H");
	add("after");
	EXPECT_SAME("size=16x2");
}

TEST_F_TIMEOUT(lcd, a_flash_of_the_backlight_is_the_same, 120)
{
	const char *command;

	for (command = "-*...*..*-...*+...-"; *command; command++)
		add(*command == '.' ? "" : format(L "%c", *command));
	EXPECT_SAME("size=16x2");
}

/* Keeps off the end of the row where the in-tree driver loses its place. */
static void add_random(unsigned long long *seed, unsigned int *x, unsigned int cols,
		       unsigned int rows)
{
	static const char * const returns[] = { "\n", "\n", "\n", "\r", "\033[H", "\f" };
	unsigned int length = 1 + pick(seed, 12), i;
	char text[32];

	switch (pick(seed, 10)) {
	case 0:
		*x = pick(seed, cols);
		add(format(L "x%0*uy%u;", pick(seed, 4), *x, pick(seed, rows)));
		break;
	case 1:
		*x = 0;
		add(returns[pick(seed, ARRAY_SIZE(returns))]);
		break;
	case 2:
		add(format(L "%c", "DDDdCcBb+-LR"[pick(seed, 12)]));
		break;
	case 3:
		if (*x < cols)
			add(pick(seed, 2) ? L "k" :
			    format(L "G%u%.*s%08x;", pick(seed, 8), 2 * pick(seed, 5), "1f0a1504",
				   pick(seed, 1U << 31)));
		break;
	case 4:
		if (*x < cols) {
			*x -= *x > 0;
			add(pick(seed, 2) ? "\b" : L "l");
		}
		break;
	case 5:
		if (*x < cols - 1) {
			++*x;
			add(L "r");
		}
		break;
	default:
		for (i = 0; i < length; i++)
			do
				text[i] = pick(seed, pick(seed, 4) ? 256 : 16);
			while (memchr("\b\n\f\r\033", text[i], 5));
		*x += length;
		add_bytes(text, length);
	}
}

TEST_F_TIMEOUT(lcd, random_streams_are_the_same, 300)
{
	static const struct {
		const char *words;
		unsigned int cols, rows;
	} panels[] = {
		{ "size=16x2", 16, 2 },
		{ "size=20x4 third-row=20 bus=8", 20, 4 },
		{ "size=8x1", 8, 1 },
	};
	unsigned long long seed = 1;
	unsigned int i, x;

	for (i = 0; i < ARRAY_SIZE(panels); i++) {
		for (script.count = 0, x = 0; script.count < rounds(STEPS);)
			add_random(&seed, &x, panels[i].cols, panels[i].rows);
		EXPECT_SAME(panels[i].words);
	}
}

TEST_F(lcd, where_the_in_tree_driver_is_wrong_ours_is_not)
{
	struct display *lcd = attach("size=8x2 " OURS);

	send("12345678\b");
	EXPECT_GLASS(lcd, "1234567");
	send("\f12345678" L "k" L "lX");
	EXPECT_GLASS(lcd, "1234567X");
	send("\f\033[0ma" L "?b" L "x99;lost" L "x0y3;c");
	EXPECT_GLASS(lcd, "ab|c");
	send(L "G0 00 0a1f1f0e04;");
	send_bytes("\0\1", 2);
	EXPECT_GLASS(lcd, "ab|c<00>");
	EXPECT_PIXELS(lcd, 9, heart);
	send(L "Id");
	EXPECT_GLASS(lcd, "d");
}

TEST_F(lcd, the_first_open_clears_and_both_nodes_share_the_screen)
{
	struct display *lcd = attach("size=8x2 +gpiolcd,boot-text=boot " OURS);
	struct gpiolcd_info info;

	EXPECT_GLASS(lcd, "boot");
	EXPECT_EQ(-1, open("/dev/lcd", O_RDWR));
	EXPECT_EQ(EPERM, errno);
	send("1\xdf");
	put(lcd, "2");
	send("3");
	EXPECT_STREQ("1°23    |        |", read_back(lcd));
	ASSERT_EQ(0, call(lcd->fd, GPIOLCD_GET_INFO, &info));
	EXPECT_EQ(GPIOLCD_CAP_CHARLCD, info.capabilities);
}

TEST_F(lcd, lighting_a_lit_backlight_costs_no_transfer)
{
	struct display *lcd = attach("i2c backlight " OURS);
	unsigned int before;

	send("\033[L+");
	before = look(lcd)->counts.transfers;
	send("\033[L+");
	EXPECT_EQ(before, look(lcd)->counts.transfers);
	EXPECT_EQ(255, lcd->state.backlight);
}

TEST_F(lcd, there_is_no_node_unless_it_is_asked_for)
{
	attach("");
	EXPECT_FALSE(exists("/dev/lcd"));
}

TEST_F(lcd, a_name_that_is_taken_is_logged_and_the_display_still_works)
{
	struct display *theirs = attach_in_tree(""), *lcd = attach(OURS);
	struct gpiolcd_info info;

	EXPECT_EQ(1, log_count("/dev/lcd is taken; this display is only /dev/lcd0"));
	put(lcd, "ours");
	put(theirs, "theirs");
	EXPECT_GLASS(lcd, "ours");
	EXPECT_GLASS(theirs, "theirs");
	ASSERT_EQ(0, call(lcd->fd, GPIOLCD_GET_INFO, &info));
	EXPECT_EQ(0, info.capabilities);
}

TEST_F(lcd, unbinding_with_the_node_open_and_a_flash_going_is_safe)
{
	struct display *lcd = attach("backlight " OURS);
	int fd = must_open("/dev/lcd", O_WRONLY);

	put_bytes(fd, L "*", 4);
	unbind(lcd);
	EXPECT_FALSE(exists("/dev/lcd"));
	EXPECT_EQ(-1, write(fd, L "*", 4));
	EXPECT_EQ(ENODEV, errno);
	close(fd);
	sleep_ms(5000);
}

TEST_F(lcd, a_level_that_is_set_during_a_flash_has_the_last_word)
{
	struct display *lcd = attach("backlight +gpiolcd,charlcd");

	store("/dev/lcd", "\033[L-\033[L*");
	ASSERT_EQ(0, shell("lcdctl backlight on"));
	sleep_ms(5000);
	EXPECT_EQ(255, look(lcd)->backlight);

	store("/dev/lcd", "\033[L*");
	ASSERT_EQ(0, shell("lcdctl backlight off"));
	EXPECT_EQ(0, look(lcd)->backlight);
}

TEST_F(lcd, so_has_a_level_from_sysfs)
{
	struct display *lcd = attach("backlight " OURS);

	store("/dev/lcd", L "-" L "*");
	EXPECT_EQ(255, look(lcd)->backlight);
	store("/sys/class/leds/lcd0::backlight/brightness", "0");
	sleep_ms(10);
	EXPECT_EQ(0, look(lcd)->backlight);
}

TEST_F(lcd, switching_off_ends_a_trigger_in_its_dark_phase)
{
	struct display *lcd = attach("backlight " OURS);
	unsigned int rises;

	if (exists("/modules/ledtrig-timer.ko"))
		load("ledtrig-timer", "");
	store("/sys/class/leds/lcd0::backlight/trigger", "timer");
	while (look(lcd)->backlight)
		sleep_ms(10);

	store("/dev/lcd", L "-");
	rises = look(lcd)->counts.light_rises;
	sleep_ms(3000);
	EXPECT_EQ(rises, look(lcd)->counts.light_rises);
	EXPECT_NE(NULL, strstr(slurp("/sys/class/leds/lcd0::backlight/trigger"), "[none]"));
}

TEST_F(lcd, the_old_node_takes_splice_and_epoll)
{
	struct display *lcd = attach(OURS);
	int fd = must_open("/dev/lcd", O_WRONLY), epoll = epoll_create1(0), ends[2];
	struct epoll_event event = { EPOLLOUT };

	ASSERT_EQ(0, epoll_ctl(epoll, EPOLL_CTL_ADD, fd, &event));
	EXPECT_EQ(1, epoll_wait(epoll, &event, 1, 0));
	ASSERT_EQ(0, pipe(ends));
	put_bytes(ends[1], "spliced", 7);
	EXPECT_EQ(7, splice(ends[0], NULL, fd, NULL, 7, 0));
	EXPECT_GLASS(lcd, "spliced");
	close(fd);
}

TEST_F_TIMEOUT(lcd, the_old_node_writes_behind_a_window_which_survives_suspend, 300)
{
	struct display *lcd = attach(OURS);
	int fd = open_window(lcd, AT(0, 1, 1, 2), "WW");

	store("/dev/lcd", "\flegacy");
	suspend_devices();
	EXPECT_GLASS(lcd, "lWWacy");
	close(fd);
}

TEST_HARNESS_MAIN
