/* SPDX-License-Identifier: GPL-2.0 */
/* The way of text through lcdctl: input to characters, those to cells, and cells to frames. */
#ifndef LCDCTL_CELLS_H
#define LCDCTL_CELLS_H

#include "lcdctl.h"
#include "text/charset.h"
#include "text/escape.h"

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

/* input.c */
void input_read(struct reader *reader, const char *file, char * const *args, int count);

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

/* cells.c */
void cells_read(struct cutter *cutter, const struct request *request);

/**
 * struct frame - rows that go to the display in one write, so that no other writer gets in between
 * @request: the command line
 * @lcd: the display
 * @new_page: it replaces the whole screen
 * @rows: for each row of the screen, @count cells from @column on; the rest of the row is
 *	blanked if it is @whole
 */
struct frame {
	const struct request *request;
	const struct display *lcd;
	bool new_page;
	struct frame_row {
		bool whole;
		size_t column, count;
		u32 cells[MAX_COLUMNS];
	} rows[MAX_ROWS];
};

/* frame.c */
void frame_begin(struct frame *frame, const struct request *request, const struct display *lcd,
		 bool new_page);
void frame_row(struct frame *frame, int row, const u32 *cells, size_t count);
void frame_field(struct frame *frame, int row, const u32 *cells, size_t count, size_t width);
void frame_send(const struct frame *frame);

/* Four rows of the longest characters fit several times over. */
#define MAX_FRAME_BYTES	4096

/* timed.c */
void timed_show(const struct frame *frame, struct gpiolcd_window area, const char *bytes,
		size_t length);
void timed_finish(void);

#define GLYPH_WIDTH	5

/* pixels.c */
void pixels_read(struct gpiolcd_glyph *glyph, unsigned int height, const struct request *request);

/* place.c */
int place_row(const struct request *place, const struct display *lcd, int height);
bool place_is_given(const struct request *place);
size_t place_height(const struct request *place, const struct display *lcd);
size_t place_room(const struct request *place, const struct display *lcd);
size_t place_width(const struct request *place, const struct display *lcd);

#endif
