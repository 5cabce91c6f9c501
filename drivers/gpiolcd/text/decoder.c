// SPDX-License-Identifier: GPL-2.0
/* A file is UTF-16 if it begins with that encoding's byte order mark, and otherwise UTF-8. */

#include "decoder.h"

#define BYTE_ORDER_MARK		0xfeff
#define REPLACEMENT		0xfffd

#define SURROGATE_BITS		10
#define SURROGATE_MASK		0x3ff
#define HIGH_SURROGATE		0xd800
#define LOW_SURROGATE		0xdc00
#define FIRST_PAIRED		0x10000

/*
 * Take one unit of UTF-16. Half of a surrogate pair that stands alone becomes a replacement
 * character.
 */
static unsigned int decoder_take_unit(struct gpiolcd_decoder *decoder, u16 unit, u32 *chars)
{
	u16 high = decoder->surrogate, kind = unit & ~SURROGATE_MASK;
	unsigned int count = 0;

	decoder->surrogate = 0;
	if (high && kind == LOW_SURROGATE) {
		*chars = FIRST_PAIRED + ((high & SURROGATE_MASK) << SURROGATE_BITS) +
			 (unit & SURROGATE_MASK);
		return 1;
	}

	if (high)
		chars[count++] = REPLACEMENT;
	if (kind == HIGH_SURROGATE)
		decoder->surrogate = unit;
	else
		chars[count++] = kind == LOW_SURROGATE ? REPLACEMENT : unit;

	return count;
}

/*
 * No more bytes are coming for now. Those of an unfinished UTF-8 character or byte order mark
 * are read as Windows-1252.
 */
unsigned int gpiolcd_decoder_flush(struct gpiolcd_decoder *decoder, u32 chars[GPIOLCD_UTF8_MAX])
{
	if (decoder->encoding != GPIOLCD_UNDECIDED || !decoder->has_byte)
		return gpiolcd_utf8_flush(&decoder->utf8, chars);

	decoder->encoding = GPIOLCD_UTF8;
	decoder->has_byte = false;
	*chars = decoder->byte;
	return 1;
}

unsigned int gpiolcd_decoder_feed(struct gpiolcd_decoder *decoder, u8 byte,
				  u32 chars[GPIOLCD_UTF8_MAX])
{
	u16 big = decoder->byte << 8 | byte, little = byte << 8 | decoder->byte;
	u32 second[GPIOLCD_UTF8_MAX];

	/* Both bytes of the mark are FE or above. */
	if (decoder->encoding == GPIOLCD_UNDECIDED && !decoder->has_byte &&
	    byte < BYTE_ORDER_MARK >> 8)
		decoder->encoding = GPIOLCD_UTF8;
	if (decoder->encoding == GPIOLCD_UTF8)
		return gpiolcd_utf8_feed(&decoder->utf8, byte, chars);

	decoder->has_byte = !decoder->has_byte;
	if (decoder->has_byte) {
		decoder->byte = byte;
		return 0;
	}

	if (decoder->encoding != GPIOLCD_UNDECIDED)
		return decoder_take_unit(decoder,
					 decoder->encoding == GPIOLCD_UTF16_BE ? big : little,
					 chars);

	if (big == BYTE_ORDER_MARK || little == BYTE_ORDER_MARK) {
		decoder->encoding = big == BYTE_ORDER_MARK ? GPIOLCD_UTF16_BE : GPIOLCD_UTF16_LE;
		return 0;
	}

	/* It was no mark, so the first byte is a letter of Windows-1252. */
	decoder->encoding = GPIOLCD_UTF8;
	chars[0] = decoder->byte;
	if (!gpiolcd_utf8_feed(&decoder->utf8, byte, second))
		return 1;

	chars[1] = second[0];
	return 2;
}
