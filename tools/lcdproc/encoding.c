// SPDX-License-Identifier: GPL-2.0
/* What the bytes of LCDd's clients mean. LCDd gives each byte one cell. */

#include <errno.h>
#include <iconv.h>
#include <strings.h>
#include <wchar.h>

#include "encoding.h"
#include "text/charset.h"

#define ROM_PREFIX	"hd44780"	/* as in Kodi's hd44780_a00 */

/* LCDd counts a cell for every byte, so a character that would take none becomes a space. */
static __u32 encoding_cell(__u32 ch)
{
	return ch < ' ' || gpiolcd_charset_invisible(ch) ? ' ' : ch;
}

/* Sets @ch to the character for @byte, or to a space if there is none. Returns 0 or an errno. */
static int encoding_decode(iconv_t converter, char byte, __u32 *ch)
{
	size_t bytes = 1, room = sizeof(wchar_t);
	wchar_t wide = 0;
	char *in = &byte, *out = (char *)&wide;
	int error = iconv(converter, &in, &bytes, &out, &room) == (size_t)-1 ? errno : 0;

	/* Some encodings hold a letter back, in case an accent follows. */
	iconv(converter, NULL, NULL, &out, &room);
	*ch = encoding_cell(wide);
	return error;
}

/* Fills in the character for each byte. Returns NULL, or what is wrong with @name. */
const char *encoding_load(__u32 chars[ENCODING_BYTES], const char *name)
{
	const char *fault = NULL;
	iconv_t converter;
	int byte;

	if (!strcasecmp(name, "rom") || !strncasecmp(name, ROM_PREFIX, strlen(ROM_PREFIX))) {
		for (byte = 0; byte < ENCODING_BYTES; byte++)
			chars[byte] = GPIOLCD_RAW_BASE + byte;
		return NULL;
	}

	/* Latin-1 is the start of Unicode, so it needs none of the C library's converters. */
	if (!strcasecmp(name, "iso-8859-1") || !strcasecmp(name, "latin1")) {
		for (byte = 0; byte < ENCODING_BYTES; byte++)
			chars[byte] = encoding_cell(byte);
		return NULL;
	}

	converter = iconv_open("WCHAR_T", name);
	if (converter == (iconv_t)-1)
		return "is unknown; take rom, or a name from 'iconv -l'";

	for (byte = 0; byte < ENCODING_BYTES; byte++)
		if (encoding_decode(converter, byte, &chars[byte]) == EINVAL)
			fault = "has characters of several bytes, which LCDd cannot lay out";

	iconv_close(converter);
	return fault;
}
