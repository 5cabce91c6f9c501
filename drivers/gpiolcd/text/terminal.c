// SPDX-License-Identifier: GPL-2.0
/* The language of /dev/lcdN: turns text, controls and escapes into edits of the screen. */

#include <linux/minmax.h>

#include "charset.h"
#include "glyphs.h"
#include "terminal.h"

#define MODE_WRAP	7
#define MODE_BLINK	12
#define MODE_CURSOR	25

#define FIRST_ACCENT	0x0300
#define LAST_ACCENT	0x036f

static void terminal_open_page(struct gpiolcd_terminal *term)
{
	if (term->new_page)
		gpiolcd_screen_clear(term->screen);
	term->new_page = false;
}

static void terminal_move_to(struct gpiolcd_terminal *term, int row, int col)
{
	term->new_page = false;
	term->letter = 0;
	gpiolcd_screen_move_to(term->screen, row, col);
}

static void terminal_restore_cursor(struct gpiolcd_terminal *term)
{
	term->new_page = false;
	term->letter = 0;
	gpiolcd_screen_restore(term->screen);
}

static void terminal_print(struct gpiolcd_terminal *term, u32 ch)
{
	const struct gpiolcd_composed_entry *kana = gpiolcd_charset_voiced(ch);

	terminal_open_page(term);
	if (kana) {
		gpiolcd_screen_put(term->screen, kana->base);
		ch = kana->mark;
	}

	term->letter_cell = gpiolcd_screen_put(term->screen, ch);
	term->letter = term->letter_cell == GPIOLCD_NO_CELL ? 0 : ch;
}

/* The letter was shown without waiting for this, and another writer may have moved it. */
static void terminal_add_accent(struct gpiolcd_terminal *term, u32 accent)
{
	u32 ch;

	if (!term->letter || term->screen->cells[term->letter_cell].ch != term->letter)
		return;

	ch = gpiolcd_charset_compose(term->letter, accent);
	if (ch) {
		gpiolcd_glyphs_fill(term->screen, term->letter_cell, ch);
		term->letter = ch;
	}
}

static void terminal_do_control(struct gpiolcd_terminal *term, u8 ch)
{
	struct gpiolcd_screen *screen = term->screen;

	term->letter = 0;

	switch (ch) {
	case '\n':
		terminal_open_page(term);
		gpiolcd_screen_newline(screen);
		break;
	case '\t':
		terminal_open_page(term);
		gpiolcd_screen_tab(screen);
		break;
	case '\f':
		term->new_page = false;
		gpiolcd_screen_clear(screen);
		break;
	case '\r':
		gpiolcd_screen_return(screen);
		break;
	case '\b':
		gpiolcd_screen_backspace(screen);
		break;
	}
}

static void terminal_do_text(struct gpiolcd_terminal *term, u32 ch)
{
	if (term->raw && ch >= GPIOLCD_CGRAM_CODES)
		terminal_print(term, GPIOLCD_RAW_BASE + ch);
	else if (ch >= GPIOLCD_MAX_GLYPHS && ch < ' ')
		terminal_do_control(term, ch);
	else if (ch >= FIRST_ACCENT && ch <= LAST_ACCENT)
		terminal_add_accent(term, ch);
	else if (ch <= '~' || !gpiolcd_charset_invisible(ch))
		terminal_print(term, ch);
}

static void terminal_do_esc(struct gpiolcd_terminal *term, u8 final)
{
	if (term->escape.prefix == '%' && (final == '@' || final == 'G'))
		term->raw = final == '@';
	if (term->escape.prefix)
		return;

	switch (final) {
	case '7':
		term->screen->saved = term->screen->cursor;
		break;
	case '8':
		terminal_restore_cursor(term);
		break;
	case 'c':
		term->new_page = false;
		term->raw = false;
		gpiolcd_screen_reset(term->screen);
		break;
	}
}

static void terminal_set_modes(struct gpiolcd_terminal *term, bool on)
{
	unsigned int i;

	for (i = 0; i < GPIOLCD_ESCAPE_MAX_PARAMS; i++) {
		switch (term->escape.params[i]) {
		case MODE_WRAP:
			term->screen->wrap = on;
			break;
		case MODE_BLINK:
			gpiolcd_screen_set_flag(term->screen, GPIOLCD_DISPLAY_BLINK, on);
			break;
		case MODE_CURSOR:
			gpiolcd_screen_set_flag(term->screen, GPIOLCD_DISPLAY_CURSOR, on);
			break;
		}
	}
}

static void terminal_do_csi(struct gpiolcd_terminal *term, u8 final)
{
	struct gpiolcd_screen *screen = term->screen;
	const u16 *params = term->escape.params;
	int row = screen->cursor.row;
	int col = screen->cursor.col;
	int n = params[0] ?: 1;

	if (term->escape.prefix) {
		if (term->escape.prefix == '?' && (final == 'h' || final == 'l'))
			terminal_set_modes(term, final == 'h');
		return;
	}

	switch (final) {
	case 'H':
	case 'f':
		terminal_move_to(term, n - 1, params[1] - 1);
		break;
	case 'A':
		terminal_move_to(term, row - n, col);
		break;
	case 'B':
		terminal_move_to(term, row + n, col);
		break;
	case 'C':
		terminal_move_to(term, row, col + n);
		break;
	case 'D':
		terminal_move_to(term, row, col - n);
		break;
	case 'G':
		terminal_move_to(term, row, n - 1);
		break;
	case 'd':
		terminal_move_to(term, n - 1, col);
		break;
	case 'J':
		/* 3 is the whole screen too, along with a scrollback that we lack. */
		if (params[0] <= 3)
			gpiolcd_screen_erase(screen, min_t(int, params[0], GPIOLCD_WHOLE));
		break;
	case 'K':
		if (params[0] <= GPIOLCD_WHOLE)
			gpiolcd_screen_erase_row(screen, params[0]);
		break;
	case 's':
		screen->saved = screen->cursor;
		break;
	case 'u':
		terminal_restore_cursor(term);
		break;
	}
}

static void terminal_receive(struct gpiolcd_terminal *term, u32 ch)
{
	switch (gpiolcd_escape_feed(&term->escape, ch)) {
	case GPIOLCD_TOKEN_TEXT:
		terminal_do_text(term, ch);
		break;
	case GPIOLCD_TOKEN_ESC:
		terminal_do_esc(term, ch);
		break;
	case GPIOLCD_TOKEN_CSI:
		terminal_do_csi(term, ch);
		break;
	case GPIOLCD_TOKEN_NONE:
		break;
	}
}

static void terminal_receive_all(struct gpiolcd_terminal *term, const u32 *chars,
				 unsigned int count)
{
	while (count--)
		terminal_receive(term, *chars++);
}

void gpiolcd_terminal_write(struct gpiolcd_terminal *term, const u8 *bytes, size_t count)
{
	u32 chars[GPIOLCD_UTF8_MAX];

	for (; count; count--, bytes++) {
		if (term->raw || (*bytes <= '~' && !term->utf8.count))
			terminal_receive(term, *bytes);
		else
			terminal_receive_all(term, chars,
					     gpiolcd_utf8_feed(&term->utf8, *bytes, chars));
	}
}

/* No more is coming for now, so half a character was Windows-1252 after all. */
void gpiolcd_terminal_flush(struct gpiolcd_terminal *term)
{
	u32 chars[GPIOLCD_UTF8_MAX];

	terminal_receive_all(term, chars, gpiolcd_utf8_flush(&term->utf8, chars));
}
