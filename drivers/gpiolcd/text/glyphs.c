// SPDX-License-Identifier: GPL-2.0
/*
 * Chooses which characters get the CGRAM slots, and what shows each character.
 *
 * A character is shown by the ROM if it is there, and else by its picture in a
 * slot. Failing that, a stand-in is tried in the same way, and then its stand-in.
 */

#include <linux/bitops.h>

#include "charset.h"
#include "glyphs.h"

/* The slots that some ST7032s lack. A driver cannot tell which chips those are. */
#define ST7032_DOUBTFUL		(BIT(6) | BIT(7))

/*
 * How a character would be shown if it got no glyph slot. Those that would look worst get
 * slots first.
 */
enum glyphs_fallback {
	FALLBACK_NONE,
	FALLBACK_ROUGH,
	FALLBACK_GOOD,
};

/**
 * struct glyphs_wish - the picture that one cell would like
 * @ch: its character, or 0 if the cell needs no slot
 * @fallback: an &enum glyphs_fallback
 */
struct glyphs_wish {
	u32 ch : 24;
	u32 fallback : 8;
};

static struct glyphs_wish glyphs_wish_of(enum gpiolcd_rom rom, u32 ch)
{
	struct glyphs_wish wish = { .fallback = FALLBACK_GOOD };
	bool rough;

	while (ch >= GPIOLCD_MAX_GLYPHS && gpiolcd_charset_code(rom, ch) < 0) {
		if (!wish.ch && gpiolcd_charset_picture(ch))
			wish.ch = ch;

		ch = gpiolcd_charset_stand_in(ch, &rough);
		if (wish.ch && (!ch || rough))
			wish.fallback = ch ? FALLBACK_ROUGH : FALLBACK_NONE;
	}

	return wish;
}

static int glyphs_slot_of(const struct gpiolcd_glyphs *glyphs, u32 ch)
{
	int slot;

	for (slot = 0; slot < GPIOLCD_MAX_GLYPHS; slot++)
		if (glyphs->chars[slot] == ch)
			return slot;

	return -1;
}

static void glyphs_keep_only(struct gpiolcd_glyphs *glyphs, u8 slots)
{
	int slot;

	for (slot = 0; slot < GPIOLCD_MAX_GLYPHS; slot++)
		if (!(slots & BIT(slot)))
			glyphs->chars[slot] = 0;
}

/*
 * Programs define glyphs from 0 up, so take slots from the top down. Empty ones
 * go first, which keeps the pictures of recent text loaded for when it returns.
 */
static int glyphs_pick_slot(const struct gpiolcd_glyphs *glyphs, u8 slots)
{
	int slot, used = -1;

	for (slot = GPIOLCD_MAX_GLYPHS - 1; slot >= 0; slot--) {
		if (!(slots & BIT(slot)))
			continue;
		if (!glyphs->chars[slot])
			return slot;
		if (used < 0)
			used = slot;
	}

	return used;
}

/*
 * Choose the characters that get a slot: those that would look worst without one, and among
 * equals those that have one already. Returns how many @winners there are.
 */
static unsigned int glyphs_elect(const struct gpiolcd_glyphs *glyphs,
				 const struct glyphs_wish *wishes, unsigned int count,
				 struct gpiolcd_glyphs *winners, unsigned int room)
{
	unsigned int elected = 0, fallback, i;
	int loaded;

	for (fallback = FALLBACK_NONE; fallback <= FALLBACK_GOOD; fallback++)
		for (loaded = true; loaded >= false; loaded--)
			for (i = 0; i < count && elected < room; i++)
				if (wishes[i].fallback == fallback &&
				    (glyphs_slot_of(glyphs, wishes[i].ch) >= 0) == loaded &&
				    glyphs_slot_of(winners, wishes[i].ch) < 0)
					winners->chars[elected++] = wishes[i].ch;

	return elected;
}

/**
 * gpiolcd_glyphs_assign() - share the slots out among the characters of a whole screen
 * @glyphs: the slots as they were for the last screen, and the result
 * @rom: the chip's character set
 * @slots: mask of the slots that are not the user's
 * @chars: the characters; those below 8 are user glyphs, and are passed over
 * @count: of @chars, at most GPIOLCD_MAX_CELLS
 *
 * A character that keeps a slot keeps the same one, so the same screen again
 * changes nothing.
 */
void gpiolcd_glyphs_assign(struct gpiolcd_glyphs *glyphs, enum gpiolcd_rom rom, u8 slots,
			   const u32 *chars, unsigned int count)
{
	struct glyphs_wish wishes[GPIOLCD_MAX_CELLS];
	struct gpiolcd_glyphs winners = {};
	u8 doubtful = rom == GPIOLCD_ROM_ST7032 ? ST7032_DOUBTFUL : 0;
	unsigned int wished = 0, elected, i;
	int slot;

	glyphs_keep_only(glyphs, slots);
	for (i = 0; i < count; i++) {
		wishes[wished] = glyphs_wish_of(rom, chars[i]);
		wished += !!wishes[wished].ch;
	}
	elected = glyphs_elect(glyphs, wishes, wished, &winners, hweight8(slots));
	if (elected <= hweight8(slots & ~doubtful))
		glyphs_keep_only(glyphs, ~doubtful);

	for (i = 0; i < elected; i++) {
		slot = glyphs_slot_of(glyphs, winners.chars[i]);
		if (slot >= 0)
			slots &= ~BIT(slot);
	}

	for (i = 0; i < elected; i++) {
		if (glyphs_slot_of(glyphs, winners.chars[i]) >= 0)
			continue;
		slot = glyphs_pick_slot(glyphs, slots & ~doubtful ?: slots);
		glyphs->chars[slot] = winners.chars[i];
		slots &= ~BIT(slot);
	}
}

/* Returns what shows @ch: a ROM code or, below 8, a slot. */
u8 gpiolcd_glyphs_code(const struct gpiolcd_glyphs *glyphs, enum gpiolcd_rom rom, u32 ch)
{
	bool rough;
	int code;

	for (; ch; ch = gpiolcd_charset_stand_in(ch, &rough)) {
		code = gpiolcd_charset_code(rom, ch);
		if (code < 0)
			code = glyphs_slot_of(glyphs, ch);
		if (code >= 0)
			return code;
	}

	return '?';
}
