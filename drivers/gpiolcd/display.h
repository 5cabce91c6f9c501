/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_DISPLAY_H
#define GPIOLCD_DISPLAY_H

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/mutex.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "backlight.h"
#include "config.h"
#include "dev/charlcd_node.h"
#include "chip/panel.h"
#include "text/terminal.h"

/**
 * struct gpiolcd - one display
 * @dev: the class device; its last reference frees this structure
 * @cdev: /dev/lcdN; an open file holds it, and it holds @dev
 * @config: the properties; changing one takes @lock, and @io_lock if @panel uses it
 * @lock: guards the members from @screen to @gone, and the parsers of open files.
 *	Never held across an update, so edits do not wait for the panel.
 * @screen: what should be shown
 * @backlight: the backlight
 * @legacy: /dev/lcd
 * @restart: the next update initialises the panel first
 * @requested: the number of the latest request for an update
 * @completed: the latest request that an update has covered
 * @result: what that update returned
 * @pass_ms: how long the last periodic pass took
 * @gone: the display is unbound, and its lines are not ours to use
 * @io_lock: guards @panel; taken before @lock
 * @panel: what is shown
 * @update: the work that brings @panel in line with @screen
 * @refresh: the same for the periodic repair
 * @updated: woken when @completed moves
 */
struct gpiolcd {
	struct device dev;
	struct cdev cdev;
	struct gpiolcd_config config;

	struct mutex lock;	/* the screen */
	struct gpiolcd_screen screen;
	struct gpiolcd_backlight backlight;
	struct gpiolcd_legacy legacy;
	bool restart;
	unsigned long requested;
	unsigned long completed;
	int result;
	unsigned int pass_ms;
	bool gone;

	struct mutex io_lock;	/* the hardware */
	struct gpiolcd_panel panel;

	struct work_struct update;
	struct delayed_work refresh;
	wait_queue_head_t updated;
};

/**
 * struct gpiolcd_file - an open /dev/lcdN
 * @lcd: its display
 * @term: its parser
 * @read_lock: guards @text and @length; taken before the display's locks
 * @text: the screen as it was when this file was last read from its start
 * @length: of @text
 */
struct gpiolcd_file {
	struct gpiolcd *lcd;
	struct gpiolcd_terminal term;
	struct mutex read_lock;	/* the text */
	u8 text[GPIOLCD_MAX_TEXT];
	size_t length;
};

/* update.c */
extern struct workqueue_struct *gpiolcd_wq;
int gpiolcd_update_register(void);
void gpiolcd_update_unregister(void);
void gpiolcd_update_init(struct gpiolcd *lcd);
void gpiolcd_update_start(struct gpiolcd *lcd);
void gpiolcd_update_pause(struct gpiolcd *lcd);
void gpiolcd_update_stop(struct gpiolcd *lcd);
void gpiolcd_update_schedule(struct gpiolcd *lcd);
int gpiolcd_lock(struct gpiolcd *lcd);
int gpiolcd_commit(struct gpiolcd *lcd, bool wait);
int gpiolcd_lock_panel(struct gpiolcd *lcd);

/* file.c */
extern const struct file_operations gpiolcd_fops;
ssize_t gpiolcd_write(struct gpiolcd *lcd, struct file *file, struct iov_iter *from,
		      void (*parse)(struct file *file, const u8 *bytes, size_t count));

/* ioctl.c */
long gpiolcd_ioctl(struct file *file, unsigned int cmd, unsigned long arg);

/* sysfs.c */
extern const struct attribute_group *gpiolcd_groups[];

static inline struct gpiolcd *to_gpiolcd(struct device *dev)
{
	return container_of(dev, struct gpiolcd, dev);
}

static inline bool gpiolcd_blocking(const struct file *file)
{
	return !(file->f_flags & O_NONBLOCK);
}

#endif
