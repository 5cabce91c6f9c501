// SPDX-License-Identifier: GPL-2.0
/* The part of write() and poll() that /dev/lcdN and /dev/lcd have in common. */

#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "dev.h"
#include "display/update.h"

/* This much of a write is parsed in one piece, with no other writer in between. */
#define ATOMIC_WRITE	4096

/**
 * gpiolcd_write_parse() - write() for either node
 * @display: the display
 * @file: the open file
 * @from: the caller's bytes
 * @parse: edits the screen, which is locked for it
 *
 * However long the write, the panel gets only the screen that it ends in.
 *
 * Return: the bytes taken, or an error.
 */
ssize_t gpiolcd_write_parse(struct gpiolcd_display *display, struct file *file,
			    struct iov_iter *from,
			    void (*parse)(struct file *file, const u8 *bytes, size_t count))
{
	size_t size = min_t(size_t, iov_iter_count(from), ATOMIC_WRITE);
	size_t count, done = 0;
	u8 *bytes;
	bool more;
	int ret;

	if (!size)
		return 0;

	bytes = kmalloc(size, GFP_KERNEL);
	if (!bytes)
		return -ENOMEM;

	do {
		/* Copy before locking: a page fault may take any time. */
		count = copy_from_iter(bytes, size, from);
		ret = count || done ? gpiolcd_display_lock(display) : -EFAULT;
		if (ret)
			break;

		parse(file, bytes, count);
		done += count;

		more = count == size && iov_iter_count(from) && !signal_pending(current);
		if (!more)
			gpiolcd_update_request(display);
		gpiolcd_display_unlock(display);

		if (more)
			cond_resched();
	} while (more);

	kfree(bytes);
	if (!ret && gpiolcd_write_waits(file))
		ret = gpiolcd_update_wait(display);

	return ret ?: done;
}

/* poll() for both nodes. They are always writable. Each update wakes the caller, to look again. */
__poll_t gpiolcd_write_poll(struct gpiolcd_display *display, struct file *file, poll_table *table)
{
	poll_wait(file, &display->progress.queue, table);

	return EPOLLOUT | EPOLLWRNORM | (READ_ONCE(display->gone) ? EPOLLERR | EPOLLHUP : 0);
}
