// SPDX-License-Identifier: GPL-2.0
/* The file operations of /dev/lcd, for programs written for the in-tree driver. */

#include <linux/devm-helpers.h>
#include <linux/module.h>

#include "display.h"

#define FLASH_TIME	(4 * HZ)

static struct gpiolcd *display_of(const struct file *file)
{
	return container_of(file->private_data, struct gpiolcd, legacy.misc);
}

/* Clients ask again with every frame, which must not cost a transfer or undo a dimming. */
static void switch_light(struct gpiolcd *lcd, unsigned int level)
{
	if (lcd->legacy.flashing)
		lcd->legacy.level = level;
	else if (!level != !gpiolcd_backlight_get(&lcd->backlight))
		gpiolcd_backlight_set(&lcd->backlight, level);
}

static void begin_flash(struct gpiolcd *lcd)
{
	struct gpiolcd_legacy *legacy = &lcd->legacy;

	if (!legacy->flashing) {
		legacy->level = gpiolcd_backlight_get(&lcd->backlight);
		switch_light(lcd, GPIOLCD_BACKLIGHT_MAX);
		legacy->flashing = true;
	}

	mod_delayed_work(gpiolcd_wq, &legacy->flash, FLASH_TIME);
}

static void end_flash(struct work_struct *work)
{
	struct gpiolcd *lcd = container_of(work, struct gpiolcd, legacy.flash.work);

	if (gpiolcd_lock(lcd))
		return;

	/* Another flash may have begun while this waited for the lock. */
	if (!delayed_work_pending(&lcd->legacy.flash)) {
		lcd->legacy.flashing = false;
		switch_light(lcd, lcd->legacy.level);
	}
	mutex_unlock(&lcd->lock);
}

static void parse_charlcd(struct file *file, const u8 *bytes, size_t count)
{
	struct gpiolcd *lcd = display_of(file);
	unsigned int wants = gpiolcd_charlcd_write(&lcd->legacy.parser, bytes, count);

	if (wants & GPIOLCD_WANT_RESTART)
		lcd->restart = true;
	if (!gpiolcd_backlight_present(&lcd->backlight))
		return;

	if (wants & (GPIOLCD_WANT_LIGHT | GPIOLCD_WANT_DARK))
		switch_light(lcd, wants & GPIOLCD_WANT_LIGHT ? GPIOLCD_BACKLIGHT_MAX : 0);
	if (wants & GPIOLCD_WANT_FLASH)
		begin_flash(lcd);
}

static ssize_t legacy_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	return gpiolcd_write(display_of(iocb->ki_filp), iocb->ki_filp, from, parse_charlcd);
}

/* misc_deregister() waits for this, so the display is still there to take hold of. */
static int legacy_open(struct inode *inode, struct file *file)
{
	struct gpiolcd *lcd = display_of(file);
	int ret;

	if (file->f_mode & FMODE_READ)
		return -EPERM;

	ret = gpiolcd_lock(lcd);
	if (ret)
		return ret;

	/* Clients count on the first open to take the boot text away. */
	if (!lcd->legacy.opened)
		gpiolcd_screen_clear(&lcd->screen);
	lcd->legacy.opened = true;
	gpiolcd_commit(lcd, false);

	get_device(&lcd->dev);
	return nonseekable_open(inode, file);
}

static int legacy_release(struct inode *inode, struct file *file)
{
	put_device(&display_of(file)->dev);
	return 0;
}

static const struct file_operations legacy_fops = {
	.owner = THIS_MODULE,
	.open = legacy_open,
	.release = legacy_release,
	.write_iter = legacy_write_iter,
};

/* Before the display starts, so that the flash is cancelled when no file can begin another. */
int gpiolcd_legacy_init(struct gpiolcd *lcd)
{
	if (!lcd->config.charlcd)
		return 0;

	lcd->legacy.parser.screen = &lcd->screen;
	return devm_delayed_work_autocancel(lcd->dev.parent, &lcd->legacy.flash, end_flash);
}

static void deregister(void *misc)
{
	misc_deregister(misc);
}

/* Offer /dev/lcd, if asked to, while the display is bound. A name that is taken is no error. */
int gpiolcd_legacy_register(struct gpiolcd *lcd)
{
	struct miscdevice *misc = &lcd->legacy.misc;
	int ret;

	if (!lcd->config.charlcd)
		return 0;

	misc->minor = LCD_MINOR;
	misc->name = "lcd";
	misc->fops = &legacy_fops;
	misc->parent = lcd->dev.parent;

	ret = misc_register(misc);
	if (ret == -EBUSY || ret == -EEXIST) {
		dev_warn(misc->parent, "/dev/lcd is taken; this display is only /dev/%s\n",
			 dev_name(&lcd->dev));
		return 0;
	}
	if (ret)
		return ret;

	lcd->legacy.registered = true;
	return devm_add_action_or_reset(misc->parent, deregister, misc);
}
