// SPDX-License-Identifier: GPL-2.0
/*
 * The language of /dev/lcd, which is that of the kernel's charlcd driver.
 * Documentation/migrating.rst lists where this differs from it, and why.
 */

#include <linux/ctype.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "charlcd.h"
#include "charset.h"
#include "compat.h"
#include "edit.h"
#include "escape.h"

#define GLYPH_ROWS	8

/* Returns the cursor's column. On /dev/lcd it can be one past the last, where text is clipped. */
static unsigned int charlcd_column(const struct gpiolcd_screen *screen)
{
	return screen->cursor.col + screen->cursor.past_end;
}

static void charlcd_go_to(struct gpiolcd_screen *screen, unsigned int row, unsigned int col)
{
	gpiolcd_screen_move_to(screen, row % screen->rows, col);
	screen->cursor.past_end = col >= screen->cols;
}

static void charlcd_step(struct gpiolcd_screen *screen, int by)
{
	charlcd_go_to(screen, screen->cursor.row, max((int)charlcd_column(screen) + by, 0));
}

static void charlcd_stamp(struct gpiolcd_screen *screen, u32 ch)
{
	if (!screen->cursor.past_end)
		gpiolcd_screen_set_cell(screen, gpiolcd_screen_cursor_cell(screen), ch);
}

static void charlcd_blank_rest(struct gpiolcd_screen *screen)
{
	charlcd_step(screen, 0);
	gpiolcd_edit_erase_row(screen, GPIOLCD_FROM_CURSOR);
}

static void charlcd_clear(struct gpiolcd_screen *screen)
{
	gpiolcd_screen_clear(screen);
	charlcd_go_to(screen, 0, 0);
}

static void charlcd_do_text(struct gpiolcd_screen *screen, u8 byte)
{
	switch (byte) {
	case '\b':
		charlcd_step(screen, -1);
		charlcd_stamp(screen, ' ');
		break;
	case '\f':
		charlcd_clear(screen);
		break;
	case '\n':
		charlcd_blank_rest(screen);
		charlcd_go_to(screen, screen->cursor.row + 1, 0);
		break;
	case '\r':
		charlcd_go_to(screen, screen->cursor.row, 0);
		break;
	default:
		charlcd_stamp(screen, byte == '\t' ? ' ' : GPIOLCD_RAW_BASE + byte);
		charlcd_step(screen, 1);
	}
}

/*
 * Place the cursor. The sequence has xNUMBER and yNUMBER in any order, up to a semicolon. If
 * one of them is malformed, all are ignored.
 */
static void charlcd_do_position(struct gpiolcd_screen *screen, const u8 *text)
{
	unsigned int place[] = { charlcd_column(screen), screen->cursor.row };

	while ((*text == 'x' || *text == 'y') && isdigit(text[1])) {
		unsigned int *value = &place[*text++ - 'x'];

		for (*value = 0; isdigit(*text); text++)
			*value = min_t(u32, *value * 10 + *text - '0', GPIOLCD_ESCAPE_MAX_VALUE);
	}

	if (*text == ';')
		charlcd_go_to(screen, place[1], place[0]);
}

/*
 * Define a glyph. The sequence has its code as one digit, then two hex digits for each row, up
 * to a semicolon.
 */
static void charlcd_do_glyph(struct gpiolcd_screen *screen, const u8 *text)
{
	unsigned int code = *text - '0', digits = 0;
	u8 rows[GLYPH_ROWS] = {};

	if (code >= GPIOLCD_MAX_GLYPHS ||
	    gpiolcd_layout_code_slot(screen->layout, code) >= screen->layout->glyph_count)
		return;

	while (*++text != ';' && digits < 2 * GLYPH_ROWS) {
		u8 *row = &rows[digits / 2];

		if (hex_to_bin(*text) >= 0) {
			*row = (*row << 4 | hex_to_bin(*text)) & GPIOLCD_GLYPH_PIXELS;
			digits++;
		}
	}

	gpiolcd_screen_define_glyph(screen, gpiolcd_layout_code_slot(screen->layout, code), rows,
				    digits / 2);
}

