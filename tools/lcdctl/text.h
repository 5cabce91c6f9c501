/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_TEXT_H
#define LCDCTL_TEXT_H

#include "lcdctl.h"

/* Characters in Unicode. */
struct input {
	__u32 *chars;
	size_t count;
};

/* What fills one cell: a character with its accents in UTF-8, or a newline. */
struct cell {
	char bytes[11];
	__u8 length;
};

struct text {
	struct cell *cells;
	size_t count;
};

/* input.c */
struct input input_read(const char *file, char * const *args, int count);

/* text.c */
struct cell cell_of(__u32 ch);
struct text text_read(const struct request *request);

/* Rows that go to the display in one write, so that no other writer gets in between. */
struct frame {
	const struct display *lcd;
	char bytes[4096];
	size_t length;
};

/* frame.c */
void frame_begin(struct frame *frame, const struct display *lcd, bool new_page);
void frame_row(struct frame *frame, const struct request *place, int row,
	       const struct cell *cells, size_t count);
void frame_send(struct frame *frame);
int place_row(const struct request *place, const struct display *lcd, int height);
size_t place_room(const struct request *place, const struct display *lcd);

static inline bool is_newline(struct cell cell)
{
	return cell.bytes[0] == '\n';
}

#endif
