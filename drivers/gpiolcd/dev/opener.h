/* SPDX-License-Identifier: GPL-2.0 */
/* What the file operations of /dev/lcdN and its ioctls share. */
#ifndef GPIOLCD_OPENER_H
#define GPIOLCD_OPENER_H

#include "display/display.h"
#include "text/render.h"
#include "text/terminal.h"

/**
 * struct gpiolcd_opener - an open /dev/lcdN
 * @display: its display, whose lock guards the next four members
 * @term: its parser
 * @window: its window, or NULL; @term writes on that, or else on the shared screen
 * @has_saved: @saved is waiting to be put back
 * @saved: the screen as GPIOLCD_SAVE_SCREEN found it
 * @hides_outages: a change succeeds even if the panel is away
 * @ignores_windows: the file sees the shared screen alone; guarded by the display's lock
 * @read_lock: taken before the display's lock. Changing @text and @length needs
 *	both, and looking at them needs either.
 * @text: the screen as it was when this file was last read from its start
 * @length: of @text
 * @was_on: whether the display was on then; guarded as they are
 */
struct gpiolcd_opener {
	struct gpiolcd_display *display;
	struct gpiolcd_terminal term;
	struct gpiolcd_layer *window;
	bool has_saved;
	struct gpiolcd_screen saved;
	bool hides_outages;
	bool ignores_windows;

	struct mutex read_lock;	/* the text */
	u8 text[GPIOLCD_MAX_TEXT];
	size_t length;
	bool was_on;
};

/* What the file's caller is told, when the wait for a change has ended in @ret. */
static inline int gpiolcd_opener_result(const struct gpiolcd_opener *opener, int ret)
{
	return ret == -EIO && READ_ONCE(opener->hides_outages) ? 0 : ret;
}

/* Put the saved screen back. Returns whether there was one. */
static inline bool gpiolcd_opener_restore(struct gpiolcd_opener *opener)
{
	lockdep_assert_held(&opener->display->lock);

	if (!opener->has_saved)
		return false;

	opener->has_saved = false;
	gpiolcd_screen_restore(&opener->display->screen, &opener->saved);
	return true;
}

#endif
