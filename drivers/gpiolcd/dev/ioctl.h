/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_IOCTL_H
#define GPIOLCD_IOCTL_H

#include <linux/fs.h>

long gpiolcd_ioctl_call(struct file *file, unsigned int cmd, unsigned long address);

#endif
