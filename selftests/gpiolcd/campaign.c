// SPDX-License-Identifier: GPL-2.0
/* Seeded random faults at random moments. Each must be gone one period after it happened. */

#include "fixture.h"

#define FAULTS		(getenv("FULL") ? 200U : 50U)
#define PERIOD_MS	1000

struct campaign {
	struct display *lcd;
	unsigned long long seed;
	unsigned int cells;
	char text[SIM_CELLS];
	bool cursor;
};

/* Changes some cells. One in eight gets the glyph. */
static void scribble(struct campaign *run)
{
	unsigned int i;
	char frame[256];

	for (i = 0; i < 8; i++)
		run->text[pick(&run->seed, run->cells)] = i ? '0' + pick(&run->seed, 43) : 1;
	run->cursor = pick(&run->seed, 2);

	i = sprintf(frame, "\f%.*s\033[2;4H\033[?25%c", run->cells, run->text, "lh"[run->cursor]);
	put_bytes(run->lcd->fd, frame, i);
}

/* With @whole_board, a power cycle also takes the chips on its I2C bus. */
static const char *random_fault(unsigned long long *seed, unsigned int chips, bool whole_board)
{
	unsigned int chip = pick(seed, chips), value = pick(seed, 256);

	switch (pick(seed, 10)) {
	case 0:
	case 1:
		return format("lose %u", chip);
	case 2:
		return whole_board ? "plug" : "power";
	case 3:
		return format("ddram %u %u %u", chip, pick(seed, 2) * 0x40 + pick(seed, 16), value);
	case 4:
		return format("cgram %u %u %u", chip, 8 + pick(seed, 8), value);
	case 5:
		return format("dcb %u %u", chip, value % 8);
	default:
		return format("strobe %u %u %u", chip, pick(seed, 2), value);
	}
}

static bool text_is_right(struct campaign *run)
{
	const struct sim_glass *glass = &look(run->lcd)->glass;
	unsigned int cell;

	for (cell = 0; cell < run->cells; cell++)
		if (glass->codes[cell] != run->text[cell] ||
		    (run->text[cell] == 1 && memcmp(glass->pixels[cell], heart, 8)))
			return false;

	return true;
}

static bool cursor_is_right(const struct campaign *run)
{
	const struct sim_state *state = &run->lcd->state;

	return state->glass.cursors == run->cursor && !state->glass.blink &&
	       (!run->cursor || state->glass.cursor == state->cols + 3);
}

/* A pass that is under way hides the cursor. fsync() waits for it. */
static bool is_right(struct campaign *run)
{
	if (!text_is_right(run))
		return false;
	if (!run->cursor || run->lcd->state.glass.cursors)
		return cursor_is_right(run);

	fsync(run->lcd->fd);
	return text_is_right(run) && cursor_is_right(run);
}

/* At rest, within an update, or within a periodic pass. */
static void strike(struct campaign *run, const char *fault)
{
	unsigned int moment = pick(&run->seed, 3);

	sleep_ms(pick(&run->seed, PERIOD_MS));
	inject(run->lcd, format("after %u %s", moment ? 1 + pick(&run->seed, 40) : 0, fault));
	if (moment == 1)
		scribble(run);

	while (look(run->lcd)->pending_fault)
		sleep_ms(100);
}

/* Returns how many faults were repaired before one was not, or 0 if too few were visible. */
static unsigned int fight(const char *wiring, unsigned long long seed)
{
	struct display *lcd = attach(format("%s +gpiolcd,refresh-ms=%u", wiring, PERIOD_MS));
	struct campaign run = { .lcd = lcd, .seed = seed };
	bool whole_board = strstr(wiring, "mcp23008");
	unsigned int done, seen = 0;
	long long worst = 0, took;
	char fault[32];

	run.cells = look(lcd)->rows * lcd->state.cols;
	memset(run.text, '.', run.cells);
	define(lcd, 1, heart);
	scribble(&run);
	inject(lcd, "watch 1");

	for (done = 0; done < FAULTS; done++) {
		snprintf(fault, sizeof(fault), "%s",
			 random_fault(&run.seed, 1 + (run.cells > 80), whole_board));
		strike(&run, fault);
		seen += !text_is_right(&run) ||
			(lcd->state.glass.cursors && !cursor_is_right(&run));

		sleep_ms(PERIOD_MS - (now() - lcd->state.fault_at) / MS);
		if (!is_right(&run) || (whole_board && lcd->state.counts.breaches[SIM_CONTENTION]))
			break;
		took = lcd->state.changed_at - lcd->state.fault_at;
		worst = took > worst ? took : worst;

		/* What cannot be seen has to be right too, and the rules kept again. */
		excuse_breaches(lcd);
		scribble(&run);
		if (!is_right(&run) || new_breaches(lcd))
			break;
	}

	if (done < FAULTS)
		printf("# '%s' left %s\n", fault, glass(lcd));
	printf("# figure: %-28s %u of %u faults repaired, %u visible, slowest %lld of %u ms\n",
	       wiring, done, FAULTS, seen, worst / MS, PERIOD_MS);

	/* Faults that did no damage would make the repair look better than it is. */
	return seen >= FAULTS / 10 ? done : 0;
}

TEST_F_TIMEOUT(lcd, on_four_lines, 3600)
{
	EXPECT_EQ(FAULTS, fight("bus=4", 1));
}

TEST_F_TIMEOUT(lcd, on_eight_lines, 3600)
{
	EXPECT_EQ(FAULTS, fight("bus=8", 2));
}

TEST_F_TIMEOUT(lcd, with_the_busy_flag, 3600)
{
	EXPECT_EQ(FAULTS, fight("bus=4 " FLAG, 3));
}

TEST_F_TIMEOUT(lcd, with_two_controllers, 3600)
{
	EXPECT_EQ(FAULTS, fight("size=40x4 chips=2", 4));
}

TEST_F_TIMEOUT(lcd, on_a_backpack, 3600)
{
	EXPECT_EQ(FAULTS, fight("backpack", 6));
}

TEST_F_TIMEOUT(lcd, on_an_expander, 3600)
{
	EXPECT_EQ(FAULTS, fight("i2c", 5));
}

TEST_F_TIMEOUT(lcd, on_an_mcp23008, 3600)
{
	EXPECT_EQ(FAULTS, fight("mcp23008", 7));
}

TEST_F_TIMEOUT(lcd, on_an_mcp23008_that_is_read, 3600)
{
	EXPECT_EQ(FAULTS, fight("mcp23008 widehk " FLAG, 9));
}

TEST_F_TIMEOUT(lcd, on_an_st7032, 3600)
{
	EXPECT_EQ(FAULTS, fight("st7032", 8));
}

TEST_HARNESS_MAIN
