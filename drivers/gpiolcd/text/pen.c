// SPDX-License-Identifier: GPL-2.0
/* Writes characters and carries out control characters, for one open file. */

#include <linux/kernel.h>

#include "pen.h"

#define SHIFT_OUT	0x0e
#define SHIFT_IN	0x0f

/* Begin the page that opening with O_TRUNC has asked for, if that is still to do. */
void gpiolcd_pen_begin_page(struct gpiolcd_pen *pen)
{
	if (!pen->new_page)
		return;

	gpiolcd_screen_begin_page(pen->screen);
	pen->page = pen->screen->page;
	pen->new_page = false;
}

/* End this file's page, unless another has begun since. Returns whether the screen changed. */
bool gpiolcd_pen_end_page(struct gpiolcd_pen *pen)
{
	return pen->page == pen->screen->page && gpiolcd_screen_end_page(pen->screen);
}

/* The writer has placed the cursor, so it means to edit the screen and not to replace it. */
void gpiolcd_pen_moved(struct gpiolcd_pen *pen)
{
	pen->new_page = false;
	pen->letter = 0;
	pen->joining = GPIOLCD_APART;
}

/* Forget the modes of this file, and anything that it has set aside. */
void gpiolcd_pen_reset(struct gpiolcd_pen *pen)
{
	*pen = (struct gpiolcd_pen){
		.screen = pen->screen, .new_page = pen->new_page, .page = pen->page,
	};
}

/* Keep the cursor and entry mode that all writers share while this one places text; or stop. */
void gpiolcd_pen_set_aside(struct gpiolcd_pen *pen, bool aside)
{
	struct gpiolcd_screen *screen = pen->screen;

	if (pen->aside == aside)
		return;

	gpiolcd_pen_moved(pen);
	pen->aside = aside;
	if (aside) {
		pen->cursor_aside = screen->cursor;
		pen->entry_aside = screen->entry;
		gpiolcd_screen_set_entry(screen, 0);
	} else {
		screen->cursor = pen->cursor_aside;
		screen->entry = pen->entry_aside;
	}
}

/* Leave the screen: end the page, and put back what was set aside. Returns whether it changed. */
bool gpiolcd_pen_finish(struct gpiolcd_pen *pen)
{
	bool changed = gpiolcd_pen_end_page(pen) || pen->aside;

	gpiolcd_pen_set_aside(pen, false);
	gpiolcd_pen_moved(pen);
	pen->page = 0;
	return changed;
}

static void pen_put(struct gpiolcd_pen *pen, u32 ch)
{
	const struct gpiolcd_composed_entry *kana = gpiolcd_charset_voiced(ch);

	gpiolcd_pen_begin_page(pen);
	pen->letter = ch;
	if (kana) {
		gpiolcd_screen_put(pen->screen, kana->base, pen->insert);
		ch = kana->mark;
	}
	pen->letter_cell = gpiolcd_screen_put(pen->screen, ch, pen->insert);
}

/*
 * Join a combining accent to the letter before it. That letter is on the screen already, and
 * is left alone if another writer has moved it since.
 */
static void pen_add_accent(struct gpiolcd_pen *pen, u32 accent)
{
	u32 ch;

	if (!pen->letter || pen->letter_cell == GPIOLCD_NO_CELL ||
	    pen->screen->cells[pen->letter_cell] != pen->letter)
		return;

	ch = gpiolcd_charset_compose(pen->letter, accent);
	if (ch) {
		gpiolcd_screen_set_cell(pen->screen, pen->letter_cell, ch);
		pen->letter = ch;
	}
}

static void pen_control(struct gpiolcd_pen *pen, u8 ch)
{
	struct gpiolcd_screen *screen = pen->screen;

	pen->letter = 0;

	switch (ch) {
	case '\n':
		gpiolcd_pen_begin_page(pen);
		gpiolcd_screen_newline(screen);
		if (pen->full_screen)
			gpiolcd_screen_scroll_if_due(screen);
		break;
	case '\t':
		gpiolcd_pen_begin_page(pen);
		gpiolcd_screen_tab(screen, 1);
		break;
	case '\f':
		if (pen->new_page)
			gpiolcd_pen_begin_page(pen);
		else
			gpiolcd_screen_clear(screen);
		break;
	case '\r':
		gpiolcd_screen_return(screen);
		break;
	case '\b':
		gpiolcd_screen_backspace(screen);
		break;
	case SHIFT_OUT:
	case SHIFT_IN:
		pen->charset = ch == SHIFT_OUT;
		break;
	}
}

/* Any character that is not part of an escape sequence. */
void gpiolcd_pen_write(struct gpiolcd_pen *pen, u32 ch)
{
	ch = gpiolcd_charset_join(&pen->joining, ch);

	if (pen->raw && ch >= GPIOLCD_CGRAM_CODES && ch <= U8_MAX)
		pen_put(pen, GPIOLCD_RAW_BASE + ch);
	else if (ch >= GPIOLCD_MAX_GLYPHS && ch < ' ')
		pen_control(pen, ch);
	else if (gpiolcd_charset_is_accent(ch))
		pen_add_accent(pen, ch);
	else if (ch <= '~')
		pen_put(pen, pen->line_drawing[pen->charset] ? gpiolcd_charset_line(ch) : ch);
	else if (!gpiolcd_charset_invisible(ch))
		pen_put(pen, ch);
}

/* The same for a run of printable ASCII. Returns how many bytes it took, which may be none. */
size_t gpiolcd_pen_write_ascii(struct gpiolcd_pen *pen, const u8 *bytes, size_t count)
{
	struct gpiolcd_screen *screen = pen->screen;

	if (pen->new_page || pen->raw || pen->insert || pen->line_drawing[pen->charset])
		return 0;

	count = gpiolcd_screen_put_ascii(screen, bytes, count);
	if (count) {
		pen->joining = GPIOLCD_APART;
		pen->letter = bytes[count - 1];
		pen->letter_cell = gpiolcd_screen_cursor_cell(screen) - !screen->cursor.past_end;
	}

	return count;
}

/* Write the last character @count more times. No count makes much more work than a full screen. */
void gpiolcd_pen_repeat(struct gpiolcd_pen *pen, unsigned int count)
{
	const struct gpiolcd_composed_entry *kana = gpiolcd_charset_voiced(pen->letter);
	unsigned int width = kana ? 2 : 1, cols = pen->screen->cols;
	unsigned int full = (pen->screen->size + cols) / width + 1;

	if (!pen->letter)
		return;

	/*
	 * Where each character pushes the text along, a row of them has pushed it all out.
	 * Otherwise, once the screen is full of them, further whole rows change nothing.
	 */
	if (pen->screen->entry & GPIOLCD_ENTRY_SHIFT)
		count = min(count, cols / width + 1);
	else if (count > full)
		count = full + (count - full) % cols;

	gpiolcd_screen_fill(pen->screen, kana ? kana->base : pen->letter,
			    kana ? kana->mark : pen->letter, (count - 1) * width, pen->insert);
	pen_put(pen, pen->letter);
}
