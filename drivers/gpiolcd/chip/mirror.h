/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_MIRROR_H
#define GPIOLCD_MIRROR_H

#include "chip.h"
#include "text/render.h"

/**
 * struct gpiolcd_mirror - a chip, and what it is believed to hold
 * @ctl: the chip
 * @held: the byte at each location, from the first on, or GPIOLCD_UNKNOWN
 * @control: the HD44780_CONTROL_* bits in force
 */
struct gpiolcd_mirror {
	struct gpiolcd_controller ctl;
	s16 held[GPIOLCD_CGRAM_SIZE + GPIOLCD_DDRAM_SIZE];
	u8 control;
};

/* mirror.c */
int gpiolcd_mirror_paint(struct gpiolcd_mirror *mirror, const struct gpiolcd_image *image);
int gpiolcd_mirror_hide_cursor(struct gpiolcd_mirror *mirror);

/* recover.c */
int gpiolcd_mirror_start(struct gpiolcd_mirror *mirror);
int gpiolcd_mirror_resync(struct gpiolcd_mirror *mirror);
int gpiolcd_mirror_audit(struct gpiolcd_mirror *mirror, const struct gpiolcd_image *image,
			 bool *wrong);
int gpiolcd_mirror_read(struct gpiolcd_mirror *mirror, u8 location, u8 *values, size_t count);

static inline const struct gpiolcd_layout *gpiolcd_layout_of(const struct gpiolcd_mirror *mirror)
{
	return &mirror->ctl.config->layout;
}

static inline s16 *gpiolcd_held(struct gpiolcd_mirror *mirror, u8 location)
{
	return &mirror->held[location - HD44780_CGRAM];
}

static inline u8 gpiolcd_slot_location(const struct gpiolcd_layout *layout, unsigned int slot)
{
	return HD44780_CGRAM + gpiolcd_slot_to_code(layout, slot) * HD44780_BYTES_PER_CODE;
}

#endif
