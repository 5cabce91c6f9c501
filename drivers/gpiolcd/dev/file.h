/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_FILE_H
#define GPIOLCD_FILE_H

#include <linux/fs.h>

extern const struct file_operations gpiolcd_file_ops;

#endif
