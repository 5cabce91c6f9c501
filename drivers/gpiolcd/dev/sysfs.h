/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_SYSFS_H
#define GPIOLCD_SYSFS_H

#include <linux/sysfs.h>

extern const struct attribute_group *gpiolcd_sysfs_groups[];

#endif
