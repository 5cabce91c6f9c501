// SPDX-License-Identifier: GPL-2.0
/* What is known about characters: their ROM codes, pictures and relatives. */

#include <linux/bsearch.h>
#include <linux/kernel.h>

#include "charset.h"

#define FIRST_KANA	0x3040
#define JOINER		0x200d
#define FLAG		0x2691

static int charset_compare_rom(const void *ch, const void *entry)
{
	return *(const int *)ch - (int)((const struct gpiolcd_rom_entry *)entry)->ch;
}

/* Returns @ch, moved if it is among the GPIOLCD_SURROGATES numbers that begin at @from. */
static u32 charset_move(u32 ch, u32 from, u32 to)
{
	return ch - from < GPIOLCD_SURROGATES ? ch - from + to : ch;
}

/* The entries of the other tables all begin with a u16. */
static int charset_compare(const void *ch, const void *entry)
{
	return charset_move(*(const u32 *)ch, GPIOLCD_FIRST_PICTURE, GPIOLCD_FIRST_SURROGATE) -
	       *(const u16 *)entry;
}

static const void *charset_find(const struct gpiolcd_table *table, u32 ch,
				int (*cmp)(const void *ch, const void *entry))
{
	return bsearch(&ch, table->entries, table->count, table->size, cmp);
}

static bool charset_in_every_rom(u32 ch)
{
	return ch >= ' ' && ch <= 'z' && ch != '\\';
}

/* Returns the ROM code of a character, or -1. */
int gpiolcd_charset_code(enum gpiolcd_rom rom, u32 ch)
{
	const struct gpiolcd_rom_entry *entry;

	if (charset_in_every_rom(ch) || gpiolcd_charset_is_raw(ch))
		return ch & 0xff;

	entry = charset_find(&gpiolcd_rom_tables[rom], ch, charset_compare_rom);
	return entry ? entry->code : -1;
}

/* Returns the character that a ROM code looks like. If there is none, returns its raw code. */
u32 gpiolcd_charset_char(enum gpiolcd_rom rom, u8 code)
{
	const struct gpiolcd_rom_entry *entries = gpiolcd_rom_tables[rom].entries;
	unsigned int i;

	if (charset_in_every_rom(code))
		return code;

	for (i = 0; i < gpiolcd_rom_tables[rom].count; i++)
		if (entries[i].code == code && entries[i].primary)
			return entries[i].ch;

	return GPIOLCD_RAW_BASE + code;
}

/* Returns GPIOLCD_FONT_ROWS rows from the built-in font, or NULL. */
const u8 *gpiolcd_charset_picture(u32 ch)
{
	const struct gpiolcd_font_entry *entry = charset_find(&gpiolcd_font_table, ch,
							      charset_compare);

	return entry ? entry->rows : NULL;
}

/*
 * Returns a plainer character, or 0. Asking again and again always ends in 0.
 * @rough is set if a reader would have to guess what it stands for.
 */
u32 gpiolcd_charset_stand_in(u32 ch, bool *rough)
{
	const struct gpiolcd_composed_entry *composed;
	const struct gpiolcd_stand_in_entry *entry;

	entry = charset_find(&gpiolcd_rough_table, ch, charset_compare);
	*rough = entry;
	entry = entry ?: charset_find(&gpiolcd_good_table, ch, charset_compare);
	if (entry)
		return charset_move(entry->stand_in, GPIOLCD_FIRST_SURROGATE,
				    GPIOLCD_FIRST_PICTURE);

	composed = charset_find(&gpiolcd_composed_table, ch, charset_compare);
	return composed ? composed->base : 0;
}

/* What an ASCII character means in the line drawing set of a VT100 or the Linux console. */
u32 gpiolcd_charset_line(u8 ch)
{
	/* Arrows, and a block. */
	static const u16 from_plus[] = { 0x2192, 0x2190, 0x2191, 0x2193, '/', 0x2588 };
	static const u16 from_backquote[] = {
		0x25c6, 0x2592, 'b', 'c', 'd', 'e', 0x00b0, 0x00b1, 0x2591, '#',	/* signs */
		0x2518, 0x2510, 0x250c, 0x2514, 0x253c,		/* corners and a cross */
		0x23ba, 0x23bb, 0x2500, 0x23bc, 0x23bd,		/* horizontal lines */
		0x251c, 0x2524, 0x2534, 0x252c, 0x2502,		/* tees and a vertical line */
		0x2264, 0x2265, 0x03c0, 0x2260, 0x00a3, 0x00b7,	/* signs */
	};

	if (ch >= '+' && ch <= '0')
		return from_plus[ch - '+'];

	return ch >= '`' && ch <= '~' ? from_backquote[ch - '`'] : ch;
}

