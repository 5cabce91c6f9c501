/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_PANEL_H
#define GPIOLCD_PANEL_H

#include <linux/atomic.h>
#include <linux/minmax.h>

#include "lib/retry.h"
#include "mirror.h"

/* What has to be done to a panel before it is painted. Each includes the ones before it. */
enum gpiolcd_need {
	GPIOLCD_NEED_NOTHING,
	GPIOLCD_NEED_CHECK,	/* it is probably right, and its periodic repair is due */
	GPIOLCD_NEED_RESYNC,	/* it may be in any state */
	GPIOLCD_NEED_INIT,	/* it may only just have got power */
};

/**
 * struct gpiolcd_statistics - what has happened since the probe
 * @refreshes: periodic repairs
 * @repairs: updates, periodic or not, that found the panel wrong and put it right
 * @timeouts: waits for a busy flag that did not clear
 * @errors: failures of the bus. The quick tries that follow one in vain are not counted.
 */
struct gpiolcd_statistics {
	atomic_t refreshes;
	atomic_t repairs;
	atomic_t timeouts;
	atomic_t errors;
};

/**
 * struct gpiolcd_panel - the hardware, as a cache of the screen
 * @bus: the way to it
 * @settings: how to drive it; the caller may change them before an update
 * @image: what it is to show; likewise
 * @mirrors: its chips
 * @need: what has to happen before it can be painted
 * @faulty: it has been found wrong, and is not yet right again
 * @retry: when to try again, if it is away
 * @flag_failed: the busy flag has been given up, and has not worked since
 * @flag_retry: when to try the flag again, in jiffies
 * @statistics: may be read without a lock
 */
struct gpiolcd_panel {
	struct gpiolcd_bus *bus;
	struct gpiolcd_settings settings;
	struct gpiolcd_image image;
	struct gpiolcd_mirror *mirrors;
	enum gpiolcd_need need;
	bool faulty;
	struct gpiolcd_retry retry;
	bool flag_failed;
	unsigned long flag_retry;
	struct gpiolcd_statistics statistics;
};

int gpiolcd_panel_init(struct gpiolcd_panel *panel, struct gpiolcd_bus *bus,
		       const struct gpiolcd_layout *layout);
void gpiolcd_panel_free(struct gpiolcd_panel *panel);

/* These may sleep, and fail only with -EIO. The caller makes one call at a time. */
int gpiolcd_panel_update(struct gpiolcd_panel *panel);
int gpiolcd_panel_status(struct gpiolcd_panel *panel, unsigned int index);
int gpiolcd_panel_read(struct gpiolcd_panel *panel, unsigned int index, u8 location,
		       u8 *values, size_t count);
int gpiolcd_panel_raw(struct gpiolcd_panel *panel, unsigned int index,
		      enum gpiolcd_register reg, u8 value);
void gpiolcd_panel_release(struct gpiolcd_panel *panel);

static inline void gpiolcd_panel_require(struct gpiolcd_panel *panel, enum gpiolcd_need need)
{
	panel->need = max(panel->need, need);
}

#endif
