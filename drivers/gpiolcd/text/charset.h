/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_CHARSET_H
#define GPIOLCD_CHARSET_H

#include "tables.h"

/* The characters from here to U+F0FF stand for ROM codes. */
#define GPIOLCD_RAW_BASE	0xf000

/* How the next character may belong to those before it. */
enum gpiolcd_joining {
	GPIOLCD_APART,
	GPIOLCD_IN_FLAG,
	GPIOLCD_AFTER_PICTURE,
	GPIOLCD_AFTER_JOINER,
};

int gpiolcd_charset_code(enum gpiolcd_rom rom, u32 ch);
u32 gpiolcd_charset_char(enum gpiolcd_rom rom, u8 code);
const u8 *gpiolcd_charset_picture(u32 ch);
u32 gpiolcd_charset_stand_in(u32 ch, bool *rough);
u32 gpiolcd_charset_line(u8 ch);
u32 gpiolcd_charset_compose(u32 base, u32 mark);
const struct gpiolcd_composed_entry *gpiolcd_charset_voiced(u32 ch);
bool gpiolcd_charset_invisible(u32 ch);
u32 gpiolcd_charset_join(enum gpiolcd_joining *state, u32 ch);

static inline bool gpiolcd_charset_is_ascii(u32 ch)
{
	return ch >= ' ' && ch <= '~';
}

/* A combining accent, which changes the letter before it. */
static inline bool gpiolcd_charset_is_accent(u32 ch)
{
	return ch >= 0x0300 && ch <= 0x036f;
}

static inline bool gpiolcd_charset_is_raw(u32 ch)
{
	return (ch & ~0xff) == GPIOLCD_RAW_BASE;
}

#endif
