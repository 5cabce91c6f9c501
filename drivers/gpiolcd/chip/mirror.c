// SPDX-License-Identifier: GPL-2.0
/* Sends a chip the difference between an image and what it holds. */

#include <linux/bitmap.h>
#include <linux/kernel.h>

#include "mirror.h"

/*
 * With the busy flag, the address counter is parked here. The two halves of this address
 * differ, so a bus that slips by a nibble reads it wrong, and is found out.
 */
#define PARKING		(HD44780_DDRAM + 1)
#define CURSOR_BITS	(HD44780_CONTROL_CURSOR | HD44780_CONTROL_BLINK)

static int mirror_put(struct gpiolcd_mirror *mirror, u8 location, u8 value)
{
	s16 *held = gpiolcd_mirror_held(mirror, location);

	if (*held == value)
		return 0;

	*held = value;
	return gpiolcd_chip_write(&mirror->chip, location, value);
}

static int mirror_set_control(struct gpiolcd_mirror *mirror, u8 control)
{
	if (mirror->control == control)
		return 0;

	mirror->control = control;
	return gpiolcd_chip_command(&mirror->chip, HD44780_CONTROL | control);
}

/* Of two chips, only the one that has the cursor's cell may show a cursor. */
static u8 mirror_wanted_control(const struct gpiolcd_mirror *mirror,
				const struct gpiolcd_image *image)
{
	u8 control = image->flags & GPIOLCD_DISPLAY_ON ? HD44780_CONTROL_DISPLAY : 0;

	if (image->cursor == GPIOLCD_NO_CELL ||
	    gpiolcd_mirror_layout(mirror)->chip[image->cursor] != mirror->chip.ready.index)
		return control;

	if (image->flags & GPIOLCD_DISPLAY_CURSOR)
		control |= HD44780_CONTROL_CURSOR;
	if (image->flags & GPIOLCD_DISPLAY_BLINK)
		control |= HD44780_CONTROL_BLINK;

	return control;
}

/* Returns whether a cell's code shows a glyph slot that is about to get another picture. */
static bool mirror_is_stale(struct gpiolcd_mirror *mirror, const struct gpiolcd_image *image,
			    int code)
{
	const struct gpiolcd_layout *layout = gpiolcd_mirror_layout(mirror);
	unsigned int slot = gpiolcd_layout_code_slot(layout, code), row;
	const s16 *held;

	if (code < 0 || code >= GPIOLCD_CGRAM_CODES || !(image->slots & BIT(slot)))
		return false;

	held = gpiolcd_mirror_held(mirror, gpiolcd_mirror_slot_location(layout, slot));
	for (row = 0; row < layout->glyph_height; row++)
		if (held[row] != image->bitmaps[slot][row])
			return true;

	return false;
}

/*
 * Replace the cells that show a glyph slot before that slot gets a new picture. Otherwise the
 * old text would turn into the new picture, row by row. Only a user glyph that is redefined
 * changes in place.
 */
static int mirror_vacate_slots(struct gpiolcd_mirror *mirror, const struct gpiolcd_image *image)
{
	const struct gpiolcd_layout *layout = gpiolcd_mirror_layout(mirror);
	u8 in_place = mirror->user_slots & image->user_slots;
	unsigned int cell;
	int ret = 0;

	mirror->user_slots = image->user_slots;

	for (cell = 0; !ret && image->slots && cell < layout->cells; cell++) {
		u8 location = HD44780_DDRAM + layout->address[cell], code = image->codes[cell];
		int held = *gpiolcd_mirror_held(mirror, location);

		if (layout->chip[cell] != mirror->chip.ready.index ||
		    !mirror_is_stale(mirror, image, held) ||
		    (held == code && in_place & BIT(gpiolcd_layout_code_slot(layout, code))))
			continue;

		ret = mirror_put(mirror, location,
				 mirror_is_stale(mirror, image, code) ? ' ' : code);
	}

	return ret;
}

static int mirror_paint_glyphs(struct gpiolcd_mirror *mirror, const struct gpiolcd_image *image)
{
	const struct gpiolcd_layout *layout = gpiolcd_mirror_layout(mirror);
	unsigned long slots = image->slots;
	unsigned int slot, row;
	int ret;

	for_each_set_bit(slot, &slots, GPIOLCD_MAX_GLYPHS) {
		for (row = 0; row < layout->glyph_height; row++) {
			ret = mirror_put(mirror, gpiolcd_mirror_slot_location(layout, slot) + row,
					 image->bitmaps[slot][row]);
			if (ret)
				return ret;
		}
	}

	return 0;
}

/* Paint the cells in the order of their addresses, so that the chip's counter can follow. */
static int mirror_paint_cells(struct gpiolcd_mirror *mirror, const struct gpiolcd_image *image)
{
	const u8 *cell_at = gpiolcd_mirror_layout(mirror)->cell_at[mirror->chip.ready.index];
	unsigned int address;
	int ret;

	for (address = 0; address < GPIOLCD_DDRAM_SIZE; address++) {
		if (cell_at[address] == GPIOLCD_NO_CELL)
			continue;

		ret = mirror_put(mirror, HD44780_DDRAM + address, image->codes[cell_at[address]]);
		if (ret)
			return ret;
	}

	return 0;
}

int gpiolcd_mirror_paint(struct gpiolcd_mirror *mirror, const struct gpiolcd_image *image)
{
	const struct gpiolcd_layout *layout = gpiolcd_mirror_layout(mirror);
	u8 control = mirror_wanted_control(mirror, image);
	struct gpiolcd_chip *chip = &mirror->chip;
	int ret;

	/* The display or cursor goes off before the text changes, and comes on after it. */
	ret = mirror_set_control(mirror, mirror->control & control) ?:
	      mirror_vacate_slots(mirror, image) ?:
	      mirror_paint_glyphs(mirror, image) ?:
	      mirror_paint_cells(mirror, image);
	if (ret)
		return ret;

	if (control & CURSOR_BITS)
		ret = gpiolcd_chip_seek(chip, HD44780_DDRAM + layout->address[image->cursor]);
	else if (chip->ready.polling && !gpiolcd_counter_reveals_faults(&chip->counter))
		ret = gpiolcd_chip_seek(chip, PARKING);

	return ret ?: mirror_set_control(mirror, control) ?: gpiolcd_chip_confirm(chip);
}

/* The cursor follows the address counter. Hide it before a job that moves the counter about. */
int gpiolcd_mirror_hide_cursor(struct gpiolcd_mirror *mirror)
{
	return mirror_set_control(mirror, mirror->control & ~CURSOR_BITS);
}

/* Read from the chip itself. The next paint brings the cursor back. */
int gpiolcd_mirror_read(struct gpiolcd_mirror *mirror, u8 location, u8 *values, size_t count)
{
	return gpiolcd_mirror_hide_cursor(mirror) ?:
	       gpiolcd_chip_read(&mirror->chip, location, values, count) ?:
	       gpiolcd_chip_confirm(&mirror->chip);
}
