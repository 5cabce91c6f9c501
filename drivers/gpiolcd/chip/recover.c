// SPDX-License-Identifier: GPL-2.0
/* Makes a mirror true again: by clearing the chip, by forgetting it, or by reading it. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "handshake.h"
#include "recover.h"

static void recover_assume(struct gpiolcd_mirror *mirror, u8 location, unsigned int count,
			   s16 value)
{
	memset16((u16 *)gpiolcd_mirror_held(mirror, location), value, count);
}

/* Initialise the chip. That clears DDRAM and leaves CGRAM as it happens to be. */
int gpiolcd_recover_by_init(struct gpiolcd_mirror *mirror)
{
	recover_assume(mirror, HD44780_CGRAM, GPIOLCD_CGRAM_SIZE, GPIOLCD_UNKNOWN);
	recover_assume(mirror, HD44780_DDRAM, GPIOLCD_DDRAM_SIZE, ' ');
	mirror->control = 0;

	return gpiolcd_handshake_start(&mirror->chip);
}

/*
 * The modes cannot be read, so they are always set again. Until the handshake
 * is over the bus may be out of step, and the busy flag with it.
 */
static int recover_restore_modes(struct gpiolcd_mirror *mirror)
{
	struct gpiolcd_chip *chip = &mirror->chip;
	int ret;

	gpiolcd_chip_distrust(chip, T_SLOW_EXEC_US);
	ret = gpiolcd_mirror_hide_cursor(mirror);
	gpiolcd_chip_distrust(chip, T_SLOW_EXEC_US);

	return ret ?: gpiolcd_handshake_resync(chip) ?:
	       gpiolcd_chip_command(chip, HD44780_CONTROL | mirror->control);
}

/* Bring the bus back into step, and forget what we know of the chip, so that all is painted. */
int gpiolcd_recover_by_resync(struct gpiolcd_mirror *mirror)
{
	recover_assume(mirror, HD44780_CGRAM, ARRAY_SIZE(mirror->held), GPIOLCD_UNKNOWN);
	return recover_restore_modes(mirror);
}

static int recover_read_run(struct gpiolcd_mirror *mirror, u8 location, unsigned int count,
			    bool *wrong)
{
	u8 mask = location < HD44780_DDRAM ? GPIOLCD_GLYPH_PIXELS : U8_MAX;
	s16 *held = gpiolcd_mirror_held(mirror, location);
	u8 values[GPIOLCD_MAX_COLS];
	unsigned int i;
	int ret;

	ret = gpiolcd_chip_read(&mirror->chip, location, values, count);

	for (i = 0; !ret && i < count; i++) {
		*wrong |= held[i] != GPIOLCD_UNKNOWN && held[i] != (values[i] & mask);
		held[i] = values[i] & mask;
	}

	return ret;
}

/**
 * gpiolcd_recover_by_reading() - bring the chip back into step, and read what matters of it
 * @mirror: a chip that may be read
 * @image: tells the slots that matter
 * @wrong: set if the chip differed from the mirror
 *
 * Return: 0 or an error.
 */
int gpiolcd_recover_by_reading(struct gpiolcd_mirror *mirror, const struct gpiolcd_image *image,
			       bool *wrong)
{
	const struct gpiolcd_layout *layout = gpiolcd_mirror_layout(mirror);
	const u8 *cell_at = layout->cell_at[mirror->chip.ready.index];
	unsigned int slot, address, count;
	int ret = recover_restore_modes(mirror);

	for (slot = 0; !ret && slot < layout->glyph_count; slot++) {
		u8 location = gpiolcd_mirror_slot_location(layout, slot);

		if (image->slots & BIT(slot))
			ret = recover_read_run(mirror, location, layout->glyph_height, wrong);
		else
			recover_assume(mirror, location, layout->glyph_height, GPIOLCD_UNKNOWN);
	}

	/* Read only the shown part of each line, which is at most 40 addresses from its start. */
	for (address = 0; !ret && address < GPIOLCD_DDRAM_SIZE; address += count ?: 1) {
		for (count = 0; cell_at[address + count] != GPIOLCD_NO_CELL;)
			count++;
		if (count)
			ret = recover_read_run(mirror, HD44780_DDRAM + address, count, wrong);
	}

	return ret;
}
