// SPDX-License-Identifier: GPL-2.0
/*
 * Sleeps between transfers. The wait is counted from the end of the last
 * transfer, so whatever the driver has done since then costs no time.
 */

#include <linux/hrtimer.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "pace.h"

#define LEAD_MAX_NS		30000U
#define LEAD_STEP_NS		100U	/* the most that the lead grows by in one sleep */
#define LEAD_SPARE_SHIFT	3	/* the lead stays an eighth short of a wake-up */

static void pace_sleep_until(ktime_t deadline)
{
	while (ktime_before(ktime_get(), deadline)) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&deadline, HRTIMER_MODE_ABS);
	}
}

/*
 * Returns no sooner than @delay_ns after the last transfer.
 *
 * Waking a task takes a good part of an instruction's time. So the timer is
 * set early, by a little less than the quickest recent wake-up took. If this
 * one is quicker still, a second sleep makes up the rest.
 */
void gpiolcd_pace_wait(struct gpiolcd_pace *pace, s64 delay_ns)
{
	ktime_t deadline = ktime_add(pace->last_at, ns_to_ktime(delay_ns));
	ktime_t alarm = ktime_sub_ns(deadline, pace->lead_ns);
	s64 took;

	if (delay_ns <= 0)
		return;

	if (ktime_before(ktime_get(), alarm)) {
		pace_sleep_until(alarm);
		took = ktime_to_ns(ktime_sub(ktime_get(), alarm));
		pace->lead_ns = min_t(s64, took - (took >> LEAD_SPARE_SHIFT),
				      min(pace->lead_ns + LEAD_STEP_NS, LEAD_MAX_NS));
	}

	pace_sleep_until(deadline);
}
