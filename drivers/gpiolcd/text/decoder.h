/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_DECODER_H
#define GPIOLCD_DECODER_H

#include "utf8.h"

enum gpiolcd_encoding {
	GPIOLCD_UNDECIDED,
	GPIOLCD_UTF8,
	GPIOLCD_UTF16_LE,
	GPIOLCD_UTF16_BE,
};

/**
 * struct gpiolcd_decoder - turns the bytes of one file into characters; all zero at first
 * @encoding: what its first two bytes have shown the file to be
 * @utf8: a half-received character of UTF-8
 * @has_byte: @byte waits for the second byte of a UTF-16 unit or byte order mark
 * @byte: the first
 * @surrogate: the first unit of a UTF-16 pair, or 0
 */
struct gpiolcd_decoder {
	enum gpiolcd_encoding encoding;
	struct gpiolcd_utf8 utf8;
	bool has_byte;
	u8 byte;
	u16 surrogate;
};

/* These two return how many characters they have put in @chars. */
unsigned int gpiolcd_decoder_feed(struct gpiolcd_decoder *decoder, u8 byte,
				  u32 chars[GPIOLCD_UTF8_MAX]);
unsigned int gpiolcd_decoder_flush(struct gpiolcd_decoder *decoder, u32 chars[GPIOLCD_UTF8_MAX]);

/* Whether an ASCII byte that came now would be just that character. */
static inline bool gpiolcd_decoder_passes_ascii(const struct gpiolcd_decoder *decoder)
{
	return decoder->encoding == GPIOLCD_UTF8 && !decoder->utf8.count;
}

#endif
