// SPDX-License-Identifier: GPL-2.0
/* Tells ECMA-48 escape sequences from text, without knowing what they mean. */

#include <linux/minmax.h>

#include "escape.h"

#define BEL	0x07
#define CAN	0x18
#define SUB	0x1a
#define DEL	0x7f

/* The Linux console's ESC ] P nrrggbb, which has no terminator. */
#define PALETTE_LENGTH	9

static enum gpiolcd_token escape_enter(struct gpiolcd_escape *esc, enum gpiolcd_escape_state state)
{
	esc->state = state;
	return GPIOLCD_TOKEN_NONE;
}

static enum gpiolcd_token escape_finish(struct gpiolcd_escape *esc, enum gpiolcd_token token)
{
	esc->state = GPIOLCD_IN_TEXT;
	return esc->foreign ? GPIOLCD_TOKEN_NONE : token;
}

static enum gpiolcd_token escape_in_esc(struct gpiolcd_escape *esc, u8 ch)
{
	if (ch < '0') {
		if (esc->prefix)
			esc->foreign = true;
		esc->prefix = ch;
		return GPIOLCD_TOKEN_NONE;
	}

	if (!esc->prefix) {
		switch (ch) {
		case '[':
			return escape_enter(esc, GPIOLCD_IN_CSI);
		case ']':
			return escape_enter(esc, GPIOLCD_IN_OSC);
		case 'P':
		case 'X':
		case '^':
		case '_':
			return escape_enter(esc, GPIOLCD_IN_STRING);
		}
	}

	return escape_finish(esc, GPIOLCD_TOKEN_ESC);
}

static enum gpiolcd_token escape_in_csi(struct gpiolcd_escape *esc, u8 ch)
{
	if (ch >= '@')
		return escape_finish(esc, GPIOLCD_TOKEN_CSI);

	if (ch >= '0' && ch <= '9') {
		if (esc->last < GPIOLCD_ESCAPE_MAX_PARAMS)
			esc->params[esc->last] = min(esc->params[esc->last] * 10 + ch - '0',
						     GPIOLCD_ESCAPE_MAX_VALUE);
	} else if (ch == ';') {
		esc->last++;
	} else if ((ch >= '<' || ch == '!') && esc->length == 2) {
		esc->prefix = ch;
	} else {
		esc->foreign = true;
	}

	return GPIOLCD_TOKEN_NONE;
}

/* A string ends at BEL, or at ESC \ which is a sequence of its own. */
static enum gpiolcd_token escape_in_string(struct gpiolcd_escape *esc, u32 ch)
{
	if (ch == BEL || (esc->state == GPIOLCD_IN_OSC && ch == 'R'))
		return escape_enter(esc, GPIOLCD_IN_TEXT);

	if (esc->state == GPIOLCD_IN_OSC)
		return escape_enter(esc, ch == 'P' ? GPIOLCD_IN_PALETTE : GPIOLCD_IN_STRING);

	if (esc->state == GPIOLCD_IN_PALETTE && esc->length == PALETTE_LENGTH)
		return escape_enter(esc, GPIOLCD_IN_TEXT);

	return GPIOLCD_TOKEN_NONE;
}

enum gpiolcd_token gpiolcd_escape_feed(struct gpiolcd_escape *esc, u32 ch)
{
	if (ch == GPIOLCD_ESC) {
		*esc = (struct gpiolcd_escape){ .state = GPIOLCD_IN_ESC };
		return GPIOLCD_TOKEN_NONE;
	}

	if (esc->state == GPIOLCD_IN_TEXT)
		return GPIOLCD_TOKEN_TEXT;

	if (ch == '\n' || ch == CAN || ch == SUB || ++esc->length > GPIOLCD_ESCAPE_MAX_LENGTH)
		goto abandon;

	if (esc->state != GPIOLCD_IN_ESC && esc->state != GPIOLCD_IN_CSI)
		return escape_in_string(esc, ch);

	if (ch > DEL)
		goto abandon;

	/* As on a VT100, controls work in mid-sequence. User glyphs do not. */
	if (ch < ' ' || ch == DEL)
		return ch > BEL ? GPIOLCD_TOKEN_TEXT : GPIOLCD_TOKEN_NONE;

	return esc->state == GPIOLCD_IN_ESC ? escape_in_esc(esc, ch) : escape_in_csi(esc, ch);

abandon:
	esc->state = GPIOLCD_IN_TEXT;
	return GPIOLCD_TOKEN_TEXT;
}
