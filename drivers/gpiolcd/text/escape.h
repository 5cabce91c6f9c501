/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_ESCAPE_H
#define GPIOLCD_ESCAPE_H

#include <linux/types.h>

#define GPIOLCD_ESC			0x1b
#define GPIOLCD_ESCAPE_MAX_LENGTH	2048
#define GPIOLCD_ESCAPE_MAX_PARAMS	8
#define GPIOLCD_ESCAPE_MAX_VALUE	9999

enum gpiolcd_escape_state {
	GPIOLCD_IN_TEXT,
	GPIOLCD_IN_ESC,
	GPIOLCD_IN_CSI,
	GPIOLCD_IN_OSC,
	GPIOLCD_IN_PALETTE,
	GPIOLCD_IN_STRING,
};

/* What a character turned out to be. */
enum gpiolcd_token {
	GPIOLCD_TOKEN_NONE,	/* part of a sequence, or the end of one to ignore */
	GPIOLCD_TOKEN_TEXT,	/* a character or control */
	GPIOLCD_TOKEN_ESC,	/* the last of ESC x or ESC prefix x */
	GPIOLCD_TOKEN_CSI,	/* the last of ESC [ prefix params x */
};

/**
 * struct gpiolcd_escape - an escape sequence being received; all zero at first
 * @state: how far it has come
 * @length: characters since the ESC
 * @prefix: the intermediate of an ESC sequence or private marker of a CSI one, or 0
 * @foreign: it has a form that means nothing here
 * @last: index of the parameter being received
 * @params: the parameters, 0 where absent
 */
struct gpiolcd_escape {
	enum gpiolcd_escape_state state;
	u16 length;
	u8 prefix;
	bool foreign;
	u16 last;
	u16 params[GPIOLCD_ESCAPE_MAX_PARAMS];
};

enum gpiolcd_token gpiolcd_escape_feed(struct gpiolcd_escape *esc, u32 ch);

#endif
