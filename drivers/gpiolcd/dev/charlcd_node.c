// SPDX-License-Identifier: GPL-2.0
/* The file operations of /dev/lcd, for programs written for the kernel's charlcd driver. */

#include <linux/kref.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/slab.h>

#include "dev.h"
#include "display/update.h"
#include "text/charlcd.h"

/**
 * struct gpiolcd_charlcd_node - /dev/lcd
 * @misc: the node
 * @refs: one while the display is bound, and one for each open file
 * @display: its display, which it holds, and whose lock guards the rest
 * @opened: it has been opened before
 * @parser: the parser that all its openers share
 */
struct gpiolcd_charlcd_node {
	struct miscdevice misc;
	struct kref refs;
	struct gpiolcd_display *display;
	bool opened;
	struct gpiolcd_charlcd parser;
};

static struct gpiolcd_charlcd_node *charlcd_node_of(const struct file *file)
{
	return container_of(file->private_data, struct gpiolcd_charlcd_node, misc);
}

static void charlcd_node_free(struct kref *refs)
{
	struct gpiolcd_charlcd_node *node = container_of(refs, struct gpiolcd_charlcd_node, refs);

	put_device(&node->display->dev);
	kfree(node);
}

static void charlcd_node_parse(struct file *file, const u8 *bytes, size_t count)
{
	struct gpiolcd_charlcd_node *node = charlcd_node_of(file);
	struct gpiolcd_backlight *backlight = &node->display->backlight;
	unsigned int wants;

	lockdep_assert_held(&node->display->lock);

	wants = gpiolcd_charlcd_write(&node->parser, bytes, count);
	if (wants & GPIOLCD_WANT_RESTART)
		gpiolcd_update_require(node->display, GPIOLCD_NEED_INIT);
	if (!gpiolcd_backlight_present(backlight))
		return;

	if (wants & (GPIOLCD_WANT_LIGHT | GPIOLCD_WANT_DARK))
		gpiolcd_backlight_switch(backlight, wants & GPIOLCD_WANT_LIGHT);
	if (wants & GPIOLCD_WANT_FLASH)
		gpiolcd_backlight_flash(backlight);
}

static ssize_t charlcd_node_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct file *file = iocb->ki_filp;
	struct gpiolcd_display *display = charlcd_node_of(file)->display;
	ssize_t ret = gpiolcd_write_parse(display, file, from, charlcd_node_parse);

	/* The text has been taken, so a backlight that fails is no error of this write. */
	if (ret > 0 && gpiolcd_write_waits(file))
		gpiolcd_backlight_wait(&display->backlight);

	return ret;
}

static __poll_t charlcd_node_poll(struct file *file, poll_table *table)
{
	return gpiolcd_write_poll(charlcd_node_of(file)->display, file, table);
}

/*
 * misc_deregister() waits for this to return, so the display is still there to get a reference
 * to.
 */
static int charlcd_node_open(struct inode *inode, struct file *file)
{
	struct gpiolcd_charlcd_node *node = charlcd_node_of(file);
	int ret;

	if (file->f_mode & FMODE_READ)
		return -EPERM;

	ret = gpiolcd_display_lock(node->display);
	if (ret)
		return ret;

	/* Clients count on the first open to take the boot text away. */
	if (!node->opened)
		gpiolcd_screen_clear(&node->display->screen);
	node->opened = true;
	gpiolcd_update_request(node->display);
	gpiolcd_display_unlock(node->display);

	kref_get(&node->refs);
	return nonseekable_open(inode, file);
}

static int charlcd_node_release(struct inode *inode, struct file *file)
{
	kref_put(&charlcd_node_of(file)->refs, charlcd_node_free);
	return 0;
}

static const struct file_operations charlcd_node_ops = {
	.owner = THIS_MODULE,
	.open = charlcd_node_open,
	.release = charlcd_node_release,
	.write_iter = charlcd_node_write_iter,
	.splice_write = iter_file_splice_write,
	.poll = charlcd_node_poll,
};

static void charlcd_node_remove(void *data)
{
	struct gpiolcd_charlcd_node *node = data;

	misc_deregister(&node->misc);
	kref_put(&node->refs, charlcd_node_free);
}

/* Offer /dev/lcd, if asked to, while the display is bound. A name that is taken is no error. */
int gpiolcd_charlcd_node_add(struct gpiolcd_display *display)
{
	struct device *parent = display->dev.parent;
	struct gpiolcd_charlcd_node *node;
	int ret;

	if (!display->config.charlcd)
		return 0;

	node = kzalloc(sizeof(*node), GFP_KERNEL);
	if (!node)
		return -ENOMEM;

	kref_init(&node->refs);
	node->display = gpiolcd_display_of(get_device(&display->dev));
	node->parser.screen = &display->screen;
	node->misc.minor = LCD_MINOR;
	node->misc.name = "lcd";
	node->misc.fops = &charlcd_node_ops;
	node->misc.parent = parent;

	ret = misc_register(&node->misc);
	if (!ret) {
		display->has_charlcd = true;
		ret = devm_add_action_or_reset(parent, charlcd_node_remove, node);
		if (ret)
			return ret;

		ret = gpiolcd_auxdisplay_add(parent);
		if (ret)
			dev_warn(parent, "programs for /dev/lcd will not find its size (%pe)\n",
				 ERR_PTR(ret));
		return 0;
	}

	kref_put(&node->refs, charlcd_node_free);
	if (ret != -EBUSY && ret != -EEXIST)
		return ret;

	dev_warn(parent, "/dev/lcd is taken; this display is only /dev/%s\n",
		 dev_name(&display->dev));
	return 0;
}
