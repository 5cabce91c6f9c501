/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_CHARLCD_H
#define GPIOLCD_CHARLCD_H

#include <linux/bits.h>

#include "screen.h"

#define GPIOLCD_CHARLCD_MAX_SEQUENCE	24

/* What a stream can ask for that is not an edit of the screen. */
#define GPIOLCD_WANT_LIGHT	BIT(0)
#define GPIOLCD_WANT_DARK	BIT(1)
#define GPIOLCD_WANT_FLASH	BIT(2)
#define GPIOLCD_WANT_RESTART	BIT(3)

/**
 * struct gpiolcd_charlcd - the parser of /dev/lcd, which all its openers share
 * @screen: the screen that it edits; the only member that does not start as zero
 * @escaped: a sequence is being received
 * @sequence: what has come of it since the ESC
 * @length: of @sequence
 * @wants: GPIOLCD_WANT_* flags from the write being parsed
 */
struct gpiolcd_charlcd {
	struct gpiolcd_screen *screen;
	bool escaped;
	u8 sequence[GPIOLCD_CHARLCD_MAX_SEQUENCE];
	unsigned int length;
	unsigned int wants;
};

unsigned int gpiolcd_charlcd_write(struct gpiolcd_charlcd *parser, const u8 *bytes, size_t count);

#endif
