// SPDX-License-Identifier: GPL-2.0
/* Which panels can exist, and where their cells are in DDRAM. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "layout.h"

#define HD44780_CHARS		80
#define KS0073_LINE_LENGTH	20
#define KS0078_LINE_LENGTH	24

static const struct gpiolcd_refusal layout_accepted;

static struct gpiolcd_refusal layout_refuse(const char *property, const char *reason)
{
	return (struct gpiolcd_refusal){ property, reason };
}

static struct gpiolcd_refusal layout_check_four_rows(const struct gpiolcd_geometry *geo)
{
	if (geo->chips == 2)
		return layout_accepted;

	if (geo->family == GPIOLCD_KS0073) {
		if (geo->cols > KS0078_LINE_LENGTH)
			return layout_refuse("display-width-chars",
					     "must be 1 to 24 for four rows on a ks0073");
		return layout_accepted;
	}

	if (geo->cols > HD44780_CHARS / 4)
		return layout_refuse("display-width-chars",
				     "must be 1 to 20 for four rows with one E");
	if (geo->buffer_width < geo->cols || geo->buffer_width > HD44780_CHARS / 2 - geo->cols)
		return layout_refuse("internal-buffer-width",
				     "must be from the width to 40 less the width");

	return layout_accepted;
}

static struct gpiolcd_refusal layout_check(const struct gpiolcd_geometry *geo)
{
	if (geo->cols < 1 || geo->cols > GPIOLCD_MAX_COLS)
		return layout_refuse("display-width-chars", "must be 1 to 40");
	if (geo->rows != 1 && geo->rows != 2 && geo->rows != 4)
		return layout_refuse("display-height-chars", "must be 1, 2 or 4");
	if (geo->chips == 2 && geo->rows != 4)
		return layout_refuse("enable-gpios", "must have 1 line unless there are four rows");
	if (geo->split_row && (geo->rows != 1 || geo->cols % 2))
		return layout_refuse("gpiolcd,split-row", "needs one row of an even width");
	if (geo->tall_font && (geo->rows != 1 || geo->split_row))
		return layout_refuse("gpiolcd,font-5x10", "needs one row that is not split");
	if (geo->tall_font && geo->family == GPIOLCD_KS0073)
		return layout_refuse("gpiolcd,font-5x10", "needs another chip than a ks0073");
	if (geo->tall_font && geo->family == GPIOLCD_ST7032)
		return layout_refuse("gpiolcd,font-5x10", "needs another chip than an st7032");
	if (geo->rows == 4 && geo->family == GPIOLCD_ST7032)
		return layout_refuse("display-height-chars", "must be 1 or 2 on an st7032");

	return geo->rows == 4 ? layout_check_four_rows(geo) : layout_accepted;
}

static void layout_place_cell(struct gpiolcd_layout *layout, unsigned int cell)
{
	const struct gpiolcd_geometry *geo = &layout->geo;
	unsigned int width = geo->split_row ? geo->cols / 2 : geo->cols;
	unsigned int row = cell / width;
	unsigned int address = row % layout->lines * layout->line_stride + cell % width;
	unsigned int chip = 0;

	/* Rows beyond the chip's lines go to a second chip, or further along the lines. */
	if (row >= layout->lines) {
		if (geo->chips == 2)
			chip = 1;
		else
			address += geo->buffer_width;
	}

	layout->chip[cell] = chip;
	layout->address[cell] = address;
	layout->cell_at[chip][address] = cell;
}

/**
 * gpiolcd_layout_init() - lay a panel out
 * @layout: the result
 * @geo: the panel, with one or two chips
 *
 * Return: why no such panel can exist, or a refusal with no property if it can.
 */
struct gpiolcd_refusal gpiolcd_layout_init(struct gpiolcd_layout *layout,
					   const struct gpiolcd_geometry *geo)
{
	struct gpiolcd_refusal refusal = layout_check(geo);
	unsigned int cell;

	if (refusal.property)
		return refusal;

	layout->geo = *geo;
	layout->cells = geo->rows * geo->cols;
	layout->glyph_count = geo->tall_font ? 4 : geo->six_glyphs ? 6 : 8;
	layout->glyph_height = geo->tall_font ? 11 : 8;

	if (geo->family == GPIOLCD_KS0073 && geo->rows == 4 && geo->chips == 1)
		layout->lines = 4;
	else
		layout->lines = geo->rows > 1 || geo->split_row ? 2 : 1;

	layout->line_stride = GPIOLCD_DDRAM_SIZE / layout->lines;
	if (geo->family == GPIOLCD_WS0010)
		layout->line_length = layout->line_stride;
	else if (layout->lines == 4 && geo->cols > KS0073_LINE_LENGTH)
		layout->line_length = KS0078_LINE_LENGTH;
	else
		layout->line_length = HD44780_CHARS / layout->lines;

	memset(layout->cell_at, GPIOLCD_NO_CELL, sizeof(layout->cell_at));
	for (cell = 0; cell < layout->cells; cell++)
		layout_place_cell(layout, cell);

	return layout_accepted;
}

/* The cell that lies @steps further round the same line, or GPIOLCD_NO_CELL. */
unsigned int gpiolcd_layout_along(const struct gpiolcd_layout *layout,
				  unsigned int cell, unsigned int steps)
{
	unsigned int offset = layout->address[cell] % layout->line_stride;
	unsigned int start = layout->address[cell] - offset;

	return layout->cell_at[layout->chip[cell]][start + (offset + steps) % layout->line_length];
}

/* Bytes from a DDRAM address to the end of its line; 0 if there is no such address. */
unsigned int gpiolcd_layout_room(const struct gpiolcd_layout *layout, unsigned int address)
{
	if (address >= GPIOLCD_DDRAM_SIZE)
		return 0;

	return layout->line_length - min(address % layout->line_stride, layout->line_length);
}
