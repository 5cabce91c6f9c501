// SPDX-License-Identifier: GPL-2.0
/* lcdctl clear: blanks the screen, a row or a field. */

#include "clear.h"
#include "dialog/options.h"
#include "draw.h"
#include "place.h"
#include "system/display.h"
#include "text/frame.h"

void run_clear(const struct request *request, const struct display *lcd)
{
	bool field = request->column != UNSET || request->width != UNSET;
	int row = place_row(request, lcd, 1);
	struct frame frame;

	draw_begin(&frame, request, lcd, request->row == UNSET && !field);
	if (field)
		frame_field(&frame, row, NULL, 0, place_width(request, lcd));
	else
		frame_row(&frame, row, NULL, 0);
	draw_send(&frame, request, lcd);
}
