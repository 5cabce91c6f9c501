/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_PANEL_H
#define GPIOLCD_PANEL_H

#include "mirror.h"

/* How far the mirrors can be believed. */
enum gpiolcd_trust {
	GPIOLCD_COLD,		/* the panel may only just have got power */
	GPIOLCD_TRUSTED,
};

/**
 * struct gpiolcd_panel - the hardware, as a cache of the screen
 * @bus: its lines
 * @mirrors: its chips
 * @image: what it is to show
 * @trust: what has to happen before it can be painted
 */
struct gpiolcd_panel {
	struct gpiolcd_bus bus;
	struct gpiolcd_mirror mirrors[GPIOLCD_MAX_CHIPS];
	struct gpiolcd_image image;
	enum gpiolcd_trust trust;
};

void gpiolcd_panel_init(struct gpiolcd_panel *panel, const struct gpiolcd_config *config);
int gpiolcd_panel_update(struct gpiolcd_panel *panel);
int gpiolcd_panel_raw(struct gpiolcd_panel *panel, unsigned int chip,
		      enum gpiolcd_register reg, u8 value);

#endif
