// SPDX-License-Identifier: GPL-2.0
/* What the escape sequences of /dev/lcdN do. The comments give their names in ECMA-48. */

#include <linux/minmax.h>

#include "edit.h"
#include "sequence.h"

#define MODE_INSERT		4
#define PRIVATE_MODE_WRAP	7
#define PRIVATE_MODE_BLINK	12
#define PRIVATE_MODE_CURSOR	25
#define PRIVATE_MODE_ASIDE	4478	/* our own, after the HD44780 */

/* ESC [ 3 J erases the whole screen too, along with a scrollback that we lack. */
#define ERASE_WITH_SCROLLBACK	3

static void sequence_restore_cursor(struct gpiolcd_pen *pen)
{
	gpiolcd_pen_moved(pen);
	pen->screen->cursor = pen->screen->saved;
}

/* Unlike a newline, this scrolls at once. */
static void sequence_index(struct gpiolcd_pen *pen)
{
	gpiolcd_pen_begin_page(pen);
	gpiolcd_pen_moved(pen);
	gpiolcd_screen_line_feed(pen->screen);
	gpiolcd_screen_scroll_if_due(pen->screen);
}

void gpiolcd_sequence_esc(struct gpiolcd_pen *pen, const struct gpiolcd_escape *esc, u8 final)
{
	struct gpiolcd_screen *screen = pen->screen;

	if (esc->prefix == '%' && (final == '@' || final == 'G'))
		pen->raw = final == '@';
	if (esc->prefix == '(' || esc->prefix == ')')
		pen->line_drawing[esc->prefix == ')'] = final == '0';
	if (esc->prefix)
		return;

	switch (final) {
	case '7':
		screen->saved = screen->cursor;
		break;
	case '8':
		sequence_restore_cursor(pen);
		break;
	case 'D': /* IND */
		sequence_index(pen);
		break;
	case 'E': /* NEL */
		sequence_index(pen);
		gpiolcd_screen_return(screen);
		break;
	case 'M': /* RI */
		gpiolcd_pen_moved(pen);
		gpiolcd_edit_reverse_line_feed(screen);
		break;
	case 'c': /* RIS */
		gpiolcd_pen_moved(pen);
		gpiolcd_pen_reset(pen);
		gpiolcd_screen_reset(screen);
		break;
	}
}

static void sequence_set_mode(struct gpiolcd_pen *pen, u8 prefix, unsigned int mode, bool on)
{
	if (!prefix && mode == MODE_INSERT)
		pen->insert = on;
	if (prefix != '?')
		return;

	switch (mode) {
	case PRIVATE_MODE_WRAP:
		pen->screen->wrap = on;
		break;
	case PRIVATE_MODE_BLINK:
		gpiolcd_screen_set_flag(pen->screen, GPIOLCD_DISPLAY_BLINK, on);
		break;
	case PRIVATE_MODE_CURSOR:
		gpiolcd_screen_set_flag(pen->screen, GPIOLCD_DISPLAY_CURSOR, on);
		break;
	case PRIVATE_MODE_ASIDE:
		gpiolcd_pen_set_aside(pen, on);
		break;
	}
}

/* The rows count from 1, and 0 stands for the edge of the screen. */
static void sequence_set_region(struct gpiolcd_pen *pen, unsigned int first, unsigned int last)
{
	unsigned int rows = pen->screen->rows;
	unsigned int top = (first ?: 1) - 1, bottom = min(last ?: rows, rows) - 1;

	if (top > bottom)
		return;

	/* Every curses program begins by naming the whole screen like this. */
	if (first == 1 && last >= rows)
		pen->full_screen = true;

	gpiolcd_pen_moved(pen);
	gpiolcd_screen_set_region(pen->screen, top, bottom);
	gpiolcd_screen_move_to(pen->screen, 0, 0);
}

/* Returns whether @final is one of the sequences that only move the cursor. */
static bool sequence_move(struct gpiolcd_screen *screen, const u16 *params, u8 final)
{
	int col = screen->cursor.col, n = params[0] ?: 1;

	switch (final) {
	case 'H': /* CUP */
	case 'f': /* HVP */
		gpiolcd_screen_move_to(screen, n - 1, params[1] - 1);
		return true;
	case 'd': /* VPA */
		gpiolcd_screen_move_to(screen, n - 1, col);
		return true;
	case 'G': /* CHA */
	case '`': /* HPA */
		gpiolcd_screen_move_by(screen, 0, n - 1 - col);
		return true;
	case 'A': /* CUU */
	case 'B': /* CUD */
		gpiolcd_screen_move_by(screen, final == 'A' ? -n : n, 0);
		return true;
	case 'C': /* CUF */
	case 'D': /* CUB */
		gpiolcd_screen_move_by(screen, 0, final == 'D' ? -n : n);
		return true;
	case 'E': /* CNL */
	case 'F': /* CPL */
		gpiolcd_screen_move_by(screen, final == 'F' ? -n : n, -col);
		return true;
	case 'Z': /* CBT */
		gpiolcd_screen_tab(screen, -n);
		return true;
	default:
		return false;
	}
}

static void sequence_edit(struct gpiolcd_pen *pen, const u16 *params, u8 final)
{
	struct gpiolcd_screen *screen = pen->screen;
	int n = params[0] ?: 1;

	switch (final) {
	case 'J': /* ED */
		if (params[0] <= ERASE_WITH_SCROLLBACK)
			gpiolcd_edit_erase_screen(screen, min_t(int, params[0], GPIOLCD_WHOLE));
		break;
	case 'K': /* EL */
		if (params[0] <= GPIOLCD_WHOLE)
			gpiolcd_edit_erase_row(screen, params[0]);
		break;
	case 'X': /* ECH */
		gpiolcd_edit_erase_cells(screen, n);
		break;
	case '@': /* ICH */
	case 'P': /* DCH */
		gpiolcd_edit_insert_cells(screen, final == 'P' ? -n : n);
		break;
	case 'L': /* IL */
	case 'M': /* DL */
		gpiolcd_edit_insert_rows(screen, final == 'M' ? -n : n);
		break;
	case 'S': /* SU */
	case 'T': /* SD */
		gpiolcd_edit_scroll_down(screen, final == 'S' ? -n : n);
		break;
	case 'b': /* REP */
		gpiolcd_pen_repeat(pen, n);
		break;
	case 'r':
		sequence_set_region(pen, params[0], params[1]);
		break;
	case 's':
		screen->saved = screen->cursor;
		break;
	case 'u':
		sequence_restore_cursor(pen);
		break;
	}
}

void gpiolcd_sequence_csi(struct gpiolcd_pen *pen, const struct gpiolcd_escape *esc, u8 final)
{
	struct gpiolcd_screen *screen = pen->screen;
	unsigned int i;

	if (final == 'h' || final == 'l') {
		for (i = 0; i < GPIOLCD_ESCAPE_MAX_PARAMS; i++)
			sequence_set_mode(pen, esc->prefix, esc->params[i], final == 'h');
	} else if (esc->prefix == '!' && final == 'p') {
		/* The soft reset of a VT220, which leaves the text and the cursor. */
		gpiolcd_pen_set_aside(pen, false);
		gpiolcd_pen_reset(pen);
		gpiolcd_screen_set_region(screen, 0, screen->rows - 1);
	} else if (!esc->prefix && sequence_move(screen, esc->params, final)) {
		gpiolcd_pen_moved(pen);
	} else if (!esc->prefix) {
		sequence_edit(pen, esc->params, final);
	}
}
