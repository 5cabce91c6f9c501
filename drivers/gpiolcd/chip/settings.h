/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_SETTINGS_H
#define GPIOLCD_SETTINGS_H

#include <linux/gpiolcd.h>
#include <linux/types.h>

/**
 * struct gpiolcd_settings - how the files in this folder are to drive a panel
 * @rom: its character set
 * @busy_flag: it may be read
 * @delay_percent: the scale of the timed waits
 * @contrast: of an ST7032
 * @supply_5v: an ST7032 runs on 5 V, and must not boost that
 */
struct gpiolcd_settings {
	enum gpiolcd_rom rom;
	bool busy_flag;
	u32 delay_percent;
	u32 contrast;
	bool supply_5v;
};

#endif
