// SPDX-License-Identifier: GPL-2.0
/* The locks of a display, as those who edit its screen or use its panel take them. */

#include "display.h"
#include "update.h"

void gpiolcd_display_init(struct gpiolcd_display *display)
{
	mutex_init(&display->lock);
	mutex_init(&display->io_lock);
	gpiolcd_update_init(display);
}

/**
 * gpiolcd_display_lock() - lock the screen of a display that is still bound
 * @display: the display
 *
 * Return: 0 with &gpiolcd_display.lock held, or -ENODEV.
 */
int gpiolcd_display_lock(struct gpiolcd_display *display)
{
	mutex_lock(&display->lock);
	if (!display->gone)
		return 0;

	mutex_unlock(&display->lock);
	return -ENODEV;
}

void gpiolcd_display_unlock(struct gpiolcd_display *display)
{
	mutex_unlock(&display->lock);
}

/**
 * gpiolcd_display_lock_panel() - get the hardware to oneself, after the queued updates
 * @display: the display
 *
 * Return: 0 with &gpiolcd_display.io_lock held, or -ENODEV.
 */
int gpiolcd_display_lock_panel(struct gpiolcd_display *display)
{
	mutex_lock(&display->lock);
	gpiolcd_update_end_page(display);
	mutex_unlock(&display->lock);
	flush_work(&display->update);

	mutex_lock(&display->io_lock);
	if (!READ_ONCE(display->gone))
		return 0;

	mutex_unlock(&display->io_lock);
	return -ENODEV;
}

void gpiolcd_display_unlock_panel(struct gpiolcd_display *display)
{
	mutex_unlock(&display->io_lock);
}
