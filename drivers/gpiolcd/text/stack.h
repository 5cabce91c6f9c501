/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_STACK_H
#define GPIOLCD_STACK_H

#include "pen.h"

/**
 * struct gpiolcd_layer - a window, as the driver keeps it
 * @behind: the next window towards the back, or NULL
 * @place: as its file has set it, with the size filled in
 * @written: its file has written to it
 * @screen: its text
 */
struct gpiolcd_layer {
	struct gpiolcd_layer *behind;
	struct gpiolcd_window place;
	bool written;
	struct gpiolcd_screen screen;
};

/**
 * struct gpiolcd_stack - the windows of a display; all zero while there are none
 * @front: the window in front of all others
 * @count: how many there are, hidden ones included
 */
struct gpiolcd_stack {
	struct gpiolcd_layer *front;
	unsigned int count;
};

bool gpiolcd_stack_fit(const struct gpiolcd_layout *layout, struct gpiolcd_window *place);
void gpiolcd_stack_place(struct gpiolcd_stack *stack, struct gpiolcd_layer *layer,
			 const struct gpiolcd_window *place, struct gpiolcd_pen *pen);
void gpiolcd_stack_remove(struct gpiolcd_stack *stack, struct gpiolcd_layer *layer);

static inline bool gpiolcd_stack_shows(const struct gpiolcd_layer *layer)
{
	return layer->written && !(layer->place.flags & GPIOLCD_WINDOW_HIDDEN);
}

#endif
