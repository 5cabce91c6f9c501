/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_RETRY_H
#define GPIOLCD_RETRY_H

#include <linux/ktime.h>
#include <linux/types.h>

/**
 * struct gpiolcd_retry - when to try hardware again that is away; all zero at first
 * @pause_ms: the pause after the last try, or 0 if that went well
 * @at: when the pause ends, in jiffies
 */
struct gpiolcd_retry {
	unsigned int pause_ms;
	unsigned long at;
};

/**
 * struct gpiolcd_burst - the quick tries after a failure; all zero before the first
 * @failures: how many tries have failed
 * @silent: how many of the latest got no answer at all
 * @deadline: when the hardware counts as away, if it stays silent
 */
struct gpiolcd_burst {
	unsigned int failures;
	unsigned int silent;
	ktime_t deadline;
};

bool gpiolcd_retry_was_slow(unsigned long start);
int gpiolcd_retry_blame(unsigned long start, int ret);
bool gpiolcd_retry_at_once(const struct gpiolcd_retry *retry, struct gpiolcd_burst *burst,
			   int error, bool answered);
void gpiolcd_retry_record(struct gpiolcd_retry *retry, int error);
void gpiolcd_retry_now(struct gpiolcd_retry *retry);
bool gpiolcd_retry_must_wait(const struct gpiolcd_retry *retry);
unsigned long gpiolcd_retry_delay(const struct gpiolcd_retry *retry);

static inline bool gpiolcd_retry_failing(const struct gpiolcd_retry *retry)
{
	return READ_ONCE(retry->pause_ms);
}

#endif
