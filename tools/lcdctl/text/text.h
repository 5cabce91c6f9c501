/* SPDX-License-Identifier: GPL-2.0 */
/* Cells, fields, wrapping and pixels, and what all of lcdctl needs. Nothing here does I/O. */
#ifndef LCDCTL_TEXT_H
#define LCDCTL_TEXT_H

#include <err.h>
#include <fcntl.h>
#include <linux/gpiolcd.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "gpiolcd/text/charset.h"
#include "gpiolcd/text/escape.h"

/* basics.c */
#define EXIT_USAGE	2
#define UNSET		(-1)
#define MAX_COLUMNS	40
#define MAX_ROWS	4

[[gnu::format(printf, 1, 2)]] const char *format(const char *fmt, ...);
void *grow(void *array, size_t count, size_t size);

/* buffer.c */

/* Bytes that grow at their end. Once any have been added, a 0 follows them. */
struct buffer {
	char *bytes;
	size_t size;
};

void append_bytes(struct buffer *buffer, const char *bytes, size_t size);
void append(struct buffer *buffer, const char *text);

/* names.c */
bool is_among(const char *name, const char *names);
bool names_match(const char *name, const char *patterns);
const char *names_plain(const char *name);
const char *names_quote(const char *word);
size_t names_distance(const char *a, const char *b);

/* number.c */
int parse_number(const char *what, const char *text, int min, int max);
double parse_percent(const char *text, bool clamp);

/* cells.c */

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

/* frame.c */

/* The most bytes that a frame can take. Four rows of the longest characters need far fewer. */
#define MAX_FRAME_BYTES	4096

enum align {
	ALIGN_LEFT,
	ALIGN_CENTRE,
	ALIGN_RIGHT,
};

/**
 * struct frame - rows that go to the display in one write, so that no other writer gets in between
 * @columns: the width of the screen
 * @height: the rows of the screen
 * @column: where the text begins, or UNSET if it replaces whole rows
 * @room: the cells from @column to the right edge
 * @align: where text goes that is narrower than its row or field
 * @new_page: the frame replaces the whole screen
 * @rows: for each row of the screen, @count cells from @column on. If @whole is set, the rest
 *	of the row is blanked.
 */
struct frame {
	size_t columns, height;
	int column;
	size_t room;
	enum align align;
	bool new_page;
	struct frame_row {
		bool whole;
		size_t column, count;
		u32 cells[MAX_COLUMNS];
	} rows[MAX_ROWS];
};

void frame_row(struct frame *frame, int row, const u32 *cells, size_t count);
void frame_field(struct frame *frame, int row, const u32 *cells, size_t count, size_t width);
struct gpiolcd_window frame_bounds(const struct frame *frame);
size_t frame_spell(const struct frame *frame, const struct gpiolcd_window *window, char *bytes);

/* pixels.c */
#define GLYPH_WIDTH	5
#define MAX_PICTURE	4096

/*
 * The text that describes a glyph. @reader is the first member, so that pixels_take() can get
 * from it to this structure.
 */
struct picture {
	struct reader reader;
	char text[MAX_PICTURE + 1];
	size_t length;
};

void pixels_take(struct reader *reader, u32 ch);
void pixels_parse(struct gpiolcd_glyph *glyph, unsigned int height, struct picture *picture);

/* wrap.c */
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
