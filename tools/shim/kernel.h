/* SPDX-License-Identifier: GPL-2.0 */
/* The little of the kernel that the driver's parts without I/O use, for lcdctl and the tests. */
#ifndef SHIM_KERNEL_H
#define SHIM_KERNEL_H

#include <ctype.h>
#include <linux/types.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#define u8	__u8
#define u16	__u16
#define u32	__u32
#define u64	__u64

#define hweight8(bits)	__builtin_popcount((u8)(bits))
#define BIT(n)			(1UL << (n))
#define GENMASK(high, low)	(BIT((high) + 1) - BIT(low))
#define READ_ONCE(value)	(value)
#define U16_MAX			65535
#define U8_MAX			255
#define fallthrough		__attribute__((__fallthrough__))

#undef static_assert
#define static_assert(condition)	_Static_assert(condition, #condition)

#ifndef ARRAY_SIZE
#define ARRAY_SIZE(array) (sizeof(array) / sizeof(*(array)))
#endif

static inline long min(long a, long b)
{
	return a < b ? a : b;
}

static inline long max(long a, long b)
{
	return a > b ? a : b;
}

#define min_t(type, a, b)		min((type)(a), (type)(b))
#define max_t(type, a, b)		max((type)(a), (type)(b))
#define clamp_t(type, value, low, high)	min_t(type, max((type)(value), (low)), (high))

static inline int hex_to_bin(unsigned char ch)
{
	if (!isxdigit(ch))
		return -1;

	return isdigit(ch) ? ch - '0' : tolower(ch) - 'a' + 10;
}

static inline int fls(unsigned int value)
{
	return value ? 32 - __builtin_clz(value) : 0;
}

#endif
