// SPDX-License-Identifier: GPL-2.0
/* The file operations of /dev/lcdN. */

#include <linux/module.h>
#include <linux/slab.h>

#include "file.h"
#include "ioctl.h"
#include "text/render.h"
#include "text/terminal.h"
#include "update.h"
#include "write.h"

/**
 * struct gpiolcd_file - an open /dev/lcdN
 * @display: its display
 * @term: its parser, guarded by the display's lock
 * @read_lock: guards @text and @length; taken before the display's locks
 * @text: the screen as it was when this file was last read from its start
 * @length: of @text
 */
struct gpiolcd_file {
	struct gpiolcd_display *display;
	struct gpiolcd_terminal term;
	struct mutex read_lock;	/* the text */
	u8 text[GPIOLCD_MAX_TEXT];
	size_t length;
};

static void file_parse(struct file *file, const u8 *bytes, size_t count)
{
	struct gpiolcd_file *priv = file->private_data;

	lockdep_assert_held(&priv->display->lock);
	gpiolcd_terminal_write(&priv->term, bytes, count);
}

static ssize_t file_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct gpiolcd_file *priv = iocb->ki_filp->private_data;

	return gpiolcd_write_parse(priv->display, iocb->ki_filp, from, file_parse);
}

static ssize_t file_read(struct file *file, char __user *buf, size_t count, loff_t *pos)
{
	struct gpiolcd_file *priv = file->private_data;
	struct gpiolcd_display *display = priv->display;
	ssize_t ret;

	if (mutex_lock_interruptible(&priv->read_lock))
		return -ERESTARTSYS;

	ret = gpiolcd_update_lock(display);
	if (!ret) {
		/* Those who read in small pieces must not get parts of two screens. */
		if (!*pos || !priv->length)
			priv->length = gpiolcd_render_text(&display->screen,
							   display->config.settings.rom,
							   priv->text);
		gpiolcd_update_unlock(display);

		ret = simple_read_from_buffer(buf, count, pos, priv->text, priv->length);
	}

	mutex_unlock(&priv->read_lock);
	return ret;
}

static int file_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct gpiolcd_file *priv = file->private_data;
	int ret;

	ret = gpiolcd_update_lock(priv->display);
	if (ret)
		return ret;

	/* The panel is to be right afterwards, whoever is writing a page. */
	gpiolcd_terminal_flush(&priv->term);
	gpiolcd_screen_end_page(&priv->display->screen);
	return gpiolcd_update_unlock_and_send(priv->display, true);
}

static long file_ioctl(struct file *file, unsigned int cmd, unsigned long arg)
{
	struct gpiolcd_file *priv = file->private_data;

	return gpiolcd_ioctl_call(priv->display, &priv->term, file, cmd, (void __user *)arg);
}

static int file_open(struct inode *inode, struct file *file)
{
	struct gpiolcd_display *display = container_of(inode->i_cdev, struct gpiolcd_display, cdev);
	struct gpiolcd_file *priv;

	if (READ_ONCE(display->gone))
		return -ENODEV;

	priv = kzalloc(sizeof(*priv), GFP_KERNEL_ACCOUNT);
	if (!priv)
		return -ENOMEM;

	priv->display = display;
	priv->term.pen.screen = &display->screen;
	priv->term.pen.new_page = file->f_flags & O_TRUNC;
	mutex_init(&priv->read_lock);
	file->private_data = priv;

	return 0;
}

static int file_release(struct inode *inode, struct file *file)
{
	struct gpiolcd_file *priv = file->private_data;

	if (!gpiolcd_update_lock(priv->display)) {
		if (gpiolcd_terminal_flush(&priv->term))
			gpiolcd_update_unlock_and_send(priv->display, gpiolcd_write_waits(file));
		else
			gpiolcd_update_unlock(priv->display);
	}

	kfree(priv);
	return 0;
}

const struct file_operations gpiolcd_file_ops = {
	.owner = THIS_MODULE,
	.open = file_open,
	.release = file_release,
	.read = file_read,
	.write_iter = file_write_iter,
	.fsync = file_fsync,
	.llseek = default_llseek,
	.unlocked_ioctl = file_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};
