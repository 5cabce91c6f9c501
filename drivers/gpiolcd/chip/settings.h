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
 */
struct gpiolcd_settings {
	enum gpiolcd_rom rom;
	bool busy_flag;
	u32 delay_percent;
};

#endif
