/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_TERMINAL_H
#define GPIOLCD_TERMINAL_H

#include "decoder.h"
#include "escape.h"
#include "pen.h"

/**
 * struct gpiolcd_terminal - what belongs to one open file of /dev/lcdN
 * @decoder: a half-received character
 * @escape: a half-received sequence
 * @pen: its modes, and the screen that it edits
 */
struct gpiolcd_terminal {
	struct gpiolcd_decoder decoder;
	struct gpiolcd_escape escape;
	struct gpiolcd_pen pen;
};

void gpiolcd_terminal_write(struct gpiolcd_terminal *term, const u8 *bytes, size_t count);
bool gpiolcd_terminal_flush(struct gpiolcd_terminal *term);

#endif
