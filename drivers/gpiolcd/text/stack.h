/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_STACK_H
#define GPIOLCD_STACK_H

#include "pen.h"

/**
 * struct gpiolcd_layer - a window, as the driver keeps it
 * @behind: the next window towards the back, or NULL
 * @id: tells it from the display's other windows
 * @place: as its file has set it, with the size filled in
 * @written: its file has written to it
 * @shifted: the columns by which its file has shifted the shared screen to the left
 * @homes: &gpiolcd_screen.homes of the shared screen, when @shifted began to count
 * @screen: its text and glyphs
 */
struct gpiolcd_layer {
	struct gpiolcd_layer *behind;
	unsigned int id;
	struct gpiolcd_window place;
	bool written;
	unsigned int shifted;
	unsigned int homes;
	struct gpiolcd_screen screen;
};

/**
 * struct gpiolcd_stack - the windows of a display; all zero at first
 * @front: the window in front of all others
 * @count: how many there are, hidden ones included
 * @last_id: that of the newest
 */
struct gpiolcd_stack {
	struct gpiolcd_layer *front;
	unsigned int count;
	unsigned int last_id;
};

bool gpiolcd_stack_fit(const struct gpiolcd_layout *layout, struct gpiolcd_window *place);
void gpiolcd_stack_place(struct gpiolcd_stack *stack, struct gpiolcd_layer *layer,
			 const struct gpiolcd_window *place, struct gpiolcd_pen *pen);
void gpiolcd_stack_close(struct gpiolcd_stack *stack, struct gpiolcd_layer *layer,
			 struct gpiolcd_screen *shared);
void gpiolcd_stack_shift(struct gpiolcd_layer *layer, struct gpiolcd_screen *shared,
			 enum gpiolcd_direction direction);
const struct gpiolcd_screen *gpiolcd_stack_glyph_owner(const struct gpiolcd_stack *stack,
						       const struct gpiolcd_screen *shared,
						       unsigned int slot);

static inline bool gpiolcd_stack_shows(const struct gpiolcd_layer *layer)
{
	return layer->written && !(layer->place.flags & GPIOLCD_WINDOW_HIDDEN);
}

#endif
