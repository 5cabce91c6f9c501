/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_UTF8_H
#define GPIOLCD_UTF8_H

#include <linux/types.h>

#define GPIOLCD_UTF8_MAX	4

/**
 * struct gpiolcd_utf8 - a character being received; all zero at first
 * @bytes: what has come of it
 * @count: of @bytes
 */
struct gpiolcd_utf8 {
	u8 bytes[GPIOLCD_UTF8_MAX];
	u8 count;
};

/* These two return how many characters they have put in @chars. */
unsigned int gpiolcd_utf8_feed(struct gpiolcd_utf8 *utf8, u8 byte, u32 chars[GPIOLCD_UTF8_MAX]);
unsigned int gpiolcd_utf8_flush(struct gpiolcd_utf8 *utf8, u32 chars[GPIOLCD_UTF8_MAX]);
unsigned int gpiolcd_utf8_encode(u32 ch, u8 *bytes);

#endif
