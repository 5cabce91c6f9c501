/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_AUXDISPLAY_H
#define GPIOLCD_AUXDISPLAY_H

#include <linux/device.h>

int gpiolcd_auxdisplay_add(struct device *parent);

#endif
