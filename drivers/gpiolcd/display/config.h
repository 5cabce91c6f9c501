/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_CONFIG_H
#define GPIOLCD_CONFIG_H

#include "bus/bus.h"
#include "chip/layout.h"
#include "chip/settings.h"
#include "property.h"

/**
 * struct gpiolcd_config - the properties of a display
 * @layout: its shape
 * @settings: how to drive its panel
 * @charlcd: it asks for /dev/lcd
 * @refresh_ms: the period of the periodic repair, or 0
 * @id: the N of /dev/lcdN, or -1 for any
 * @backlight: how the backlight starts
 * @boot_text: shown after probe, or NULL; valid while the display is bound
 * @shutdown_text: the same for shutdown
 * @reboot_text: takes its place at a reboot, unless it is NULL
 */
struct gpiolcd_config {
	struct gpiolcd_layout layout;
	struct gpiolcd_settings settings;
	bool charlcd;
	u32 refresh_ms;
	int id;
	struct gpiolcd_backlight_config backlight;
	const char *boot_text;
	const char *shutdown_text;
	const char *reboot_text;
};

int gpiolcd_config_read(struct gpiolcd_config *config, const struct gpiolcd_bus *bus);

/* The ST7032 has only its own ROM. The WS0010 has a Japanese and a Russian font, but no A02. */
static inline bool gpiolcd_config_has_rom(enum gpiolcd_family family, enum gpiolcd_rom rom)
{
	if (family == GPIOLCD_ST7032 || rom == GPIOLCD_ROM_ST7032)
		return family == GPIOLCD_ST7032 && rom == GPIOLCD_ROM_ST7032;

	return family != GPIOLCD_WS0010 || rom != GPIOLCD_ROM_A02;
}

static inline bool gpiolcd_config_has_contrast(const struct gpiolcd_config *config)
{
	return config->layout.geo.family == GPIOLCD_ST7032;
}

#endif
