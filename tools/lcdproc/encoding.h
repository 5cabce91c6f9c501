/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDPROC_ENCODING_H
#define LCDPROC_ENCODING_H

#include <linux/types.h>

#define ENCODING_BYTES	256

const char *encoding_load(__u32 chars[ENCODING_BYTES], const char *name);

#endif
