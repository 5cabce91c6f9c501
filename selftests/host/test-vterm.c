// SPDX-License-Identifier: GPL-2.0
/*
 * Seeded streams through our terminal and through libvterm, which must end in the
 * same cells. The streams keep off the differences that Documentation/text.rst lists.
 */

#include <vterm.h>

#include "kselftest_harness.h"

#include "model.h"

static struct model model;
static VTerm *vterm;
static unsigned long long seed = 1;
static char history[16384];

static void send_both(const char *bytes)
{
	gpiolcd_terminal_write(&model.term, (const u8 *)bytes, strlen(bytes));
	vterm_input_write(vterm, bytes, strlen(bytes));
	strncat(history, bytes, sizeof(history) - strlen(history) - 1);
}

static void send_numbered(const char *pattern, unsigned int first, unsigned int second)
{
	char bytes[32];

	snprintf(bytes, sizeof(bytes), pattern, first, second);
	send_both(bytes);
}

static void start(unsigned int cols, unsigned int rows)
{
	model_init(&model, cols, rows, GPIOLCD_ROM_A00);
	vterm = vterm_new(rows, cols);
	vterm_set_utf8(vterm, 1);
	vterm_screen_reset(vterm_obtain_screen(vterm), 1);
	/* A tty would put a return before each newline. This mode does the same. */
	vterm_input_write(vterm, "\033[20h", 5);
	*history = 0;
}

static bool agree(void)
{
	unsigned int cell, cols = model.layout.geo.cols;
	VTermScreenCell theirs;

	for (cell = 0; cell < model.layout.cells; cell++) {
		const VTermPos at = { cell / cols, cell % cols };

		vterm_screen_get_cell(vterm_obtain_screen(vterm), at, &theirs);
		if ((theirs.chars[0] ?: ' ') != model.screen.cells[cell])
			return false;
	}

	return true;
}

static const char *spelt_history(void)
{
	char *escape;

	while ((escape = strchr(history, '\033')))
		*escape = '^';
	return bar_rows(history);
}

static VTermPos their_cursor(void)
{
	VTermPos at;

	vterm_state_get_cursorpos(vterm_obtain_state(vterm), &at);
	return at;
}

static void send_text(void)
{
	static const char * const words[] = {
		"a", "bc", "word ", "0123456789", "é", "Жя", "\033(0lqkxmjntuvw\033(B",
		"\033)0\016aq~\017", "\033[1;31mred\033[m", "\033]0;title\007t",
	};

	send_both(words[pick(&seed, ARRAY_SIZE(words))]);
}

static void send_step(bool full_screen)
{
	static const char * const fixed[] = {
		"\r", "\b", "\033D", "\033E", "\033M", "\033[K", "\033[1K", "\033[2K", "\033[J",
		"\033[1J", "\033[2J", "\033[H", "\033[4h", "\033[4l", "\033[r\033[H",
	};
	unsigned int rows = model.layout.geo.rows, cols = model.layout.geo.cols;
	unsigned int count = pick(&seed, pick(&seed, 8) ? 4 : 50), top = pick(&seed, rows);
	bool in_region = their_cursor().row >= model.screen.top &&
			 their_cursor().row <= model.screen.bottom;

	switch (pick(&seed, 12)) {
	case 0:
	case 1:
		send_both(fixed[pick(&seed, ARRAY_SIZE(fixed))]);
		break;
	case 2:
		send_numbered("\033[%u;%uH", pick(&seed, rows + 2), pick(&seed, cols + 2));
		break;
	case 3:
		send_numbered("\033[%u%c", count, "CDG`d"[pick(&seed, 5)]);
		break;
	case 4:
		/* libvterm lets these leave the region, which xterm and a VT100 do not. */
		if (model.screen.bottom - model.screen.top + 1 == rows)
			send_numbered("\033[%u%c", count, "ABEF"[pick(&seed, 4)]);
		break;
	case 5:
		/* libvterm inserts and deletes cells only within the region. */
		send_numbered("\033[%u%c", count, "XST@P"[pick(&seed, in_region ? 5 : 3)]);
		break;
	case 6:
		if (in_region)
			send_numbered("\r\033[%u%c", count, "LM"[pick(&seed, 2)]);
		break;
	case 7:
		/* libvterm does not go home by itself, and wants two rows. */
		if (top + 1 < rows && (top || full_screen))
			send_numbered("\033[%u;%ur\033[H", top + 1,
				      top + 2 + pick(&seed, rows - top - 1));
		break;
	case 8:
		/* libvterm repeats only within the row, and without inserting. */
		if (their_cursor().col + 2 + count < cols && count)
			send_numbered("\033[4lr\033[%ub", count, 0);
		break;
	case 9:
		send_both(full_screen ? "\n" : "\nnew");
		break;
	default:
		send_text();
	}

	/* Terminals differ on what a waiting wrap survives. All agree on text and a return. */
	if (model.screen.cursor.past_end)
		send_both(pick(&seed, 2) ? "\r" : "w");
}

static void compare(struct __test_metadata *_metadata, bool full_screen)
{
	static const unsigned int sizes[][2] = { { 16, 2 }, { 20, 4 }, { 8, 4 }, { 40, 4 } };
	unsigned int run, step;

	for (run = 0; run < 1000; run++) {
		start(sizes[run % ARRAY_SIZE(sizes)][0], sizes[run % ARRAY_SIZE(sizes)][1]);
		if (full_screen)
			send_numbered("\033[1;%ur", model.layout.geo.rows, 0);

		for (step = 0; step < 60; step++) {
			send_step(full_screen);
			ASSERT_TRUE(agree()) TH_LOG("run %u: %s", run, spelt_history());
		}
		vterm_free(vterm);
	}
}

TEST(streams_from_a_full_screen_program_agree_with_libvterm)
{
	compare(_metadata, true);
}

TEST(so_do_others_once_text_follows_each_newline)
{
	compare(_metadata, false);
}

TEST_HARNESS_MAIN
