/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEST_COMMON_H
#define TEST_COMMON_H

#include <stddef.h>

#ifndef ARRAY_SIZE
#define ARRAY_SIZE(array) (sizeof(array) / sizeof(*(array)))
#endif

/* A number below @limit. The same seed gives the same run with any C library. */
static inline unsigned int pick(unsigned long long *seed, unsigned int limit)
{
	*seed = *seed * 6364136223846793005ULL + 1442695040888963407ULL;
	return (*seed >> 33) % limit;
}

#endif
