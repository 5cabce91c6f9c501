/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_PANEL_H
#define GPIOLCD_PANEL_H

#include <linux/atomic.h>

#include "mirror.h"

/* How far the mirrors can be believed, from least to most. */
enum gpiolcd_trust {
	GPIOLCD_COLD,		/* the panel may only just have got power */
	GPIOLCD_LOST,		/* it may be in any state */
	GPIOLCD_DOUBTED,	/* it is probably right, and is due for a check */
	GPIOLCD_TRUSTED,
};

/**
 * struct gpiolcd_counters - what has happened since the probe
 * @refreshes: periodic passes
 * @repairs: updates and passes that found the panel wrong, and put it right
 * @timeouts: waits for a busy flag that did not clear
 * @errors: attempts that the GPIO chip failed
 */
struct gpiolcd_counters {
	atomic_t refreshes;
	atomic_t repairs;
	atomic_t timeouts;
	atomic_t errors;
};

/**
 * struct gpiolcd_panel - the hardware, as a cache of the screen
 * @dev: for the log
 * @config: what it is
 * @bus: its lines
 * @mirrors: its chips
 * @image: what it is to show
 * @trust: what has to happen before it can be painted
 * @faulty: it has been found wrong, and is not yet right again
 * @unreachable: the GPIO chip has failed, and no update has got through since
 * @flag_failed: the busy flag has been given up, and has not worked since
 * @flag_retry: when to try it again, in jiffies
 * @counters: may be read without a lock
 */
struct gpiolcd_panel {
	struct device *dev;
	const struct gpiolcd_config *config;
	struct gpiolcd_bus bus;
	struct gpiolcd_mirror *mirrors;
	struct gpiolcd_image image;
	enum gpiolcd_trust trust;
	bool faulty;
	bool unreachable;
	bool flag_failed;
	unsigned long flag_retry;
	struct gpiolcd_counters counters;
};

int gpiolcd_panel_init(struct gpiolcd_panel *panel, struct device *dev,
		       const struct gpiolcd_config *config);
void gpiolcd_panel_free(struct gpiolcd_panel *panel);

/* These may sleep, and fail only with -EIO. */
int gpiolcd_panel_update(struct gpiolcd_panel *panel);
int gpiolcd_panel_status(struct gpiolcd_panel *panel, unsigned int chip);
int gpiolcd_panel_read(struct gpiolcd_panel *panel, unsigned int chip, u8 location,
		       u8 *values, size_t count);
int gpiolcd_panel_raw(struct gpiolcd_panel *panel, unsigned int chip,
		      enum gpiolcd_register reg, u8 value);

static inline void gpiolcd_panel_distrust(struct gpiolcd_panel *panel, enum gpiolcd_trust trust)
{
	panel->trust = min(panel->trust, trust);
}

#endif
