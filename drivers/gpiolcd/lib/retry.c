// SPDX-License-Identifier: GPL-2.0
/*
 * Paces the tries to reach hardware that has failed.
 *
 * A chip that does not answer costs next to nothing, and is tried every second.
 * But while SDA or SCL is held low, each try blocks the whole I2C bus until it
 * times out, and has the adapter log a line. Those tries grow rarer.
 */

#include <linux/errno.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>

#include "retry.h"

#define SHORTEST_MS	1000U
#define LONGEST_MS	60000U

/* What adapters make of a line that is held low: a time-out, a lost arbitration, a busy bus. */
static bool retry_bus_is_held(int error)
{
	return error == -ETIMEDOUT || error == -EAGAIN || error == -EBUSY;
}

/* A try has ended with @error, which is 0 or the hardware's own errno. */
void gpiolcd_retry_record(struct gpiolcd_retry *retry, int error)
{
	if (retry_bus_is_held(error))
		retry->pause_ms = clamp(2 * retry->pause_ms, SHORTEST_MS, LONGEST_MS);
	else
		retry->pause_ms = error ? SHORTEST_MS : 0;

	retry->at = jiffies + msecs_to_jiffies(retry->pause_ms);
}

/* There is a reason to try at once. */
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