static void charlcd_want_light(struct gpiolcd_charlcd *parser, bool on)
{
	parser->wants &= ~(GPIOLCD_WANT_LIGHT | GPIOLCD_WANT_DARK);
	parser->wants |= on ? GPIOLCD_WANT_LIGHT : GPIOLCD_WANT_DARK;
}

static void charlcd_do_restart(struct gpiolcd_charlcd *parser)
{
	gpiolcd_screen_reset(parser->screen);
	parser->screen->flags |= GPIOLCD_DISPLAY_CURSOR | GPIOLCD_DISPLAY_BLINK;
	parser->wants |= GPIOLCD_WANT_RESTART;
	charlcd_want_light(parser, false);
}

/* ESC [ L and one character. The panel fixes the font, so f and F do nothing. */
static void charlcd_do_command(struct gpiolcd_charlcd *parser, u8 command)
{
	struct gpiolcd_screen *screen = parser->screen;

	switch (command) {
	case 'D':
	case 'd':
		gpiolcd_screen_set_flag(screen, GPIOLCD_DISPLAY_ON, isupper(command));
		break;
	case 'C':
	case 'c':
		gpiolcd_screen_set_flag(screen, GPIOLCD_DISPLAY_CURSOR, isupper(command));
		break;
	case 'B':
	case 'b':
		gpiolcd_screen_set_flag(screen, GPIOLCD_DISPLAY_BLINK, isupper(command));
		break;
	case 'N':
	case 'n':
		screen->one_line = command == 'n';
		break;
	case '+':
	case '-':
		charlcd_want_light(parser, command == '+');
		break;
	case '*':
		parser->wants |= GPIOLCD_WANT_FLASH;
		break;
	case 'l':
	case 'r':
		charlcd_step(screen, command == 'l' ? -1 : 1);
		break;
	case 'L':
	case 'R':
		gpiolcd_screen_shift(screen, command == 'L' ? GPIOLCD_LEFT : GPIOLCD_RIGHT);
		break;
	case 'k':
		charlcd_blank_rest(screen);
		break;
	case 'I':
		charlcd_do_restart(parser);
		break;
	}
}

/* Carries the sequence out if its latest byte ends it, and returns whether it did. */
static bool charlcd_try_sequence(struct gpiolcd_charlcd *parser)
{
	const u8 *sequence = parser->sequence;
	u8 last = sequence[parser->length - 1];

	if (parser->length == 1)
		return last != '[';

	if (sequence[1] != 'L') {
		if (parser->length == 2 && last == 'H')
			charlcd_go_to(parser->screen, 0, 0);
		else if (parser->length == 3 && sequence[1] == '2' && last == 'J')
			charlcd_clear(parser->screen);
		return last >= '@';
	}

	if (parser->length == 2)
		return false;

	if (sequence[2] != 'G' && sequence[2] != 'x' && sequence[2] != 'y')
		charlcd_do_command(parser, last);
	else if (last != ';')
		return false;
	else if (sequence[2] == 'G')
		charlcd_do_glyph(parser->screen, sequence + 3);
	else
		charlcd_do_position(parser->screen, sequence + 2);

	return true;
}

/* Returns the GPIOLCD_WANT_* flags of these bytes. */
unsigned int gpiolcd_charlcd_write(struct gpiolcd_charlcd *parser, const u8 *bytes, size_t count)
{
	parser->wants = 0;

	for (; count; count--, bytes++) {
		if (*bytes == GPIOLCD_ESC) {
			parser->escaped = true;
			parser->length = 0;
		} else if (parser->escaped && *bytes != '\n') {
			parser->sequence[parser->length++] = *bytes;
			parser->escaped = !charlcd_try_sequence(parser) &&
					  parser->length < sizeof(parser->sequence);
		} else {
			parser->escaped = false;
			charlcd_do_text(parser->screen, *bytes);
		}
	}

	return parser->wants;
}
