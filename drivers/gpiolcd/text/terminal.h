/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_TERMINAL_H
#define GPIOLCD_TERMINAL_H

#include "escape.h"
#include "screen.h"
#include "utf8.h"

/**
 * struct gpiolcd_terminal - what belongs to one open file of /dev/lcdN
 * @screen: the screen that it edits; the only member that does not start as zero
 * @utf8: a half-received character
 * @escape: a half-received sequence
 * @letter: what an accent that came now would go on, or 0
 * @letter_cell: where that was put
 * @raw: bytes are ROM codes
 * @new_page: the first character or newline will clear the screen
 */
struct gpiolcd_terminal {
	struct gpiolcd_screen *screen;
	struct gpiolcd_utf8 utf8;
	struct gpiolcd_escape escape;
	u32 letter;
	unsigned int letter_cell;
	bool raw;
	bool new_page;
};

void gpiolcd_terminal_write(struct gpiolcd_terminal *term, const u8 *bytes, size_t count);
void gpiolcd_terminal_flush(struct gpiolcd_terminal *term);

#endif
