// SPDX-License-Identifier: GPL-2.0
/* The real ncurses draws seeded frames. Our screen must be what ncurses believes it to be. */

#define NCURSES_WIDECHAR 1

#include <curses.h>
#include <locale.h>

#include "kselftest_harness.h"

#include "model.h"

#define FRAMES	600

static struct model model;
static struct gpiolcd_layer layer;
static unsigned long long seed = 1;

static void draw_something(void)
{
	static const char * const lines[] = {
		"10000000 B", "--------------", "CPU 12% Mem 40%", "load 0.15 0.20", "a", "",
		"The quick brown fox", "The slow brown fox", "x             y",
	};
	const char *line = lines[pick(&seed, ARRAY_SIZE(lines))];
	unsigned int count = 1 + pick(&seed, 3);

	move(pick(&seed, LINES), pick(&seed, 3) ? 0 : pick(&seed, COLS));
	switch (pick(&seed, 12)) {
	case 0:
		insstr(line);
		break;
	case 1:
		while (count--)
			delch();
		break;
	case 2:
		insdelln(pick(&seed, 2) ? 1 : -1);
		break;
	case 3:
		scrl(pick(&seed, 3) ? 1 : -1);
		break;
	case 4:
		mvprintw(LINES - 1, COLS - 1, "\n%s", line);
		break;
	case 5:
		clrtoeol();
		break;
	case 6:
		if (!pick(&seed, 4))
			box(stdscr, 0, 0);
		break;
	default:
		addstr(line);
	}
}

static u32 their_cell(unsigned int cell)
{
	chtype ch = mvwinch(curscr, cell / COLS, cell % COLS);
	const char *letters = "lkmjqx";

	if (ch & A_ALTCHARSET)
		return L"┌┐└┘─│"[strchr(letters, ch & A_CHARTEXT) - letters];

	return ch & A_CHARTEXT;
}

/* Reading curscr moves its cursor, which ncurses takes for that of the terminal. */
static bool agrees(void)
{
	const struct gpiolcd_screen *screen = model.term.pen.screen;
	unsigned int cell;
	int row, col;

	getyx(curscr, row, col);
	for (cell = 0; cell < screen->size && their_cell(cell) == screen->cells[cell];)
		cell++;
	wmove(curscr, row, col);

	return cell == screen->size;
}

/* Returns how many frames were wrong. Any size but 20x4 and 16x2 is a window on 20x4. */
static unsigned int play(const char *terminal, unsigned int cols, unsigned int rows)
{
	FILE *output = tmpfile();
	unsigned int frame, wrong = 0;
	u8 bytes[4096];
	off_t done = 0;
	ssize_t count;

	if (cols >= 16) {
		model_init(&model, cols, rows, GPIOLCD_ROM_A00);
	} else {
		model_init(&model, 20, 4, GPIOLCD_ROM_A00);
		gpiolcd_stack_place(&model.windows, &layer,
				    &(struct gpiolcd_window){ 1, 5, rows, cols }, &model.term.pen);
	}
	sprintf((char *)bytes, "%u", cols);
	setenv("COLUMNS", (char *)bytes, 1);
	sprintf((char *)bytes, "%u", rows);
	setenv("LINES", (char *)bytes, 1);
	if (!newterm(terminal, output, stdin))
		return FRAMES;
	idlok(stdscr, true);
	scrollok(stdscr, true);

	for (frame = 0; frame < FRAMES; frame++) {
		for (count = pick(&seed, 3); count >= 0; count--)
			draw_something();
		refresh();

		for (; (count = pread(fileno(output), bytes, sizeof(bytes),
				      done)) > 0; done += count)
			gpiolcd_terminal_write(&model.term, bytes, count);
		wrong += !agrees();
	}

	return wrong;
}

FIXTURE(curses) {};
FIXTURE_SETUP(curses) {}
FIXTURE_TEARDOWN(curses) {}

FIXTURE_VARIANT(curses) {
	const char *terminal;
};

FIXTURE_VARIANT_ADD(curses, our_own) { "gpiolcd" };
FIXTURE_VARIANT_ADD(curses, console) { "linux" };
FIXTURE_VARIANT_ADD(curses, vt100) { "vt100" };
FIXTURE_VARIANT_ADD(curses, xterm) { "xterm-256color" };

TEST_F(curses, no_frame_is_wrong_on_20x4)
{
	EXPECT_EQ(0, play(variant->terminal, 20, 4));
}

TEST_F(curses, nor_on_16x2_in_a_utf8_locale)
{
	ASSERT_NE(NULL, setlocale(LC_ALL, "C.UTF-8"));
	EXPECT_EQ(0, play(variant->terminal, 16, 2));
}

TEST_F(curses, nor_in_a_window)
{
	EXPECT_EQ(0, play(variant->terminal, 11, 3));
}

TEST_HARNESS_MAIN
