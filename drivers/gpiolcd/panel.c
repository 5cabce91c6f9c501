// SPDX-License-Identifier: GPL-2.0
/* Brings the panel in line with its image, from whatever state it is in. */

#include "panel.h"

void gpiolcd_panel_init(struct gpiolcd_panel *panel, const struct gpiolcd_config *config)
{
	unsigned int chip;

	for (chip = 0; chip < panel->bus.chips; chip++) {
		struct gpiolcd_controller *ctl = &panel->mirrors[chip].ctl;

		ctl->bus = &panel->bus;
		ctl->config = config;
		ctl->index = chip;
	}
}

int gpiolcd_panel_update(struct gpiolcd_panel *panel)
{
	unsigned int chip;
	int ret = 0;

	if (panel->trust == GPIOLCD_COLD) {
		ret = gpiolcd_bus_reset(&panel->bus);
		for (chip = 0; !ret && chip < panel->bus.chips; chip++)
			ret = gpiolcd_mirror_start(&panel->mirrors[chip]);
	}

	for (chip = 0; !ret && chip < panel->bus.chips; chip++)
		ret = gpiolcd_mirror_paint(&panel->mirrors[chip], &panel->image);

	panel->trust = ret ? GPIOLCD_COLD : GPIOLCD_TRUSTED;
	return ret;
}

int gpiolcd_panel_raw(struct gpiolcd_panel *panel, unsigned int chip,
		      enum gpiolcd_register reg, u8 value)
{
	panel->trust = GPIOLCD_COLD;
	return gpiolcd_controller_raw(&panel->mirrors[chip].ctl, reg, value);
}
