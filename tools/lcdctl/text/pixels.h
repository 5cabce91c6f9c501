/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_TEXT_PIXELS_H
#define LCDCTL_TEXT_PIXELS_H

#include "cells.h"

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

#endif
