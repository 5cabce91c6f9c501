// SPDX-License-Identifier: GPL-2.0
/* Starts a frame at the place that the command line gives, and sends it to the display. */

#include "dialog/options.h"
#include "draw.h"
#include "place.h"
#include "system/display.h"
#include "text/frame.h"
#include "timed.h"

void draw_begin(struct frame *frame, const struct request *request, const struct display *lcd,
		bool new_page)
{
	*frame = (struct frame){
		.columns = lcd->info.columns, .height = lcd->info.rows,
		.column = request->column, .room = place_room(request, lcd),
		.align = request->align, .new_page = new_page,
	};
}

/* With --for, the frame goes into a window that is just large enough for it. */
void draw_send(const struct frame *frame, const struct request *request, const struct display *lcd)
{
	bool timed = request->for_ms != UNSET;
	struct gpiolcd_window area = timed ? frame_bounds(frame) : (struct gpiolcd_window){};
	char bytes[MAX_FRAME_BYTES];
	size_t length = frame_spell(frame, timed ? &area : NULL, bytes);

	if (timed)
		timed_show(request, lcd, area, bytes, length);
	else
		display_write(lcd, bytes, length);
}
