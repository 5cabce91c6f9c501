// SPDX-License-Identifier: GPL-2.0
/*
 * Sleeps until a chip is ready: by the clock, or by its busy flag.
 *
 * The address counter comes with the flag, and is checked at every poll. Once
 * at the end would not do: a bus that has slipped by a nibble falls back into
 * step at the next write, with the damage done and the counter right.
 */

#include <linux/hrtimer.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "chip.h"

#define T_ADD_NS	9000		/* tADD at 190 kHz: the counter lags the flag */
#define T_RESET_NS	5000000		/* only a reset keeps the flag up this long by itself */
#define T_BUSY_MAX_NS	25000000	/* well over a reset's 10 ms and any Clear */

#define GUESS_FIRST_NS	30000
#define GUESS_MIN_NS	10000
#define GUESS_MAX_NS	500000
#define GUESS_SLOW_NS	1000000

#define LEAD_STEP_NS	100U
#define LEAD_MAX_NS	30000U

static void sleep_until(ktime_t deadline)
{
	while (ktime_before(ktime_get(), deadline)) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&deadline, HRTIMER_MODE_ABS);
	}
}

/*
 * Waking takes a good part of an execution time, so set the alarm early by a
 * little less than the quickest recent wake took. The clock still decides.
 */
static void sleep_until_ready(struct gpiolcd_controller *ctl)
{
	ktime_t alarm = ktime_sub_ns(ctl->ready_at, ctl->lead_ns);
	s64 took;

	if (ktime_before(ktime_get(), alarm)) {
		sleep_until(alarm);
		took = ktime_to_ns(ktime_sub(ktime_get(), alarm));
		ctl->lead_ns = min_t(s64, took - (took >> 3),
				     min(ctl->lead_ns + LEAD_STEP_NS, LEAD_MAX_NS));
	}

	sleep_until(ctl->ready_at);
}

/* The chip has just been given something that takes at most @us. */
void gpiolcd_ready_expect(struct gpiolcd_controller *ctl, unsigned int us)
{
	u32 percent = ctl->config->delay_percent;

	ctl->slow = us >= T_HOME_US;
	if (ctl->careful) {
		us = max_t(unsigned int, us, T_SLOW_EXEC_US);
		percent = max(percent, 100U);
	}

	ctl->sent_at = ktime_get();
	ctl->ready_at = ktime_add_ns(ctl->sent_at, (u64)us * percent * 10);
	ctl->blind = false;
	ctl->unconfirmed = true;
}

/* The same for a chip in an unknown state. Nothing shortens this wait or the one before. */
void gpiolcd_ready_expect_blind(struct gpiolcd_controller *ctl, unsigned int us)
{
	ktime_t earlier = ctl->ready_at;

	gpiolcd_ready_expect(ctl, us);
	ctl->ready_at = max3(earlier, ctl->ready_at, ktime_add_us(ctl->sent_at, us));
	ctl->blind = true;
	ctl->location = GPIOLCD_UNKNOWN;
	ctl->accessed = GPIOLCD_UNKNOWN;
	ctl->guess_ns = ctl->guess_ns ?: GUESS_FIRST_NS;
}

/* Creep down until a poll comes too early, which one in 64 then does. */
static void learn(struct gpiolcd_controller *ctl, bool early)
{
	if (ctl->slow || !ctl->unconfirmed)
		return;

	if (early)
		ctl->guess_ns = min_t(u32, ctl->guess_ns + ctl->guess_ns / 64, GUESS_MAX_NS);
	else
		ctl->guess_ns = max_t(u32, ctl->guess_ns - ctl->guess_ns / 4096, GUESS_MIN_NS);
}

/* tADD is 1.5 cycles of the oscillator, and an instruction is 10. This leaves room. */
static u32 counter_lag_ns(const struct gpiolcd_controller *ctl)
{
	return max_t(u32, T_ADD_NS, ctl->guess_ns / 5);
}

