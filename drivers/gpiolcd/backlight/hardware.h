/* SPDX-License-Identifier: GPL-2.0 */
/* What each kind of backlight hardware offers to backlight.c. */
#ifndef GPIOLCD_HARDWARE_H
#define GPIOLCD_HARDWARE_H

#include <linux/minmax.h>
#include <linux/types.h>

#define GPIOLCD_BACKLIGHT_COLORS	3
#define GPIOLCD_BACKLIGHT_WHITE		0xffffff

/**
 * struct gpiolcd_backlight_output - what the hardware is to do
 * @level: 0 to GPIOLCD_BACKLIGHT_MAX
 * @color: 0xRRGGBB
 * @asleep: the machine is going to sleep, and @level is 0
 * @power_lost: the board is known to have been without power since the last call
 */
struct gpiolcd_backlight_output {
	unsigned int level;
	u32 color;
	bool asleep;
	bool power_lost;
};

/**
 * struct gpiolcd_backlight_ops - one kind of hardware that lights a panel
 * @set: bring it to @output. This may sleep, and returns 0 or a negative errno.
 *	The calls come one at a time.
 * @needs_repair: it can lose its settings unnoticed, so each repair of the
 *	panel sets it again
 */
struct gpiolcd_backlight_ops {
	int (*set)(void *data, const struct gpiolcd_backlight_output *output);
	bool needs_repair;
};

/**
 * struct gpiolcd_backlight_hardware - the hardware of one backlight
 * @ops: its kind, or NULL while there is none
 * @data: the first argument of its operations
 * @capabilities: the GPIOLCD_CAP_* flags that are about the backlight
 * @chip: how the log names it, if it is a chip of its own; or NULL
 */
struct gpiolcd_backlight_hardware {
	const struct gpiolcd_backlight_ops *ops;
	void *data;
	u32 capabilities;
	const char *chip;
};

/* The red, green or blue part of the colour, for @index 0, 1 or 2. */
static inline u8 gpiolcd_hardware_part(const struct gpiolcd_backlight_output *output,
				       unsigned int index)
{
	return output->color >> 8 * (GPIOLCD_BACKLIGHT_COLORS - 1 - index);
}

/* A colour that cannot be dimmed is on if its part is at least half of the largest. */
static inline bool gpiolcd_hardware_is_lit(const struct gpiolcd_backlight_output *output,
					   unsigned int index)
{
	return output->level && 2 * gpiolcd_hardware_part(output, index) >=
				max3(gpiolcd_hardware_part(output, 0),
				     gpiolcd_hardware_part(output, 1),
				     gpiolcd_hardware_part(output, 2));
}

#endif
