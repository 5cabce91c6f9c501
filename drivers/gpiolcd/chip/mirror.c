// SPDX-License-Identifier: GPL-2.0
/* Sends a chip the difference between an image and what it holds. */

#include <linux/bitmap.h>
#include <linux/kernel.h>

#include "mirror.h"

#define PARKING		(HD44780_DDRAM + 1)
#define CURSOR_BITS	(HD44780_CONTROL_CURSOR | HD44780_CONTROL_BLINK)

static int put(struct gpiolcd_mirror *mirror, u8 location, u8 value)
{
	s16 *held = gpiolcd_held(mirror, location);

	if (*held == value)
		return 0;

	*held = value;
	return gpiolcd_controller_write(&mirror->ctl, location, value);
}

static int set_control(struct gpiolcd_mirror *mirror, u8 control)
{
	if (mirror->control == control)
		return 0;

	mirror->control = control;
	return gpiolcd_controller_command(&mirror->ctl, HD44780_CONTROL | control);
}

/* Of two chips, only the one that has the cursor's cell may show a cursor. */
static u8 wanted_control(const struct gpiolcd_mirror *mirror, const struct gpiolcd_image *image)
{
	u8 control = image->display & GPIOLCD_DISPLAY_ON ? HD44780_CONTROL_DISPLAY : 0;

	if (image->cursor == GPIOLCD_NO_CELL ||
	    gpiolcd_layout_of(mirror)->chip[image->cursor] != mirror->ctl.index)
		return control;

	if (image->display & GPIOLCD_DISPLAY_CURSOR)
		control |= HD44780_CONTROL_CURSOR;
	if (image->display & GPIOLCD_DISPLAY_BLINK)
		control |= HD44780_CONTROL_BLINK;

	return control;
}

/* Whether a code names a slot that is about to get another picture. */
static bool is_stale(struct gpiolcd_mirror *mirror, const struct gpiolcd_image *image, int code)
{
	const struct gpiolcd_layout *layout = gpiolcd_layout_of(mirror);
	unsigned int slot = gpiolcd_code_to_slot(layout, code), row;
	const s16 *held;

	if (code < 0 || code >= GPIOLCD_CGRAM_CODES || !(image->slots & BIT(slot)))
		return false;

	held = gpiolcd_held(mirror, gpiolcd_slot_location(layout, slot));
	for (row = 0; row < layout->glyph_height; row++)
		if (held[row] != image->bitmaps[slot][row])
			return true;

	return false;
}

/* Old text leaves a slot before it is loaded, or it would turn into the new glyph. */
static int vacate_slots(struct gpiolcd_mirror *mirror, const struct gpiolcd_image *image)
{
	const struct gpiolcd_layout *layout = gpiolcd_layout_of(mirror);
	unsigned int cell;
	int ret = 0;

	for (cell = 0; !ret && image->slots && cell < layout->cells; cell++) {
		u8 location = HD44780_DDRAM + layout->address[cell], code = image->codes[cell];
		int held = *gpiolcd_held(mirror, location);

		if (layout->chip[cell] == mirror->ctl.index && held != code &&
		    is_stale(mirror, image, held))
			ret = put(mirror, location, is_stale(mirror, image, code) ? ' ' : code);
	}

	return ret;
}

static int paint_glyphs(struct gpiolcd_mirror *mirror, const struct gpiolcd_image *image)
{
	const struct gpiolcd_layout *layout = gpiolcd_layout_of(mirror);
	unsigned long slots = image->slots;
	unsigned int slot, row;
	int ret;

	for_each_set_bit(slot, &slots, GPIOLCD_MAX_GLYPHS) {
		for (row = 0; row < layout->glyph_height; row++) {
			ret = put(mirror, gpiolcd_slot_location(layout, slot) + row,
				  image->bitmaps[slot][row]);
			if (ret)
				return ret;
		}
	}

	return 0;
}

/* Goes in the order of the addresses, which the chip counts through by itself. */
static int paint_cells(struct gpiolcd_mirror *mirror, const struct gpiolcd_image *image)
{
	const u8 *cell_at = gpiolcd_layout_of(mirror)->cell_at[mirror->ctl.index];
	unsigned int address;
	int ret;

	for (address = 0; address < GPIOLCD_DDRAM_SIZE; address++) {
		if (cell_at[address] == GPIOLCD_NO_CELL)
			continue;

		ret = put(mirror, HD44780_DDRAM + address, image->codes[cell_at[address]]);
		if (ret)
			return ret;
	}

	return 0;
}

int gpiolcd_mirror_paint(struct gpiolcd_mirror *mirror, const struct gpiolcd_image *image)
{
	u8 control = wanted_control(mirror, image);
	struct gpiolcd_controller *ctl = &mirror->ctl;
	int ret;

	/* What goes off does so before the text changes, what comes on after. */
	ret = set_control(mirror, mirror->control & control) ?:
	      vacate_slots(mirror, image) ?:
	      paint_glyphs(mirror, image) ?:
	      paint_cells(mirror, image);
	if (ret)
		return ret;

	if (control & CURSOR_BITS)
		ret = gpiolcd_controller_seek(ctl, HD44780_DDRAM +
					      gpiolcd_layout_of(mirror)->address[image->cursor]);
	else if (ctl->polling && !gpiolcd_ready_is_watchful(ctl))
		ret = gpiolcd_controller_seek(ctl, PARKING);

	return ret ?: set_control(mirror, control) ?: gpiolcd_controller_confirm(ctl);
}

/* The cursor follows the address counter, so hide it from a job that will move that about. */
int gpiolcd_mirror_hide_cursor(struct gpiolcd_mirror *mirror)
{
	return set_control(mirror, mirror->control & ~CURSOR_BITS);
}
