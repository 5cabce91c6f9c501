/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_TERMINAL_H
#define GPIOLCD_TERMINAL_H

#include "escape.h"
#include "screen.h"

/**
 * struct gpiolcd_terminal - what belongs to one open file of /dev/lcdN
 * @screen: the screen that it edits; the only member that does not start as zero
 * @escape: a half-received sequence
 * @new_page: the first character or newline will clear the screen
 */
struct gpiolcd_terminal {
	struct gpiolcd_screen *screen;
	struct gpiolcd_escape escape;
	bool new_page;
};

void gpiolcd_terminal_write(struct gpiolcd_terminal *term, const u8 *bytes, size_t count);

#endif
