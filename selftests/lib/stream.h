/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEST_STREAM_H
#define TEST_STREAM_H

#include <linux/types.h>
#include <stddef.h>

size_t random_stream(unsigned long long *seed, __u8 *bytes, size_t size);

#endif