/* Returns the status once it is not busy, or an error. The first look is @late_ns late. */
static int poll(struct gpiolcd_controller *ctl, u32 late_ns)
{
	ktime_t start = ktime_get(), now;
	s64 waited = 0;
	int status;

	/* Turn the bus round while the chip is working anyway. */
	status = gpiolcd_bus_listen(ctl->bus, GPIOLCD_INSTRUCTION);
	if (status)
		return status;

	sleep_until(ktime_add_ns(ctl->sent_at,
				 ctl->slow ? GUESS_SLOW_NS : ctl->guess_ns + late_ns));

	for (;;) {
		/* Before the read, so that being preempted cannot pass for a time-out. */
		now = ktime_get();
		status = gpiolcd_bus_read(ctl->bus, ctl->index, GPIOLCD_INSTRUCTION);
		if (status < 0)
			return status;

		if (!late_ns || status & HD44780_STATUS_BUSY)
			learn(ctl, status & HD44780_STATUS_BUSY);
		if (!(status & HD44780_STATUS_BUSY))
			return waited > T_RESET_NS && !ctl->slow ? -EPROTO : status;

		waited = ktime_to_ns(ktime_sub(now, start));
		if (waited > T_BUSY_MAX_NS)
			return -ETIMEDOUT;

		sleep_until(ktime_add_ns(ktime_get(), waited >> 4));
	}
}

/* The datasheet gives the counter only six bits in CGRAM. */
static bool points_at(u8 counter, u8 location)
{
	return counter % (location < HD44780_DDRAM ? GPIOLCD_CGRAM_SIZE : GPIOLCD_DDRAM_SIZE) ==
	       gpiolcd_address_of(location);
}

static bool counter_is_right(const struct gpiolcd_controller *ctl, u8 counter)
{
	if (ctl->location != GPIOLCD_UNKNOWN)
		return points_at(counter, ctl->location);
	if (ctl->accessed == GPIOLCD_UNKNOWN)
		return true;

	/* Off the end of a line it may have gone straight on, or to the start of any. */
	return counter == gpiolcd_address_of(ctl->accessed) + 1 ||
	       counter % ctl->config->layout.line_stride == 0;
}

/*
 * Whether the next poll would notice what happens to the chip until then. A bus
 * that slips swaps the halves of the counter, and a reset makes both zero.
 */
bool gpiolcd_ready_is_watchful(const struct gpiolcd_controller *ctl)
{
	u8 counter = gpiolcd_address_of(ctl->location);

	return ctl->location != GPIOLCD_UNKNOWN && counter >> 4 != (counter & 0xf);
}

/**
 * gpiolcd_ready_wait() - sleep until the chip can take the next transfer
 * @ctl: the chip
 * @settle: the counter is about to be replaced, so this is the last chance to
 *	check it. Otherwise a counter that lags is believed, which saves tADD.
 *
 * Return: 0 or an error.
 */
int gpiolcd_ready_wait(struct gpiolcd_controller *ctl, bool settle)
{
	int status;

	if (ctl->blind || !ctl->polling) {
		sleep_until_ready(ctl);
		return 0;
	}

	status = poll(ctl, settle && ctl->accessed != GPIOLCD_UNKNOWN ? counter_lag_ns(ctl) : 0);
	if (status >= 0 && ctl->accessed != GPIOLCD_UNKNOWN) {
		if (counter_is_right(ctl, status) || (!settle && points_at(status, ctl->accessed)))
			return 0;

		sleep_until(ktime_add_ns(ktime_get(), counter_lag_ns(ctl)));
		status = gpiolcd_bus_read(ctl->bus, ctl->index, GPIOLCD_INSTRUCTION);
	}
	if (status < 0)
		return status;

	return status & HD44780_STATUS_BUSY || !counter_is_right(ctl, status) ? -EPROTO : 0;
}
