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
static void stack_remove(struct gpiolcd_stack *stack, struct gpiolcd_layer *layer)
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

	if (!layer->screen.layout) {
		gpiolcd_screen_init(&layer->screen, pen->screen->layout);
		layer->id = ++stack->last_id;
	}

	/* What the pen remembers of cells and cursors holds for one screen of one size. */
	if (pen->screen != &layer->screen || place->rows != layer->screen.rows ||
	    place->columns != layer->screen.cols)
		gpiolcd_pen_finish(pen);
	pen->screen = &layer->screen;
	gpiolcd_screen_resize(&layer->screen, place->rows, place->columns);

	stack_remove(stack, layer);
	while (*link && (*link)->place.priority > place->priority)
		link = &(*link)->behind;

	layer->place = *place;
	layer->behind = *link;
	*link = layer;
	stack->count++;
}

/* Shift the shared screen for a file. If that has a window, @layer, the shift is noted there. */
void gpiolcd_stack_shift(struct gpiolcd_layer *layer, struct gpiolcd_screen *shared,
			 enum gpiolcd_direction direction)
{
	unsigned int length = shared->layout->line_length, before = shared->shift;

	gpiolcd_screen_shift(shared, direction);
	if (!layer)
		return;

	if (layer->homes != shared->homes)
		layer->shifted = 0;
	layer->homes = shared->homes;
	layer->shifted = (layer->shifted + length + shared->shift - before) % length;
}

/* Take a window away, and undo its shift unless the shared screen has been homed since. */
void gpiolcd_stack_close(struct gpiolcd_stack *stack, struct gpiolcd_layer *layer,
			 struct gpiolcd_screen *shared)
{
	unsigned int length = shared->layout->line_length;

	stack_remove(stack, layer);
	if (layer->homes == shared->homes)
		shared->shift = (shared->shift + length - layer->shifted) % length;
}

/**
 * gpiolcd_stack_glyph_owner() - find the screen whose picture is in a slot
 * @stack: the windows, or NULL
 * @shared: the screen behind them
 * @slot: the slot
 *
 * Each screen has its own glyphs, but the chip has only one set. So the frontmost screen
 * that defines a glyph gets its slot. A hidden window counts as behind the shared screen.
 *
 * Return: that screen, or @shared if none defines the glyph.
 */
const struct gpiolcd_screen *gpiolcd_stack_glyph_owner(const struct gpiolcd_stack *stack,
						       const struct gpiolcd_screen *shared,
						       unsigned int slot)
{
	const struct gpiolcd_screen *owner = shared;
	const struct gpiolcd_layer *layer;

	for (layer = stack ? stack->front : NULL; layer; layer = layer->behind) {
		if (!(layer->screen.user_slots & BIT(slot)))
			continue;
		if (!(layer->place.flags & GPIOLCD_WINDOW_HIDDEN))
			return &layer->screen;
		if (!(owner->user_slots & BIT(slot)))
			owner = &layer->screen;
	}

	return owner;
}
