// SPDX-License-Identifier: GPL-2.0
/* lcdctl's small commands: clear, reset, reinit, display, cursor and contrast. */

#include "cells.h"

#define CURSOR_FLAGS	(GPIOLCD_DISPLAY_CURSOR | GPIOLCD_DISPLAY_BLINK)

static const char * const cursor_styles[CURSOR_FLAGS + 1] = {
	[0] = "off",
	[GPIOLCD_DISPLAY_CURSOR] = "on",
	[GPIOLCD_DISPLAY_BLINK] = "blink",
	[CURSOR_FLAGS] = "both",
};

void run_clear(const struct request *request, const struct display *lcd)
{
	bool field = request->column != UNSET || request->width != UNSET;
	int row = place_row(request, lcd, 1);
	struct frame frame;

	frame_begin(&frame, request, lcd, request->row == UNSET && !field);
	if (field)
		frame_field(&frame, row, NULL, 0, place_width(request, lcd));
	else
		frame_row(&frame, row, NULL, 0);
	frame_send(&frame);
}

void run_reset(const struct request *request, const struct display *lcd)
{
	display_write(lcd, "\033c", 2);
}

void run_reinit(const struct request *request, const struct display *lcd)
{
	display_call(lcd, GPIOLCD_REINIT, NULL);
}

void run_display(const struct request *request, const struct display *lcd)
{
	__u32 flags = display_get(lcd, GPIOLCD_GET_DISPLAY);

	if (!request->count)
		puts(flags & GPIOLCD_DISPLAY_ON ? "on" : "off");
	else if (!strcasecmp(*request->args, "on"))
		display_set(lcd, GPIOLCD_SET_DISPLAY, flags | GPIOLCD_DISPLAY_ON);
	else if (!strcasecmp(*request->args, "off"))
		display_set(lcd, GPIOLCD_SET_DISPLAY, flags & ~GPIOLCD_DISPLAY_ON);
	else
		errx(EXIT_USAGE, "give on or off, not '%s'", *request->args);
}

static __u32 parse_style(const char *word)
{
	__u32 flags;

	for (flags = 0; flags <= CURSOR_FLAGS; flags++)
		if (cursor_styles[flags] && !strcasecmp(cursor_styles[flags], word))
			return flags;

	errx(EXIT_USAGE, "give off, on, blink or both, or a row and a column, not '%s'", word);
}

void run_cursor(const struct request *request, const struct display *lcd)
{
	__u32 display = display_get(lcd, GPIOLCD_GET_DISPLAY);
	bool styled = request->count % 2;
	struct gpiolcd_position at;

	if (!request->count) {
		display_call(lcd, GPIOLCD_GET_CURSOR, &at);
		printf("%s %u %u\n", cursor_styles[display & CURSOR_FLAGS], at.row, at.column);
		return;
	}

	if (styled)
		display = (display & ~CURSOR_FLAGS) | parse_style(request->args[0]);

	if (request->count >= 2) {
		at.row = parse_number("the row", request->args[styled], 0, lcd->info.rows - 1);
		at.column = parse_number("the column", request->args[styled + 1], 0,
					 lcd->info.columns - 1);
		display_call(lcd, GPIOLCD_SET_CURSOR, &at);
	}

	if (styled)
		display_set(lcd, GPIOLCD_SET_DISPLAY, display);
}

void run_contrast(const struct request *request, const struct display *lcd)
{
	if (!(lcd->info.capabilities & GPIOLCD_CAP_CONTRAST))
		errx(EXIT_FAILURE,
		     "%s has no contrast setting; turn its potentiometer, if any", lcd->path);

	if (request->count)
		display_set(lcd, GPIOLCD_SET_CONTRAST,
			    parse_number("the contrast", *request->args, 0, GPIOLCD_CONTRAST_MAX));
	else
		printf("%u\n", display_get(lcd, GPIOLCD_GET_CONTRAST));
}