/* Returns the letter that a letter and a combining accent make, or 0. */
u32 gpiolcd_charset_compose(u32 base, u32 mark)
{
	const struct gpiolcd_composed_entry *entries = gpiolcd_composed_table.entries;
	unsigned int i;

	for (i = 0; i < gpiolcd_composed_table.count; i++)
		if (entries[i].base == base && entries[i].mark == mark)
			return entries[i].ch;

	return 0;
}

/* Returns the two parts of a kana with a sound mark, which take a cell each; or NULL. */
const struct gpiolcd_composed_entry *gpiolcd_charset_voiced(u32 ch)
{
	return ch < FIRST_KANA ? NULL : charset_find(&gpiolcd_composed_table, ch, charset_compare);
}

/* Returns whether a character takes no cell. It must be DEL or above. */
bool gpiolcd_charset_invisible(u32 ch)
{
	static const struct {
		u32 first, last;
	} ranges[] = {
		{ 0x007f, 0x009f },	/* controls */
		{ 0x00ad, 0x00ad },	/* soft hyphen */
		{ 0x0300, 0x036f },	/* accents */
		{ 0x0483, 0x0489 },	/* Cyrillic marks */
		{ 0x061c, 0x061c },	/* Arabic direction mark */
		{ 0x180b, 0x180f },	/* Mongolian selectors */
		{ 0x1ab0, 0x1aff },	/* accents */
		{ 0x1dc0, 0x1dff },	/* accents */
		{ 0x200b, 0x200f },	/* zero-width space, joiners, direction */
		{ 0x2028, 0x202e },	/* separators, direction */
		{ 0x2060, 0x206f },	/* word joiner, direction */
		{ 0x20d0, 0x20ff },	/* marks for symbols */
		{ 0xfe00, 0xfe0f },	/* variation selectors */
		{ 0xfe20, 0xfe2f },	/* half marks */
		{ 0xfeff, 0xfeff },	/* byte order mark */
		{ 0x1f3fb, 0x1f3ff },	/* skin tones */
		{ 0xe0000, 0xe0fff },	/* tags, variation selectors */
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(ranges) && ch >= ranges[i].first; i++)
		if (ch <= ranges[i].last)
			return true;

	return false;
}

/**
 * gpiolcd_charset_join() - give a picture that is spelt with several characters one cell
 * @state: what came before; the caller keeps it
 * @ch: the next character of the text
 *
 * A country's flag is two regional letters. A family, and many another picture,
 * is several pictures with a joiner between them.
 *
 * Return: the character to show for @ch, which is an invisible one for the rest of a picture.
 */
u32 gpiolcd_charset_join(enum gpiolcd_joining *state, u32 ch)
{
	enum gpiolcd_joining before = *state;

	if (ch >= 0x1f1e6 && ch <= 0x1f1ff) {
		*state = before == GPIOLCD_IN_FLAG ? GPIOLCD_APART : GPIOLCD_IN_FLAG;
		return before == GPIOLCD_IN_FLAG ? JOINER : FLAG;
	}

	if (ch > '~' && gpiolcd_charset_invisible(ch)) {
		if (ch == JOINER && before == GPIOLCD_AFTER_PICTURE)
			*state = GPIOLCD_AFTER_JOINER;
		return ch;
	}

	if ((ch >= 0x2190 && ch <= 0x2bff) || (ch >= 0x1f000 && ch <= 0x1faff)) {
		*state = GPIOLCD_AFTER_PICTURE;
		return before == GPIOLCD_AFTER_JOINER ? JOINER : ch;
	}

	*state = GPIOLCD_APART;
	return ch;
}
