/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_IOCTL_H
#define GPIOLCD_IOCTL_H

#include <linux/fs.h>

#include "display.h"
#include "text/terminal.h"

long gpiolcd_ioctl_call(struct gpiolcd_display *display, struct gpiolcd_terminal *term,
			struct file *file, unsigned int cmd, void __user *user);

#endif
