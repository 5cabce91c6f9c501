// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar: draws a percentage as a bar. */

#include "bar.h"
#include "dialog/options.h"
#include "draw.h"
#include "lib/shapes.h"
#include "place.h"
#include "system/display.h"
#include "text/frame.h"
#include "text/number.h"

void run_bar(const struct request *request, const struct display *lcd)
{
	double percent = parse_percent(request->args[0], true);
	int width = place_width(request, lcd), i;
	int pixels = percent * width * SHAPES_CELL_WIDTH / 100 + 0.5;
	u32 cells[MAX_COLUMNS];
	struct frame frame;

	for (i = 0; i < width; i++)
		cells[i] = shapes_bar(pixels - i * SHAPES_CELL_WIDTH);

	draw_begin(&frame, request, lcd, false);
	frame_row(&frame, place_row(request, lcd, 1), cells, width);
	draw_send(&frame, request, lcd);
}
