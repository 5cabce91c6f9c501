// SPDX-License-Identifier: GPL-2.0
/*
 * Shows frames in a window for a while, for --for.
 *
 * A timer's signal makes the text blink and ends the program, whatever the command is
 * waiting for then. The driver takes the window away as the file is closed.
 */

#include <signal.h>
#include <sys/time.h>
#include <unistd.h>

#include "commands.h"

#define BLINK_MS		500
#define DEFAULT_PRIORITY	1	/* in front of what lcdctl run shows */

/* The timer's signal handler reads these, so that signal is blocked while they change. */
static struct {
	const struct display *lcd;
	struct gpiolcd_window window;
	char bytes[MAX_FRAME_BYTES];
	size_t length;
	int left_ms, step_ms;
	bool dark;
} shown;

static void paint(void)
{
	/* The frame begins with a form feed. Sending only that blanks the window. */
	display_write(shown.lcd, shown.bytes, shown.dark ? 1 : shown.length);
}

static void set_timer(void)
{
	int ms = min(shown.step_ms, shown.left_ms);

	shown.left_ms -= ms;
	setitimer(ITIMER_REAL, &(struct itimerval){ .it_value = { ms / 1000, ms % 1000 * 1000 } },
		  NULL);
}

static void tick(int signal)
{
	if (!shown.left_ms)
		_exit(EXIT_SUCCESS);

	set_timer();
	shown.dark = !shown.dark;
	paint();
}

/*
 * Shows a frame in a window for the time that --for gives, counted from the first frame. If
 * @area is empty, nothing is shown.
 */
void timed_show(const struct request *request, const struct display *lcd,
		struct gpiolcd_window area, const char *bytes, size_t length)
{
	bool first = !shown.length;
	sigset_t timer;

	sigemptyset(&timer);
	sigaddset(&timer, SIGALRM);
	sigprocmask(SIG_BLOCK, &timer, NULL);

	area.priority = request->priority == UNSET ? DEFAULT_PRIORITY : request->priority;
	area.flags = area.columns ? 0 : GPIOLCD_WINDOW_HIDDEN;
	if (memcmp(&area, &shown.window, sizeof(area)))
		display_call(lcd, GPIOLCD_SET_WINDOW, &area);

	shown.lcd = lcd;
	shown.window = area;
	shown.length = length;
	memcpy(shown.bytes, bytes, length);
	if (!shown.dark)
		display_write(lcd, bytes, length);

	if (first) {
		shown.left_ms = request->for_ms;
		shown.step_ms = request->blink ? BLINK_MS : request->for_ms;
		signal(SIGALRM, tick);
		set_timer();
	}
	sigprocmask(SIG_UNBLOCK, &timer, NULL);
}

/* If --for is showing something, this waits until the time is up, and then exits. */
void timed_finish(void)
{
	while (shown.length)
		pause();
}
