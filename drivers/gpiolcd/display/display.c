// SPDX-License-Identifier: GPL-2.0
/* The locks of a display, as those who edit its screen or use its panel take them. */

#include "display.h"
#include "update.h"

void gpiolcd_display_init(struct gpiolcd_display *display)
{
	mutex_init(&display->lock);
	mutex_init(&display->io_lock);
	sema_init(&display->turn, 1);
	gpiolcd_update_init(display);
}

/**
 * gpiolcd_display_lock() - lock the screen of a display that is still bound
 * @display: the display
 *
 * Return: 0 with &gpiolcd_display.lock held, -ENODEV, or -EINTR if the caller is being killed.
 */
int gpiolcd_display_lock(struct gpiolcd_display *display)
{
	if (mutex_lock_killable(&display->lock))
		return -EINTR;
	if (!display->gone)
		return 0;

	mutex_unlock(&display->lock);
	return -ENODEV;
}

void gpiolcd_display_unlock(struct gpiolcd_display *display)
{
	mutex_unlock(&display->lock);
}

/* Lock the panel, after the updates that have been requested so far are done. */
static int display_lock_panel_in_turn(struct gpiolcd_display *display)
{
	int ret;

	ret = gpiolcd_display_lock(display);
	if (ret)
		return ret;

	gpiolcd_update_end_page(display);
	gpiolcd_display_unlock(display);

	if (gpiolcd_update_wait(display) == -EINTR || mutex_lock_killable(&display->io_lock))
		return -EINTR;
	if (!READ_ONCE(display->gone))
		return 0;

	mutex_unlock(&display->io_lock);
	return -ENODEV;
}

/**
 * gpiolcd_display_lock_panel() - get the hardware to oneself, after the queued updates
 * @display: the display
 *
 * Callers take turns, and only the one whose turn it is competes with the worker.
 * So an update waits for one of them at most. The wait for a turn can be long.
 * Any signal ends it, the freezer's too, and the system call then starts again.
 *
 * Return: 0 with &gpiolcd_display.io_lock held, or an error for the system call.
 */
int gpiolcd_display_lock_panel(struct gpiolcd_display *display)
{
	int ret;

	if (down_interruptible(&display->turn))
		return -ERESTARTNOINTR;

	ret = display_lock_panel_in_turn(display);
	if (ret)
		up(&display->turn);

	return ret;
}

void gpiolcd_display_unlock_panel(struct gpiolcd_display *display)
{
	mutex_unlock(&display->io_lock);
	up(&display->turn);
}
