// SPDX-License-Identifier: GPL-2.0
/* Keeps the windows of a display in order, from front to back. */

#include "stack.h"

/* Make a size of 0 reach to the edge. Returns whether @place is valid and lies on the panel. */
bool gpiolcd_stack_fit(const struct gpiolcd_layout *layout, struct gpiolcd_window *place)
{
	u32 rows = layout->geo.rows, cols = layout->geo.cols;

	if (place->row >= rows || place->column >= cols)
		return false;

	place->rows = place->rows ?: rows - place->row;
	place->columns = place->columns ?: cols - place->column;

	return place->rows <= rows - place->row && place->columns <= cols - place->column &&
	       place->priority <= GPIOLCD_PRIORITY_MAX &&
	       !(place->flags & ~GPIOLCD_WINDOW_HIDDEN) &&
	       !place->reserved[0] && !place->reserved[1];
}

/* Does nothing if @layer is not in the stack. */
void gpiolcd_stack_remove(struct gpiolcd_stack *stack, struct gpiolcd_layer *layer)
{
	struct gpiolcd_layer **link = &stack->front;

	while (*link && *link != layer)
		link = &(*link)->behind;

	if (*link) {
		*link = layer->behind;
		stack->count--;
	}
}

/**
 * gpiolcd_stack_place() - put a window in its place, in front of its equals
 * @stack: the windows
 * @layer: the window; a new one is all zero
 * @place: one that gpiolcd_stack_fit() has accepted
 * @pen: that of the window's file, which writes on the window from now on
 */
void gpiolcd_stack_place(struct gpiolcd_stack *stack, struct gpiolcd_layer *layer,
			 const struct gpiolcd_window *place, struct gpiolcd_pen *pen)
{
	struct gpiolcd_layer **link = &stack->front;

	if (!layer->screen.layout)
		gpiolcd_screen_init(&layer->screen, pen->screen->layout);

	/* What the pen remembers of cells and cursors holds for one screen of one size. */
	if (pen->screen != &layer->screen || place->rows != layer->screen.rows ||
	    place->columns != layer->screen.cols)
		gpiolcd_pen_finish(pen);
	pen->screen = &layer->screen;
	gpiolcd_screen_resize(&layer->screen, place->rows, place->columns);

	gpiolcd_stack_remove(stack, layer);
	while (*link && (*link)->place.priority > place->priority)
		link = &(*link)->behind;

	layer->place = *place;
	layer->behind = *link;
	*link = layer;
	stack->count++;
}
