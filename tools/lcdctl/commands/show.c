// SPDX-License-Identifier: GPL-2.0
/* lcdctl show. */

#include <poll.h>
#include <unistd.h>

#include "commands.h"

struct view {
	char text[4 * MAX_COLUMNS * MAX_ROWS + MAX_ROWS];
	size_t length;
	__u32 display;
};

static void draw_edge(const struct display *lcd, const char *left, const char *right)
{
	unsigned int i;

	fputs(left, stdout);
	for (i = 0; i < lcd->info.columns; i++)
		fputs("─", stdout);
	fputs(right, stdout);
}

/* Draws the screen in the terminal. A user glyph appears as its number, in a small digit. */
static void draw(const struct display *lcd, const struct view *view)
{
	static const char * const marks[] = {
		"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇",
	};
	size_t i;

	draw_edge(lcd, "┌", "┐\n");
	for (i = 0; i < view->length; i++) {
		unsigned char byte = view->text[i];

		if (!i || view->text[i - 1] == '\n')
			fputs("│", stdout);
		if (byte == '\n')
			fputs("│\n", stdout);
		else if (byte < ARRAY_SIZE(marks))
			fputs(marks[byte], stdout);
		else
			putchar(byte);
	}
	draw_edge(lcd, "└", view->display & GPIOLCD_DISPLAY_ON ? "┘\n" : "┘ switched off\n");
}

void run_show(const struct request *request, const struct display *lcd)
{
	struct view drawn = {}, view;

	for (;;) {
		memset(&view, 0, sizeof(view));
		view.length = display_read(lcd, view.text, sizeof(view.text));
		view.display = display_get(lcd, GPIOLCD_GET_DISPLAY) & GPIOLCD_DISPLAY_ON;

		if (memcmp(&view, &drawn, sizeof(view))) {
			if (drawn.length && isatty(STDOUT_FILENO))
				printf("\033[%uA\033[J", lcd->info.rows + 2);
			draw(lcd, &view);
			memcpy(&drawn, &view, sizeof(view));
		}

		if (!request->watch || fflush(stdout))
			return;
		poll(&(struct pollfd){ lcd->fd, POLLPRI }, 1, -1);
	}
}
