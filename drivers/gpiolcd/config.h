/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_CONFIG_H
#define GPIOLCD_CONFIG_H

#include "bus/bus.h"
#include "chip/layout.h"

#define GPIOLCD_COMPATIBLE		"gpiolcd,hd44780"
#define GPIOLCD_MAX_DISPLAYS		32
#define GPIOLCD_MIN_DELAY_PERCENT	10
#define GPIOLCD_MAX_DELAY_PERCENT	1000
#define GPIOLCD_MIN_REFRESH_MS		100
#define GPIOLCD_MAX_REFRESH_MS		3600000

/**
 * struct gpiolcd_config - the properties of a display
 * @layout: its shape
 * @rom: its character set
 * @busy_flag: the chip may be read
 * @charlcd: it asks for /dev/lcd
 * @delay_percent: the scale of execution waits
 * @refresh_ms: the period of the background repair, or 0
 * @id: the N of /dev/lcdN, or -1 for any
 * @boot_text: shown after probe; valid during probe only
 */
struct gpiolcd_config {
	struct gpiolcd_layout layout;
	enum gpiolcd_rom rom;
	bool busy_flag;
	bool charlcd;
	u32 delay_percent;
	u32 refresh_ms;
	int id;
	const char *boot_text;
};

extern const char * const gpiolcd_rom_names[3];

int gpiolcd_config_read(struct gpiolcd_config *config, struct device *dev,
			const struct gpiolcd_bus *bus);

/* The WS0010 has a Japanese and a Russian font, but none that matches A02. */
static inline bool gpiolcd_rom_exists(enum gpiolcd_family family, enum gpiolcd_rom rom)
{
	return family != GPIOLCD_WS0010 || rom != GPIOLCD_ROM_A02;
}

static inline bool gpiolcd_refresh_valid(u32 ms)
{
	return !ms || (ms >= GPIOLCD_MIN_REFRESH_MS && ms <= GPIOLCD_MAX_REFRESH_MS);
}

#endif
