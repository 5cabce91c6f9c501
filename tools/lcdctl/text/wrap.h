/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_TEXT_WRAP_H
#define LCDCTL_TEXT_WRAP_H

#include "cells.h"

struct wrap_row {
	u32 cells[MAX_COLUMNS];
	size_t count;
};

/**
 * struct wrap - text on its way into a rectangle of the screen
 * @cutter: takes the text. It comes first, so that a pointer to it is a pointer to the whole.
 * @height: the rows of the rectangle
 * @width: its columns
 * @placed: the rectangle is only a part of the screen
 * @by_word: rows break between words
 * @follow: the newest rows are kept
 * @keep_start: the first rows are kept
 * @pages: all rows are kept
 * @rows: the text so far
 * @used: how many of @rows there are
 * @line_rows: how many rows the present line has begun
 * @newlines: line ends that have been read. Their rows begin when more text comes.
 * @full: the start of the text has filled the rectangle, and the rest is dropped
 * @line_cut: the present line gets no further row, and the rest of it is dropped
 * @word_ended: a space has come after a full row, so the next word begins a new one
 * @cut_number: the number at the end of the last row that was cut, with the digits that it has
 *	lost; empty if no number has lost a digit before its decimal point
 * @in_number: the cells that are being dropped are still digits of that number
 */
struct wrap {
	struct cutter cutter;
	size_t height, width;
	bool placed, by_word, follow, keep_start, pages;
	struct wrap_row *rows;
	size_t used, line_rows, newlines;
	bool full;
	bool line_cut;
	bool word_ended;
	char cut_number[2 * MAX_COLUMNS];
	bool in_number;
};

void wrap_begin(struct wrap *area);

#endif
