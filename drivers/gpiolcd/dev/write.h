/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_WRITE_H
#define GPIOLCD_WRITE_H

#include <linux/fs.h>
#include <linux/poll.h>

#include "display/display.h"

ssize_t gpiolcd_write_parse(struct gpiolcd_display *display, struct file *file,
			    struct iov_iter *from,
			    void (*parse)(struct file *file, const u8 *bytes, size_t count));
__poll_t gpiolcd_write_poll(struct gpiolcd_display *display, struct file *file, poll_table *table);

/* Whether a change through this file returns only once the panel has it. */
static inline bool gpiolcd_write_waits(const struct file *file)
{
	return !(file->f_flags & O_NONBLOCK);
}

#endif
