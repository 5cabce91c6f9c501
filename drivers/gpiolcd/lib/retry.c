// SPDX-License-Identifier: GPL-2.0
/*
 * Paces the tries to reach hardware that has failed.
 *
 * Most failures are one glitch, so the first tries come at once. Hardware that stays
 * silent through them is away.
 *
 * A chip that is away costs next to nothing, and is tried every second.
 * But while SDA or SCL is held low, each try blocks the whole I2C bus until it
 * times out, and has the adapter log a line. Those tries grow rarer.
 */

#include <linux/delay.h>
#include <linux/errno.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>

#include "retry.h"

#define SILENCE_MS	100	/* how long the quick tries go on with no answer */
#define BURST_TRIES	20	/* their limit on a bus that answers, but keeps failing */
#define SLOW_MS		150	/* longer than any message, shorter than any adapter's time-out */
#define SHORTEST_MS	1000U
#define LONGEST_MS	60000U

/* Whether a transfer that began at @start, in jiffies, has waited for a bus that is held. */
bool gpiolcd_retry_was_slow(unsigned long start)
{
	return time_after(jiffies, start + msecs_to_jiffies(SLOW_MS));
}

/*
 * Returns @ret, the result of a transfer that began at @start. But a failure is -ETIMEDOUT if
 * it was slow, and only then, since adapters do not agree on their errors. A Raspberry Pi 5
 * reports a held bus like a NACK, only 200 ms later, and a CP2112 calls each NACK a time-out.
 */
int gpiolcd_retry_blame(unsigned long start, int ret)
{
	if (ret < 0 && gpiolcd_retry_was_slow(start))
		return -ETIMEDOUT;

	return ret == -ETIMEDOUT ? -ENXIO : ret;
}

/**
 * gpiolcd_retry_at_once() - decide whether a failed try is followed by a quick one
 * @retry: the hardware's record
 * @burst: the quick tries so far
 * @error: the hardware's own errno
 * @answered: some transfer of the try got through before one failed
 *
 * The pause before the next try doubles while the hardware is silent. This sleeps for it.
 *
 * Return: true to try again, or false if the hardware is away.
 */
bool gpiolcd_retry_at_once(const struct gpiolcd_retry *retry, struct gpiolcd_burst *burst,
			   int error, bool answered)
{
	ktime_t now = ktime_get();

	if (error == -ETIMEDOUT || (gpiolcd_retry_failing(retry) && !burst->failures && !answered))
		return false;

	if (!burst->failures++ || answered) {
		burst->silent = 0;
		burst->deadline = ktime_add_ms(now, SILENCE_MS);
	} else if (ktime_before(now, burst->deadline)) {
		s64 us = min_t(s64, USEC_PER_MSEC << burst->silent++,
			       ktime_us_delta(burst->deadline, now));

		usleep_range(us, us + USEC_PER_MSEC);
	} else {
		return false;
	}

	return burst->failures < BURST_TRIES;
}

/* A try has ended with @error, which is 0 or the hardware's own errno. */
void gpiolcd_retry_record(struct gpiolcd_retry *retry, int error)
{
	if (error == -ETIMEDOUT)
		retry->pause_ms = clamp(2 * retry->pause_ms, SHORTEST_MS, LONGEST_MS);
	else
		retry->pause_ms = error ? SHORTEST_MS : 0;

	retry->at = jiffies + msecs_to_jiffies(retry->pause_ms);
}

/* End the pause, so that the next try can come at once. */
void gpiolcd_retry_now(struct gpiolcd_retry *retry)
{
	retry->at = jiffies;
}

/* Whether the bus has been held more than once, so that even new work waits for the next try. */
bool gpiolcd_retry_must_wait(const struct gpiolcd_retry *retry)
{
	return retry->pause_ms > SHORTEST_MS && gpiolcd_retry_delay(retry);
}

/* Returns the jiffies until the next try. */
unsigned long gpiolcd_retry_delay(const struct gpiolcd_retry *retry)
{
	return max_t(long, retry->at - jiffies, 0);
}
