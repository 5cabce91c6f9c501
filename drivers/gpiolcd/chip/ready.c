// SPDX-License-Identifier: GPL-2.0
/*
 * Knows when a chip is ready: by the clock, or by its busy flag.
 *
 * The address counter comes with the flag, and is checked at every poll. Once
 * at the end of an update would not do. A bus that has slipped by a nibble can
 * fall back into step, with the damage done and the counter right.
 */

#include <linux/errno.h>
#include <linux/ktime.h>
#include <linux/minmax.h>

#include "hd44780.h"
#include "ready.h"

#define T_ADD_NS		9000U		/* tADD at 190 kHz */
#define T_ADD_DIVISOR		5		/* tADD is 15% of an instruction; allow 20 */
#define T_RESET_NS		5000000		/* only a reset or a Clear is busy this long */
#define T_BUSY_MAX_NS		25000000	/* well over a reset's 10 ms and any Clear */
#define T_LONG_JOB_NS		1000000		/* the first poll after Clear or Home */
#define REPOLL_SHIFT		4		/* the next comes 1/16 of the wait so far later */

#define ESTIMATE_FIRST_NS	37000U
#define ESTIMATE_MIN_NS		10000U
#define ESTIMATE_MAX_NS		500000U
#define ESTIMATE_RISE_DIVISOR	64
#define ESTIMATE_FALL_DIVISOR	4096

static u64 ready_scale(unsigned int us, u32 percent)
{
	return (u64)us * percent * (NSEC_PER_USEC / 100);
}

/* The chip has just been sent something that takes at most @us. */
void gpiolcd_ready_expect(struct gpiolcd_ready *ready, unsigned int us)
{
	u32 percent = ready->settings->delay_percent;

	ready->flag_valid = true;
	ready->long_job = us >= T_HOME_US;
	if (ready->careful)
		ready->delay_ns = ready_scale(max_t(u32, us, T_SLOW_EXEC_US), max(percent, 100U));
	else
		ready->delay_ns = ready_scale(us, percent);
}

/*
 * The chip's flag cannot be believed, and it needs at least @us. Neither a low
 * delay_percent nor this call shortens a wait.
 */
void gpiolcd_ready_expect_timed(struct gpiolcd_ready *ready, unsigned int us)
{
	ready->flag_valid = false;
	ready->delay_ns = max(ready->delay_ns,
			      ready_scale(us, max(ready->settings->delay_percent, 100U)));
}

static int ready_read_status(struct gpiolcd_ready *ready, u64 delay_ns)
{
	const struct gpiolcd_transfer status = {
		.chip = ready->index, .reg = GPIOLCD_INSTRUCTION, .delay_ns = delay_ns,
	};

	return gpiolcd_bus_read(ready->bus, &status);
}

/*
 * The first poll is timed by an estimate of how long an instruction takes.
 * Each poll that finds the chip ready lowers the estimate a little, and each
 * that comes too early raises it by 64 times as much. So the estimate stays
 * just above the true time, and about one poll in 64 has to be repeated.
 */
static void ready_adjust_estimate(struct gpiolcd_ready *ready, bool too_early)
{
	u32 ns = ready->estimate_ns;

	if (too_early)
		ready->estimate_ns = min(ns + ns / ESTIMATE_RISE_DIVISOR, ESTIMATE_MAX_NS);
	else
		ready->estimate_ns = max(ns - ns / ESTIMATE_FALL_DIVISOR, ESTIMATE_MIN_NS);
}

/* Returns the status once it is not busy, or an error. The first poll is @late_ns late. */
static int ready_await_flag(struct gpiolcd_ready *ready, u32 late_ns)
{
	bool estimating = ready->delay_ns && !ready->long_job;
	u64 delay_ns = ready->long_job ? T_LONG_JOB_NS : 0;
	ktime_t start = ktime_get(), now = start;
	s64 waited = 0;
	int status;

	if (estimating)
		delay_ns = ready->estimate_ns + late_ns;

	while ((status = ready_read_status(ready, delay_ns)) >= 0) {
		bool busy = status & HD44780_STATUS_BUSY;

		if (estimating && (busy || !late_ns))
			ready_adjust_estimate(ready, busy);
		if (!busy)
			return waited > T_RESET_NS && !ready->long_job ? -EPROTO : status;

		/*
		 * @now was taken before the read, so a task that is preempted here sees no false
		 * time-out.
		 */
		waited = ktime_to_ns(ktime_sub(now, start));
		if (waited > T_BUSY_MAX_NS)
			return -ETIMEDOUT;

		delay_ns = waited >> REPOLL_SHIFT;
		now = ktime_get();
	}

	return status;
}

/**
 * gpiolcd_ready_poll() - if the busy flag is in use, wait for it and check the counter
 * @ready: the chip
 * @counter: where its address counter should be
 * @settle: the counter is about to be replaced, so this is the last chance to
 *	check it. Otherwise a counter that lags is believed, which saves tADD.
 *
 * Whether it polls or not, &gpiolcd_ready.delay_ns is then right for the next transfer.
 *
 * Return: 0, -EIO, -ETIMEDOUT if the flag does not clear, or -EPROTO if the
 * chip has been reset or its counter is wrong.
 */
int gpiolcd_ready_poll(struct gpiolcd_ready *ready, const struct gpiolcd_counter *counter,
		       bool settle)
{
	bool after_data = counter->accessed != GPIOLCD_UNKNOWN;
	u32 lag_ns;
	int status;

	if (!ready->polling || !ready->flag_valid)
		return 0;

	ready->estimate_ns = ready->estimate_ns ?: ESTIMATE_FIRST_NS;
	lag_ns = max(T_ADD_NS, ready->estimate_ns / T_ADD_DIVISOR);

	status = ready_await_flag(ready, settle && after_data ? lag_ns : 0);
	if (status < 0)
		return status;

	ready->delay_ns = 0;
	ready->long_job = false;
	if (gpiolcd_counter_matches(counter, status) ||
	    (!settle && gpiolcd_counter_lags(counter, status)))
		return 0;
	if (!after_data)
		return -EPROTO;

	status = ready_read_status(ready, lag_ns);
	if (status < 0)
		return status;

	return status & HD44780_STATUS_BUSY || !gpiolcd_counter_matches(counter, status) ?
	       -EPROTO : 0;
}
