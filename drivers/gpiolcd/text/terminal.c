// SPDX-License-Identifier: GPL-2.0
/* The language of /dev/lcdN: takes bytes to characters, and those to the pen or a sequence. */

#include "sequence.h"
#include "terminal.h"

static void terminal_receive(struct gpiolcd_terminal *term, const u32 *chars, unsigned int count)
{
	for (; count; count--, chars++) {
		switch (gpiolcd_escape_feed(&term->escape, *chars)) {
		case GPIOLCD_TOKEN_TEXT:
			gpiolcd_pen_write(&term->pen, *chars);
			break;
		case GPIOLCD_TOKEN_ESC:
			gpiolcd_sequence_esc(&term->pen, &term->escape, *chars);
			break;
		case GPIOLCD_TOKEN_CSI:
			gpiolcd_sequence_csi(&term->pen, &term->escape, *chars);
			break;
		case GPIOLCD_TOKEN_NONE:
			break;
		}
	}
}

/* Returns how many bytes it took, which is at least one. */
static size_t terminal_take(struct gpiolcd_terminal *term, const u8 *bytes, size_t count)
{
	u32 chars[GPIOLCD_UTF8_MAX] = { *bytes };
	bool plain = gpiolcd_decoder_passes_ascii(&term->decoder);

	if (plain && term->escape.state == GPIOLCD_IN_TEXT) {
		count = gpiolcd_pen_write_ascii(&term->pen, bytes, count);
		if (count)
			return count;
	}

	if (plain && term->pen.raw)
		terminal_receive(term, chars, 1);
	else
		terminal_receive(term, chars, gpiolcd_decoder_feed(&term->decoder, *bytes, chars));

	return 1;
}

void gpiolcd_terminal_write(struct gpiolcd_terminal *term, const u8 *bytes, size_t count)
{
	const u8 *end = bytes + count;

	while (bytes < end)
		bytes += terminal_take(term, bytes, end - bytes);
}

/* The file is closed or synced, and so its page is whole. Returns whether the screen changed. */
bool gpiolcd_terminal_flush(struct gpiolcd_terminal *term)
{
	u32 chars[GPIOLCD_UTF8_MAX];
	unsigned int count = gpiolcd_decoder_flush(&term->decoder, chars);

	terminal_receive(term, chars, count);
	return gpiolcd_pen_end_page(&term->pen) || count;
}
