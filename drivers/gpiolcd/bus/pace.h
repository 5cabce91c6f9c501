/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_PACE_H
#define GPIOLCD_PACE_H

#include <linux/ktime.h>

/**
 * struct gpiolcd_pace - the time between two transfers to a chip; all zero at first
 * @last_at: when the last transfer ended; the bus sets this
 * @lead_ns: how long before its deadline a sleep is set to end
 */
struct gpiolcd_pace {
	ktime_t last_at;
	u32 lead_ns;
};

void gpiolcd_pace_wait(struct gpiolcd_pace *pace, s64 delay_ns);

#endif
