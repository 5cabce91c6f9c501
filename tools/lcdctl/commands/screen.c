// SPDX-License-Identifier: GPL-2.0
/* The commands that blank or switch the screen, or set its cursor. */

#include "commands.h"

/* lcdctl clear: blanks the screen, a row or a field. */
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

/* lcdctl reset: blanks the screen, and resets the cursor and the modes. */
void run_reset(const struct request *request, const struct display *lcd)
{
	display_write(lcd, "\033c", 2);
}

/* lcdctl reinit: initialises the panel again, and keeps its text. */
void run_reinit(const struct request *request, const struct display *lcd)
{
	display_call(lcd, GPIOLCD_REINIT, NULL);
}

/* lcdctl display: switches the text on or off. */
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

#define CURSOR_FLAGS	(GPIOLCD_DISPLAY_CURSOR | GPIOLCD_DISPLAY_BLINK)

static const char * const cursor_styles[CURSOR_FLAGS + 1] = {
	[0] = "off",
	[GPIOLCD_DISPLAY_CURSOR] = "on",
	[GPIOLCD_DISPLAY_BLINK] = "blink",
	[CURSOR_FLAGS] = "both",
};

static __u32 parse_style(const char *word)
{
	__u32 flags;

	for (flags = 0; flags <= CURSOR_FLAGS; flags++)
		if (cursor_styles[flags] && !strcasecmp(cursor_styles[flags], word))
			return flags;

	errx(EXIT_USAGE, "give off, on, blink or both, or a row and a column, not '%s'", word);
}

/* lcdctl cursor: sets or prints the style and the place of the cursor. */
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
