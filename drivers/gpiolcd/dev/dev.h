/* SPDX-License-Identifier: GPL-2.0 */
/* What programs call: the nodes, and the files in sysfs. */
#ifndef GPIOLCD_DEV_H
#define GPIOLCD_DEV_H

#include <linux/fs.h>
#include <linux/poll.h>

#include "display/display.h"

struct kobj_uevent_env;

/* For core.c. */
extern const struct file_operations gpiolcd_file_ops;
extern const struct attribute_group *gpiolcd_sysfs_groups[];

int gpiolcd_charlcd_node_add(struct gpiolcd_display *display);
int gpiolcd_uevent_describe(const struct gpiolcd_display *display, struct kobj_uevent_env *env);

/* For the two nodes. */
int gpiolcd_auxdisplay_add(struct device *parent);
long gpiolcd_ioctl_call(struct file *file, unsigned int cmd, unsigned long address);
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
