// SPDX-License-Identifier: GPL-2.0
/*
 * UTF-8, a byte at a time, with Windows-1252 for what is not UTF-8. The kernel's
 * utf8_to_utf32() cannot tell a character that is wrong from one that is unfinished.
 */

#include <linux/kernel.h>

#include "tables.h"
#include "utf8.h"

#define TAIL		0x80
#define TAIL_BITS	6
#define TAIL_MASK	0x3f

static u32 utf8_from_cp1252(u8 byte)
{
	return byte - 0x80U < ARRAY_SIZE(gpiolcd_cp1252) ? gpiolcd_cp1252[byte - 0x80] : byte;
}

/* Returns the length of a UTF-8 character that begins with @lead, or 0 if no long one does. */
static unsigned int utf8_length_of(u8 lead)
{
	if (lead < 0xc2 || lead > 0xf4)
		return 0;

	return 2 + (lead >= 0xe0) + (lead >= 0xf0);
}

/* The second byte also rules out overlong forms, surrogates, and what is past U+10FFFF. */
static bool utf8_continues(const struct gpiolcd_utf8 *utf8, u8 byte)
{
	switch (utf8->count == 1 ? utf8->bytes[0] : 0) {
	case 0xe0:
		return byte >= 0xa0 && byte <= 0xbf;
	case 0xed:
		return byte >= 0x80 && byte <= 0x9f;
	case 0xf0:
		return byte >= 0x90 && byte <= 0xbf;
	case 0xf4:
		return byte >= 0x80 && byte <= 0x8f;
	default:
		return (byte & ~TAIL_MASK) == TAIL;
	}
}

static u32 utf8_assemble(struct gpiolcd_utf8 *utf8)
{
	u32 ch = utf8->bytes[0] & (0x7f >> utf8->count);
	unsigned int i;

	for (i = 1; i < utf8->count; i++)
		ch = ch << TAIL_BITS | (utf8->bytes[i] & TAIL_MASK);

	utf8->count = 0;
	return ch;
}

/* Stop waiting for the rest of a character, and read its bytes as Windows-1252. */
unsigned int gpiolcd_utf8_flush(struct gpiolcd_utf8 *utf8, u32 chars[GPIOLCD_UTF8_MAX])
{
	unsigned int i;

	for (i = 0; i < utf8->count; i++)
		chars[i] = utf8_from_cp1252(utf8->bytes[i]);

	utf8->count = 0;
	return i;
}

unsigned int gpiolcd_utf8_feed(struct gpiolcd_utf8 *utf8, u8 byte, u32 chars[GPIOLCD_UTF8_MAX])
{
	unsigned int count = 0;

	if (utf8->count && !utf8_continues(utf8, byte))
		count = gpiolcd_utf8_flush(utf8, chars);

	if (!utf8->count && !utf8_length_of(byte)) {
		chars[count++] = utf8_from_cp1252(byte);
		return count;
	}

	utf8->bytes[utf8->count++] = byte;
	if (utf8->count == utf8_length_of(utf8->bytes[0]))
		chars[count++] = utf8_assemble(utf8);

	return count;
}

/* Returns the length. */
unsigned int gpiolcd_utf8_encode(u32 ch, u8 *bytes)
{
	static const u8 leads[GPIOLCD_UTF8_MAX] = { 0x00, 0xc0, 0xe0, 0xf0 };
	unsigned int tails = (ch > 0x7f) + (ch > 0x7ff) + (ch > 0xffff);
	unsigned int i;

	for (i = tails; i; i--, ch >>= TAIL_BITS)
		bytes[i] = TAIL | (ch & TAIL_MASK);
	bytes[0] = leads[tails] | ch;

	return tails + 1;
}
