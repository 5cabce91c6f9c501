// SPDX-License-Identifier: GPL-2.0
/* The file operations of /dev/lcdN. */

#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "dev.h"
#include "display/update.h"
#include "opener.h"

static void file_parse(struct file *file, const u8 *bytes, size_t count)
{
	struct gpiolcd_opener *opener = file->private_data;

	lockdep_assert_held(&opener->display->lock);
	gpiolcd_terminal_write(&opener->term, bytes, count);
	if (opener->window)
		opener->window->written = true;
}

static ssize_t file_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct gpiolcd_opener *opener = iocb->ki_filp->private_data;
	size_t count = iov_iter_count(from);
	ssize_t ret;

	ret = gpiolcd_write_parse(opener->display, iocb->ki_filp, from, file_parse);
	return ret < 0 ? gpiolcd_opener_result(opener, ret) ?: count - iov_iter_count(from) : ret;
}

static size_t file_render(const struct gpiolcd_opener *opener, u8 text[GPIOLCD_MAX_TEXT])
{
	struct gpiolcd_display *display = opener->display;

	lockdep_assert_held(&display->lock);
	return gpiolcd_render_text(opener->term.pen.screen,
				   opener->window || opener->ignores_windows ?
				   NULL : &display->windows,
				   display->config.settings.rom, text);
}

static bool file_display_is_on(const struct gpiolcd_opener *opener)
{
	return opener->display->screen.flags & GPIOLCD_DISPLAY_ON;
}

static ssize_t file_read(struct file *file, char __user *buf, size_t count, loff_t *pos)
{
	struct gpiolcd_opener *opener = file->private_data;
	struct gpiolcd_display *display = opener->display;
	ssize_t ret;

	if (mutex_lock_interruptible(&opener->read_lock))
		return -ERESTARTSYS;

	ret = gpiolcd_display_lock(display);
	if (!ret) {
		/*
		 * The screen is copied only at offset 0, so that reads in small pieces all come
		 * from one screen.
		 */
		if (!*pos || !opener->length) {
			opener->length = file_render(opener, opener->text);
			opener->was_on = file_display_is_on(opener);
		}
		gpiolcd_display_unlock(display);

		ret = simple_read_from_buffer(buf, count, pos, opener->text, opener->length);
	}

	mutex_unlock(&opener->read_lock);
	return ret;
}

/* Whether the text has changed since the last read, or the display was switched on or off. */
static bool file_has_news(const struct gpiolcd_opener *opener)
{
	u8 text[GPIOLCD_MAX_TEXT];

	return file_display_is_on(opener) != opener->was_on ||
	       file_render(opener, text) != opener->length ||
	       memcmp(text, opener->text, opener->length);
}

static __poll_t file_poll(struct file *file, poll_table *table)
{
	struct gpiolcd_opener *opener = file->private_data;
	struct gpiolcd_display *display = opener->display;
	__poll_t events = gpiolcd_write_poll(display, file, table) | EPOLLIN | EPOLLRDNORM;

	if (poll_requested_events(table) & EPOLLPRI && !gpiolcd_display_lock(display)) {
		if (file_has_news(opener))
			events |= EPOLLPRI;
		gpiolcd_display_unlock(display);
	}

	return events;
}

static int file_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct gpiolcd_opener *opener = file->private_data;
	int ret;

	ret = gpiolcd_display_lock(opener->display);
	if (ret)
		return ret;

	/*
	 * A writer's fsync() completes the page on its screen, whoever began it. A reader's does
	 * not.
	 */
	if (file->f_mode & FMODE_WRITE) {
		gpiolcd_terminal_flush(&opener->term);
		gpiolcd_screen_end_page(opener->term.pen.screen);
	}
	gpiolcd_update_request(opener->display);
	gpiolcd_display_unlock(opener->display);

	return gpiolcd_opener_result(opener, gpiolcd_update_wait(opener->display));
}

static void file_show_fdinfo(struct seq_file *seq, struct file *file)
{
	struct gpiolcd_opener *opener = file->private_data;
	const struct gpiolcd_layer *layer;

	if (gpiolcd_display_lock(opener->display))
		return;

	layer = opener->window;
	if (layer) {
		seq_printf(seq, "window-id:\t%u\n", layer->id);
		seq_printf(seq, "window-row:\t%u\n", layer->place.row);
		seq_printf(seq, "window-column:\t%u\n", layer->place.column);
		seq_printf(seq, "window-rows:\t%u\n", layer->place.rows);
		seq_printf(seq, "window-columns:\t%u\n", layer->place.columns);
		seq_printf(seq, "window-priority:\t%u\n", layer->place.priority);
		seq_printf(seq, "window-shown:\t%d\n", gpiolcd_stack_shows(layer));
	}
	gpiolcd_display_unlock(opener->display);
}

static int file_open(struct inode *inode, struct file *file)
{
	struct gpiolcd_display *display = container_of(inode->i_cdev, struct gpiolcd_display, cdev);
	struct gpiolcd_opener *opener;

	if (READ_ONCE(display->gone))
		return -ENODEV;

	opener = kzalloc(sizeof(*opener), GFP_KERNEL_ACCOUNT);
	if (!opener)
		return -ENOMEM;

	opener->display = display;
	opener->term.pen.screen = &display->screen;
	opener->term.pen.new_page = file->f_flags & O_TRUNC;
	mutex_init(&opener->read_lock);
	file->private_data = opener;

	return 0;
}

/* Finish what the file has begun. Returns whether that has changed the screen. */
static bool file_finish(struct gpiolcd_opener *opener)
{
	bool changed = gpiolcd_terminal_flush(&opener->term);

	changed |= gpiolcd_pen_finish(&opener->term.pen);
	changed |= gpiolcd_opener_restore(opener);
	if (opener->window)
		gpiolcd_stack_close(&opener->display->windows, opener->window,
				    &opener->display->screen);

	return changed || opener->window;
}

static int file_release(struct inode *inode, struct file *file)
{
	struct gpiolcd_opener *opener = file->private_data;
	struct gpiolcd_display *display = opener->display;
	bool changed = false;

	/* This lock is taken even by a task that is being killed. A reader has nothing to tidy. */
	if (file->f_mode & FMODE_WRITE) {
		mutex_lock(&display->lock);
		changed = !display->gone && file_finish(opener);
		if (changed)
			gpiolcd_update_request(display);
		mutex_unlock(&display->lock);
	}

	if (changed && gpiolcd_write_waits(file))
		gpiolcd_update_wait(display);

	kfree(opener->window);
	kfree(opener);
	return 0;
}

const struct file_operations gpiolcd_file_ops = {
	.owner = THIS_MODULE,
	.open = file_open,
	.release = file_release,
	.read = file_read,
	.write_iter = file_write_iter,
	.splice_write = iter_file_splice_write,
	.poll = file_poll,
	.fsync = file_fsync,
	.show_fdinfo = file_show_fdinfo,
	.llseek = default_llseek,
	.unlocked_ioctl = gpiolcd_ioctl_call,
	.compat_ioctl = compat_ptr_ioctl,
};
