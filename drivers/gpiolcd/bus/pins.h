/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_PINS_H
#define GPIOLCD_PINS_H

#include <linux/types.h>

#define GPIOLCD_DATA_PINS	4

/**
 * struct gpiolcd_pins - how a panel is wired to an expander
 * @count: the pins that the expander has
 * @data: the masks of the pins for DB4 to DB7
 * @rs: the mask for RS
 * @rw: the mask for R/W, or 0 if that is grounded
 * @enable: the mask for E
 * @backlight: the mask for the backlight
 * @backlight_active_low: the backlight is on while its pin is low
 */
struct gpiolcd_pins {
	unsigned int count;
	u16 data[GPIOLCD_DATA_PINS];
	u16 rs;
	u16 rw;
	u16 enable;
	u16 backlight;
	bool backlight_active_low;
};

#endif
