// SPDX-License-Identifier: GPL-2.0
/* The file operations of /dev/lcdN. */

#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "display.h"

/* This much of a write is parsed in one piece, with no other writer in between. */
#define ATOMIC_WRITE	4096

/**
 * gpiolcd_write() - write() for either node
 * @lcd: the display
 * @file: the open file
 * @from: the caller's bytes
 * @parse: edits the screen, which is locked for it
 *
 * However long the write, the panel gets only the screen that it ends in.
 *
 * Return: the bytes taken, or an error.
 */
ssize_t gpiolcd_write(struct gpiolcd *lcd, struct file *file, struct iov_iter *from,
		      void (*parse)(struct file *file, const u8 *bytes, size_t count))
{
	size_t size = min_t(size_t, iov_iter_count(from), ATOMIC_WRITE);
	size_t count, done = 0;
	u8 *bytes;
	int ret;

	if (!size)
		return 0;

	bytes = kmalloc(size, GFP_KERNEL);
	if (!bytes)
		return -ENOMEM;

	for (;;) {
		/* Copy before locking: a page fault may take any time. */
		count = copy_from_iter(bytes, size, from);
		ret = count || done ? gpiolcd_lock(lcd) : -EFAULT;
		if (ret)
			break;

		parse(file, bytes, count);
		done += count;

		if (count < size || !iov_iter_count(from) || signal_pending(current)) {
			ret = gpiolcd_commit(lcd, gpiolcd_blocking(file));
			break;
		}

		mutex_unlock(&lcd->lock);
		cond_resched();
	}

	kfree(bytes);
	return ret ?: done;
}

static void parse_text(struct file *file, const u8 *bytes, size_t count)
{
	struct gpiolcd_file *priv = file->private_data;

	gpiolcd_terminal_write(&priv->term, bytes, count);
}

static ssize_t gpiolcd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct gpiolcd_file *priv = iocb->ki_filp->private_data;

	return gpiolcd_write(priv->lcd, iocb->ki_filp, from, parse_text);
}

static ssize_t gpiolcd_read(struct file *file, char __user *buf, size_t count, loff_t *pos)
{
	struct gpiolcd_file *priv = file->private_data;
	struct gpiolcd *lcd = priv->lcd;
	ssize_t ret;

	if (mutex_lock_interruptible(&priv->read_lock))
		return -ERESTARTSYS;

	ret = gpiolcd_lock(lcd);
	if (!ret) {
		/* Those who read in small pieces must not get parts of two screens. */
		if (!*pos || !priv->length)
			priv->length = gpiolcd_render_text(&lcd->screen, priv->text);
		mutex_unlock(&lcd->lock);

		ret = simple_read_from_buffer(buf, count, pos, priv->text, priv->length);
	}

	mutex_unlock(&priv->read_lock);
	return ret;
}

static int flush_text(struct gpiolcd_file *priv, bool wait)
{
	int ret;

	ret = gpiolcd_lock(priv->lcd);
	if (ret)
		return ret;

	gpiolcd_terminal_flush(&priv->term);
	return gpiolcd_commit(priv->lcd, wait);
}

static int gpiolcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	return flush_text(file->private_data, true);
}

static int gpiolcd_open(struct inode *inode, struct file *file)
{
	struct gpiolcd *lcd = container_of(inode->i_cdev, struct gpiolcd, cdev);
	struct gpiolcd_file *priv;

	if (READ_ONCE(lcd->gone))
		return -ENODEV;

	priv = kzalloc(sizeof(*priv), GFP_KERNEL_ACCOUNT);
	if (!priv)
		return -ENOMEM;

	priv->lcd = lcd;
	priv->term.screen = &lcd->screen;
	priv->term.new_page = file->f_flags & O_TRUNC;
	mutex_init(&priv->read_lock);
	file->private_data = priv;

	return 0;
}

static int gpiolcd_release(struct inode *inode, struct file *file)
{
	struct gpiolcd_file *priv = file->private_data;

	if (priv->term.utf8.count)
		flush_text(priv, gpiolcd_blocking(file));

	kfree(priv);
	return 0;
}

const struct file_operations gpiolcd_fops = {
	.owner = THIS_MODULE,
	.open = gpiolcd_open,
	.release = gpiolcd_release,
	.read = gpiolcd_read,
	.write_iter = gpiolcd_write_iter,
	.fsync = gpiolcd_fsync,
	.llseek = default_llseek,
	.unlocked_ioctl = gpiolcd_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};
