/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_MIRROR_H
#define GPIOLCD_MIRROR_H

#include "chip.h"
#include "image.h"

/**
 * struct gpiolcd_mirror - a chip, and our copy of what it holds
 * @chip: the chip
 * @held: the byte at each location, from the first on, or GPIOLCD_UNKNOWN
 * @user_slots: mask of the slots that held user glyphs after the last paint
 * @control: the HD44780_CONTROL_* bits in force
 */
struct gpiolcd_mirror {
	struct gpiolcd_chip chip;
	s16 held[GPIOLCD_CGRAM_SIZE + GPIOLCD_DDRAM_SIZE];
	u8 user_slots;
	u8 control;
};

int gpiolcd_mirror_paint(struct gpiolcd_mirror *mirror, const struct gpiolcd_image *image);
int gpiolcd_mirror_hide_cursor(struct gpiolcd_mirror *mirror);
int gpiolcd_mirror_read(struct gpiolcd_mirror *mirror, u8 location, u8 *values, size_t count);

static inline const struct gpiolcd_layout *
gpiolcd_mirror_layout(const struct gpiolcd_mirror *mirror)
{
	return mirror->chip.counter.layout;
}

static inline s16 *gpiolcd_mirror_held(struct gpiolcd_mirror *mirror, u8 location)
{
	return &mirror->held[location - HD44780_CGRAM];
}

static inline u8 gpiolcd_mirror_slot_location(const struct gpiolcd_layout *layout,
					      unsigned int slot)
{
	return HD44780_CGRAM + gpiolcd_layout_slot_code(layout, slot) * HD44780_BYTES_PER_CODE;
}

#endif
