/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_RETRY_H
#define GPIOLCD_RETRY_H

#include <linux/types.h>

/**
 * struct gpiolcd_retry - when to try hardware again that has failed; all zero at first
 * @pause_ms: the pause after the last try, or 0 if that went well
 * @at: when the pause ends, in jiffies
 */
struct gpiolcd_retry {
	unsigned int pause_ms;
	unsigned long at;
};

void gpiolcd_retry_record(struct gpiolcd_retry *retry, int error);
void gpiolcd_retry_now(struct gpiolcd_retry *retry);
bool gpiolcd_retry_must_wait(const struct gpiolcd_retry *retry);
unsigned long gpiolcd_retry_delay(const struct gpiolcd_retry *retry);

static inline bool gpiolcd_retry_failing(const struct gpiolcd_retry *retry)
{
	return retry->pause_ms;
}

#endif
