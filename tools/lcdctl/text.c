// SPDX-License-Identifier: GPL-2.0
/* Cuts input into cells, leaving out whatever the driver would take for an order. */

#include "text.h"

#define BEL		0x07
#define ESC		0x1b
#define USER_GLYPHS	8
#define TAB_WIDTH	4
#define VOICED_MARK	0x3099

static bool within(__u32 ch, __u32 first, __u32 last)
{
	return ch >= first && ch <= last;
}

static void extend(struct cell *cell, __u32 ch)
{
	int tails = (ch > 0x7f) + (ch > 0x7ff) + (ch > 0xffff);

	if (cell->length + tails >= (int)sizeof(cell->bytes))
		return;

	cell->bytes[cell->length++] = (tails ? 0xff80 >> tails : 0) | ch >> 6 * tails;
	while (tails--)
		cell->bytes[cell->length++] = 0x80 | (ch >> 6 * tails & 0x3f);
}

struct cell cell_of(__u32 ch)
{
	struct cell cell = {};

	extend(&cell, ch);
	return cell;
}

/* Pairs of first and last: the controls, and what takes no cell in the driver either. */
static bool is_dropped(__u32 ch)
{
	static const __u32 ranges[] = {
		USER_GLYPHS, 0x1f, 0x7f, 0x9f, 0xad, 0xad, 0x483, 0x489, 0x61c, 0x61c,
		0x180b, 0x180f, 0x1ab0, 0x1aff, 0x1dc0, 0x1dff, 0x200b, 0x200f, 0x2028, 0x202e,
		0x2060, 0x206f, 0x20d0, 0x20ff, 0xfe00, 0xfe0f, 0xfe20, 0xfe2f, 0xfeff, 0xfeff,
		0x1f3fb, 0x1f3ff, 0xe0000, 0xe0fff,
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(ranges); i += 2)
		if (within(ch, ranges[i], ranges[i + 1]))
			return true;

	return false;
}

/* A kana with a sound mark takes two cells. Returns the mark, or 0, and strips @ch of it. */
static __u32 split_kana(__u32 *ch)
{
	static const struct {
		__u32 voiced, base;
	} odd[] = {
		{ U'ゔ', U'う' }, { U'ゞ', U'ゝ' }, { U'ヴ', U'ウ' }, { U'ヷ', U'ワ' },
		{ U'ヸ', U'ヰ' }, { U'ヹ', U'ヱ' }, { U'ヺ', U'ヲ' },
	};
	__u32 kana = within(*ch, U'ァ', U'ン') ? *ch - (U'ァ' - U'ぁ') : *ch;
	unsigned int i, steps = 0;

	for (i = 0; i < ARRAY_SIZE(odd); i++) {
		if (*ch == odd[i].voiced) {
			*ch = odd[i].base;
			return VOICED_MARK;
		}
	}

	/* The others follow their plain forms in Unicode. */
	if (within(kana, U'か', U'ぢ'))
		steps = (kana - U'か') % 2;
	else if (within(kana, U'つ', U'ど'))
		steps = (kana - U'つ') % 2;
	else if (within(kana, U'は', U'ぽ'))
		steps = (kana - U'は') % 3;

	*ch -= steps;
	return steps ? VOICED_MARK + steps - 1 : 0;
}

/* Returns the index after the sequence whose ESC is at @i. No sequence outlasts its line. */
static size_t skip_escape(const struct input *input, size_t i)
{
	const __u32 *chars = input->chars;
	__u32 kind = ++i < input->count ? chars[i] : 0;
	bool csi = kind == '[';

	if (within(kind, 'P', '_') && strchr("PX]^_", kind)) {
		while (i < input->count && chars[i] != BEL && chars[i] != ESC && chars[i] != '\n')
			i++;
		return i + (i < input->count && chars[i] == BEL);
	}

	for (i += csi; i < input->count && within(chars[i], ' ', csi ? '?' : '/');)
		i++;
	return i + (i < input->count && within(chars[i], '0', '~'));
}

static void append(struct text *text, __u32 ch)
{
	text->cells = grow(text->cells, text->count, sizeof(*text->cells));
	text->cells[text->count++] = cell_of(ch);
}

/* The text of a command, without the newlines at its end. The caller frees the cells. */
struct text text_read(const struct request *request)
{
	struct input input = input_read(request->file, request->args, request->count);
	struct text text = {};
	size_t i = 0, line = 0;

	while (i < input.count) {
		__u32 ch = input.chars[i], mark = split_kana(&ch);

		i = ch == ESC ? skip_escape(&input, i) : i + 1;

		if (ch == '\n' || (ch == '\r' && (i == input.count || input.chars[i] != '\n'))) {
			append(&text, '\n');
			line = text.count;
		} else if (ch == '\t') {
			do
				append(&text, ' ');
			while ((text.count - line) % TAB_WIDTH);
		} else if (within(ch, 0x300, 0x36f)) {
			if (text.count > line)
				extend(&text.cells[text.count - 1], ch);
		} else if (!is_dropped(ch)) {
			append(&text, ch);
			if (mark)
				append(&text, mark);
		}
	}

	while (text.count && is_newline(text.cells[text.count - 1]))
		text.count--;
	return text;
}
