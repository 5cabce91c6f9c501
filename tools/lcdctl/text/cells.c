// SPDX-License-Identifier: GPL-2.0
/* Cuts characters into cells, and leaves out escapes and control characters. */

#include "text.h"
#include "gpiolcd/text/screen.h"

static void put_cell(struct cutter *cutter, u32 ch)
{
	cutter->last = cutter->put(cutter, ch);
	cutter->column = ch == '\n' ? 0 : cutter->column + 1;
}

static void take_text(struct cutter *cutter, u32 ch)
{
	const struct gpiolcd_composed_entry *kana = gpiolcd_charset_voiced(ch);

	if (kana) {
		put_cell(cutter, kana->base);
		put_cell(cutter, kana->mark);
	} else if (gpiolcd_charset_is_accent(ch)) {
		if (cutter->last)
			*cutter->last = gpiolcd_charset_compose(*cutter->last, ch) ?: *cutter->last;
	} else if (ch == '\r' || (ch == '\n' && !cutter->after_return)) {
		put_cell(cutter, '\n');
	} else if (ch == '\t') {
		do
			put_cell(cutter, ' ');
		while (cutter->column % GPIOLCD_TAB_WIDTH);
	} else if (ch < GPIOLCD_MAX_GLYPHS || (ch >= ' ' && !gpiolcd_charset_invisible(ch))) {
		put_cell(cutter, ch);
	}
}

/* Takes the next character. This is a cutter's &reader.take. */
void cells_take(struct reader *reader, u32 ch)
{
	struct cutter *cutter = (struct cutter *)reader;

	if (gpiolcd_escape_feed(&cutter->escape, ch) == GPIOLCD_TOKEN_TEXT)
		take_text(cutter, gpiolcd_charset_join(&cutter->joining, ch));
	cutter->after_return = ch == '\r';
}
