/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_CONFIG_H
#define GPIOLCD_CONFIG_H

#include "backlight/backlight.h"
#include "bus/bus.h"
#include "chip/layout.h"
#include "chip/settings.h"

#define GPIOLCD_MIN_DELAY_PERCENT	10
#define GPIOLCD_MAX_DELAY_PERCENT	1000
#define GPIOLCD_MIN_REFRESH_MS		100
#define GPIOLCD_MAX_REFRESH_MS		3600000
#define GPIOLCD_MAX_BACKLIGHT_TIMEOUT_MS	86400000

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

extern const char * const gpiolcd_config_rom_names[GPIOLCD_ROM_ST7032 + 1];
extern const char * const gpiolcd_config_wake_names[GPIOLCD_WAKE_MANUAL + 1];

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

static inline bool gpiolcd_config_refresh_valid(u32 ms)
{
	return !ms || (ms >= GPIOLCD_MIN_REFRESH_MS && ms <= GPIOLCD_MAX_REFRESH_MS);
}

#endif
