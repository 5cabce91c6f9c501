/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_TEXT_CELLS_H
#define LCDCTL_TEXT_CELLS_H

#include "basics.h"
#include "gpiolcd/text/charset.h"
#include "gpiolcd/text/escape.h"

/**
 * struct reader - takes the characters of some input
 * @take: gets each of them
 * @pause: unless NULL, the input may be endless, and this is called when it has run dry
 * @fd: where more of that input will come from
 */
struct reader {
	void (*take)(struct reader *reader, u32 ch);
	void (*pause)(struct reader *reader);
	int fd;
};

/**
 * struct cutter - a reader that cuts its characters into cells; zero but for @put at first
 * @reader: its first member, so that a pointer to one is a pointer to the other
 * @put: gets each cell, and a newline for the end of each line. It returns where it has
 *	put a cell, so that an accent can still change that, or NULL.
 * @escape: a sequence that is being left out
 * @joining: whether the next character may be part of the same picture
 * @last: what @put returned last
 * @column: how many cells the line has so far
 * @after_return: the last character was a carriage return
 */
struct cutter {
	struct reader reader;
	u32 *(*put)(struct cutter *cutter, u32 ch);
	struct gpiolcd_escape escape;
	enum gpiolcd_joining joining;
	u32 *last;
	size_t column;
	bool after_return;
};

void cells_take(struct reader *reader, u32 ch);

#endif
