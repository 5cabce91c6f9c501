/* SPDX-License-Identifier: GPL-2.0 */
/* The one structure that the files in this folder, and in dev/, work on. */
#ifndef GPIOLCD_DISPLAY_H
#define GPIOLCD_DISPLAY_H

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/semaphore.h>
#include <linux/workqueue.h>

#include "backlight/backlight.h"
#include "chip/panel.h"
#include "config.h"
#include "lib/progress.h"
#include "text/glyphs.h"
#include "text/stack.h"

/**
 * struct gpiolcd_display - one display
 * @dev: the class device; its last reference frees this structure
 * @cdev: /dev/lcdN; an open file holds it, and it holds @dev
 * @backlight: the backlight, which has a lock of its own
 * @has_charlcd: this display is also /dev/lcd; fixed after the probe
 * @shutdown: is told of a power-off, halt or reboot
 * @lock: guards the members from @config to @gone, and the parsers of open files.
 *	It is never held across an update, so edits do not wait for the panel.
 * @config: the properties; sysfs can change some
 * @screen: the text that all writers share
 * @windows: those in front of it; each belongs to an open file
 * @glyphs: the characters that had the CGRAM slots when @screen was last rendered
 * @page_timed: the page of @screen that @page_end was started for
 * @need: what the next update is to do to the panel first
 * @refresh_took_ms: how long the last periodic repair took
 * @retry: that of @panel, as the last update left it
 * @gone: the display is unbound or shut down, and its bus is not ours to use
 * @turn: held by the one program that may take @io_lock. Unlike a mutex, a
 *	semaphore is handed on strictly in the order of asking.
 * @io_lock: guards @panel; taken before @lock
 * @panel: what is shown
 * @update: the work that brings @panel in line with @screen
 * @refresh: the same for the periodic repair
 * @page_end: the work that ends a page whose writer is slow to finish it
 * @progress: of the updates
 */
struct gpiolcd_display {
	struct device dev;
	struct cdev cdev;
	struct gpiolcd_backlight backlight;
	bool has_charlcd;
	struct notifier_block shutdown;

	struct mutex lock;	/* the screen */
	struct gpiolcd_config config;
	struct gpiolcd_screen screen;
	struct gpiolcd_stack windows;
	struct gpiolcd_glyphs glyphs;
	unsigned int page_timed;
	enum gpiolcd_need need;
	unsigned int refresh_took_ms;
	struct gpiolcd_retry retry;
	bool gone;

	struct semaphore turn;
	struct mutex io_lock;	/* the hardware */
	struct gpiolcd_panel panel;

	struct work_struct update;
	struct delayed_work refresh;
	struct delayed_work page_end;
	struct gpiolcd_progress progress;
};

void gpiolcd_display_init(struct gpiolcd_display *display);
int gpiolcd_display_lock(struct gpiolcd_display *display);
void gpiolcd_display_unlock(struct gpiolcd_display *display);
int gpiolcd_display_lock_panel(struct gpiolcd_display *display);
void gpiolcd_display_unlock_panel(struct gpiolcd_display *display);

static inline struct gpiolcd_display *gpiolcd_display_of(struct device *dev)
{
	return container_of(dev, struct gpiolcd_display, dev);
}

#endif
