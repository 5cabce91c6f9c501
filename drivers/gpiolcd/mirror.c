// SPDX-License-Identifier: GPL-2.0
/* Sends a chip the difference between an image and what it holds. */

#include <linux/bitops.h>
#include <linux/kernel.h>

#include "mirror.h"

#define CGRAM_BYTES_PER_CODE	8
#define CURSOR_BITS		(HD44780_CONTROL_CURSOR | HD44780_CONTROL_BLINK)

static const struct gpiolcd_layout *layout_of(const struct gpiolcd_mirror *mirror)
{
	return &mirror->ctl.config->layout;
}

static u8 slot_location(const struct gpiolcd_layout *layout, unsigned int slot)
{
	return HD44780_CGRAM + gpiolcd_slot_to_code(layout, slot) * CGRAM_BYTES_PER_CODE;
}

static int put(struct gpiolcd_mirror *mirror, u8 location, u8 value)
{
	if (mirror->held[location] == value)
		return 0;

	mirror->held[location] = value;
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
	    layout_of(mirror)->chip[image->cursor] != mirror->ctl.index)
		return control;

	if (image->display & GPIOLCD_DISPLAY_CURSOR)
		control |= HD44780_CONTROL_CURSOR;
	if (image->display & GPIOLCD_DISPLAY_BLINK)
		control |= HD44780_CONTROL_BLINK;

	return control;
}

/* Whether a code names a slot that is about to get another picture. */
static bool is_stale(const struct gpiolcd_mirror *mirror, const struct gpiolcd_image *image,
		     int code)
{
	const struct gpiolcd_layout *layout = layout_of(mirror);
	unsigned int slot = gpiolcd_code_to_slot(layout, code), row;

	if (code < 0 || code >= GPIOLCD_CGRAM_CODES || !(image->slots & BIT(slot)))
		return false;

	for (row = 0; row < layout->glyph_height; row++)
		if (mirror->held[slot_location(layout, slot) + row] != image->bitmaps[slot][row])
			return true;

	return false;
}

/* Old text leaves a slot before it is loaded, or it would turn into the new glyph. */
static int vacate_slots(struct gpiolcd_mirror *mirror, const struct gpiolcd_image *image)
{
	const struct gpiolcd_layout *layout = layout_of(mirror);
	unsigned int cell;
	int ret = 0;

	for (cell = 0; !ret && image->slots && cell < layout->cells; cell++) {
		u8 location = HD44780_DDRAM + layout->address[cell], code = image->codes[cell];

		if (layout->chip[cell] == mirror->ctl.index && mirror->held[location] != code &&
		    is_stale(mirror, image, mirror->held[location]))
			ret = put(mirror, location, is_stale(mirror, image, code) ? ' ' : code);
	}

	return ret;
}

static int paint_glyphs(struct gpiolcd_mirror *mirror, const struct gpiolcd_image *image)
{
	const struct gpiolcd_layout *layout = layout_of(mirror);
	unsigned long slots = image->slots;
	unsigned int slot, row;
	int ret;

	for_each_set_bit(slot, &slots, GPIOLCD_MAX_GLYPHS) {
		for (row = 0; row < layout->glyph_height; row++) {
			ret = put(mirror, slot_location(layout, slot) + row,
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
	const u8 *cell_at = layout_of(mirror)->cell_at[mirror->ctl.index];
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
	int ret;

	/* What goes off does so before the text changes, what comes on after. */
	ret = set_control(mirror, mirror->control & control) ?:
	      vacate_slots(mirror, image) ?:
	      paint_glyphs(mirror, image) ?:
	      paint_cells(mirror, image);
	if (ret)
		return ret;

	if (control & CURSOR_BITS) {
		ret = gpiolcd_controller_seek(&mirror->ctl, HD44780_DDRAM +
					      layout_of(mirror)->address[image->cursor]);
		if (ret)
			return ret;
	}

	return set_control(mirror, control) ?: gpiolcd_controller_confirm(&mirror->ctl);
}

/* Initialise the chip. That clears DDRAM and leaves CGRAM as it happens to be. */
int gpiolcd_mirror_start(struct gpiolcd_mirror *mirror)
{
	unsigned int location;

	for (location = 0; location < ARRAY_SIZE(mirror->held); location++)
		mirror->held[location] = location < HD44780_DDRAM ? GPIOLCD_UNKNOWN : ' ';
	mirror->control = 0;

	return gpiolcd_controller_start(&mirror->ctl);
}

/* The cursor follows the address counter, so hide it from a job that will move that about. */
static int hide_cursor(struct gpiolcd_mirror *mirror)
{
	return set_control(mirror, mirror->control & ~CURSOR_BITS);
}

/* Bring the chip back into step, and trust nothing that it holds. */
int gpiolcd_mirror_resync(struct gpiolcd_mirror *mirror)
{
	struct gpiolcd_controller *ctl = &mirror->ctl;
	unsigned int location;

	for (location = 0; location < ARRAY_SIZE(mirror->held); location++)
		mirror->held[location] = GPIOLCD_UNKNOWN;

	/* The bus may be out of step, and the flag with it. */
	ctl->blind = true;

	return hide_cursor(mirror) ?: gpiolcd_controller_resync(ctl) ?:
	       gpiolcd_controller_command(ctl, HD44780_CONTROL | mirror->control);
}

/* The next paint brings the cursor back. */
int gpiolcd_mirror_read(struct gpiolcd_mirror *mirror, u8 location, u8 *values, size_t count)
{
	return hide_cursor(mirror) ?:
	       gpiolcd_controller_read(&mirror->ctl, location, values, count) ?:
	       gpiolcd_controller_confirm(&mirror->ctl);
}
