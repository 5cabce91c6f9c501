// SPDX-License-Identifier: GPL-2.0
/* Makes a mirror true again: by clearing the chip, by forgetting it, or by reading it. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "mirror.h"

static void assume(struct gpiolcd_mirror *mirror, u8 location, unsigned int count, s16 value)
{
	memset16((u16 *)gpiolcd_held(mirror, location), value, count);
}

/* Initialise the chip. That clears DDRAM and leaves CGRAM as it happens to be. */
int gpiolcd_mirror_start(struct gpiolcd_mirror *mirror)
{
	assume(mirror, HD44780_CGRAM, GPIOLCD_CGRAM_SIZE, GPIOLCD_UNKNOWN);
	assume(mirror, HD44780_DDRAM, GPIOLCD_DDRAM_SIZE, ' ');
	mirror->control = 0;

	return gpiolcd_controller_start(&mirror->ctl);
}

/* What cannot be read is always set again. */
static int restore_modes(struct gpiolcd_mirror *mirror)
{
	struct gpiolcd_controller *ctl = &mirror->ctl;
	int ret;

	gpiolcd_controller_distrust(ctl);
	ret = gpiolcd_mirror_hide_cursor(mirror);
	gpiolcd_controller_distrust(ctl);

	return ret ?: gpiolcd_controller_resync(ctl) ?:
	       gpiolcd_controller_command(ctl, HD44780_CONTROL | mirror->control);
}

/* Bring the chip back into step, and trust nothing that it holds. */
int gpiolcd_mirror_resync(struct gpiolcd_mirror *mirror)
{
	assume(mirror, HD44780_CGRAM, ARRAY_SIZE(mirror->held), GPIOLCD_UNKNOWN);
	return restore_modes(mirror);
}

static int audit_run(struct gpiolcd_mirror *mirror, u8 location, unsigned int count, bool *wrong)
{
	u8 mask = location < HD44780_DDRAM ? GPIOLCD_GLYPH_PIXELS : U8_MAX;
	s16 *held = gpiolcd_held(mirror, location);
	u8 values[GPIOLCD_MAX_COLS];
	unsigned int i;
	int ret;

	ret = gpiolcd_controller_read(&mirror->ctl, location, values, count);

	for (i = 0; !ret && i < count; i++) {
		*wrong |= held[i] != GPIOLCD_UNKNOWN && held[i] != (values[i] & mask);
		held[i] = values[i] & mask;
	}

	return ret;
}

/**
 * gpiolcd_mirror_audit() - bring the chip back into step, and read what matters of it
 * @mirror: a chip that may be read
 * @image: tells the slots that matter
 * @wrong: set if the chip differed from the mirror
 *
 * Return: 0 or an error.
 */
int gpiolcd_mirror_audit(struct gpiolcd_mirror *mirror, const struct gpiolcd_image *image,
			 bool *wrong)
{
	const struct gpiolcd_layout *layout = gpiolcd_layout_of(mirror);
	const u8 *cell_at = layout->cell_at[mirror->ctl.index];
	unsigned int slot, address, count;
	int ret = restore_modes(mirror);

	for (slot = 0; !ret && slot < layout->glyph_count; slot++) {
		u8 location = gpiolcd_slot_location(layout, slot);

		if (image->slots & BIT(slot))
			ret = audit_run(mirror, location, layout->glyph_height, wrong);
		else
			assume(mirror, location, layout->glyph_height, GPIOLCD_UNKNOWN);
	}

	/* Each line ends in addresses that are not shown, and shows at most 40 others. */
	for (address = 0; !ret && address < GPIOLCD_DDRAM_SIZE; address += count ?: 1) {
		for (count = 0; cell_at[address + count] != GPIOLCD_NO_CELL;)
			count++;
		if (count)
			ret = audit_run(mirror, HD44780_DDRAM + address, count, wrong);
	}

	return ret;
}

/* The next paint brings the cursor back. */
int gpiolcd_mirror_read(struct gpiolcd_mirror *mirror, u8 location, u8 *values, size_t count)
{
	return gpiolcd_mirror_hide_cursor(mirror) ?:
	       gpiolcd_controller_read(&mirror->ctl, location, values, count) ?:
	       gpiolcd_controller_confirm(&mirror->ctl);
}
