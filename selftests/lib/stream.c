// SPDX-License-Identifier: GPL-2.0
/* Random input for /dev/lcdN that reaches all of its language. */

#include <string.h>

#include "common.h"
#include "stream.h"

static const char * const pieces[] = {
	"a", "e", "A", "word ", "0123456789", "\\", "~", "\n", "\n", "\r", "\b", "\t", "\1", "\7",
	"é", "è", "ü", "ł", "Ž", "ß", "Ж", "я", "λ", "€", "°",
	"█", "▌", "→", "ガ", "漢", "🔔",
	"\u0301", "\u0308", "\ufeff", "\uf0ff", "\uf002", "\xe9", "\xf0\x9f",
	"\033[H", "\033[2;5H", "\033[4;30H", "\033[A", "\033[3C", "\033[D", "\033[K", "\033[1J",
	"\0337", "\0338", "\033[?25h", "\033[?25l", "\033[?12h", "\033[?12l", "\033[?7l",
	"\033[?7h", "\033[1;31m", "\033]0;title\007", "\033%@\xdf\033%G", "\033[", "\033",
	"\033[3b", "\033[2X", "\033[2@", "\033[P", "\033[L", "\033[M", "\033[S", "\033[T", "\033M",
	"\033D", "\033[2;3r", "\033[1;4r", "\033[4h", "\033[4l", "\033(0", "\033(B",
	"ế", "б", "℃", "🌧", "🇩", "\u200d", "👩",
};

/* Fills up to @size bytes, and returns how many. */
size_t random_stream(unsigned long long *seed, __u8 *bytes, size_t size)
{
	size_t length = 0;

	for (size = pick(seed, size + 1);;) {
		const char *piece = pieces[pick(seed, ARRAY_SIZE(pieces))];

		if (length + strlen(piece) > size)
			return length;

		if (pick(seed, 30)) {
			memcpy(bytes + length, piece, strlen(piece));
			length += strlen(piece);
		} else {
			bytes[length++] = pick(seed, 256);
		}
	}
}
