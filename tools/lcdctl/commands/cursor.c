// SPDX-License-Identifier: GPL-2.0
/* lcdctl cursor: sets or prints the style and the place of the cursor. */

#include "cursor.h"
#include "dialog/options.h"
#include "system/display.h"
#include "text/number.h"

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
