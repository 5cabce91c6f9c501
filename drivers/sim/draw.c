// SPDX-License-Identifier: GPL-2.0
/* Draws the glass as text. A cell that shows CGRAM gets a number, and its picture below. */

#include <linux/bitops.h>

#include "draw.h"

#define PIXEL_COLUMNS	5

static const char * const marks[] = { "₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇" };

static void draw_edge(struct seq_file *seq, unsigned int cols, const char *left, const char *right)
{
	seq_puts(seq, left);
	while (cols--)
		seq_puts(seq, "─");
	seq_puts(seq, right);
}

/* Two rows of pixels to a line of text. */
static void draw_pictures(struct seq_file *seq, const u8 * const *pictures, unsigned int height)
{
	static const char * const halves[2][2] = { { " ", "▄" }, { "▀", "█" } };
	unsigned int row, code;
	int x;

	for (row = 0; row < height; row += 2) {
		for (code = 0; code < ARRAY_SIZE(marks); code++) {
			const u8 *pixels = pictures[code];
			u8 lower;

			if (!pixels)
				continue;

			lower = row + 1 < height ? pixels[row + 1] : 0;
			seq_printf(seq, " %s ", row ? " " : marks[code]);
			for (x = PIXEL_COLUMNS - 1; x >= 0; x--)
				seq_puts(seq, halves[pixels[row] >> x & 1][lower >> x & 1]);
		}
		seq_putc(seq, '\n');
	}
}

void sim_draw(struct seq_file *seq, const struct sim_state *state, const struct sim_spec *spec)
{
	const struct sim_glass *glass = &state->glass;
	const u8 *pictures[ARRAY_SIZE(marks)] = {};
	bool any_picture = false;
	unsigned int cell;

	draw_edge(seq, state->cols, "┌", "┐\n");
	for (cell = 0; cell < state->rows * state->cols; cell++) {
		u8 code = glass->codes[cell];

		if (cell % state->cols == 0)
			seq_puts(seq, "│");

		if (code < SIM_CGRAM_CODES) {
			seq_puts(seq, marks[code % ARRAY_SIZE(marks)]);
			pictures[code % ARRAY_SIZE(marks)] = glass->pixels[cell];
			any_picture = true;
		} else {
			seq_puts(seq, sim_roms[spec->rom][code]);
		}

		if ((cell + 1) % state->cols == 0)
			seq_puts(seq, "│\n");
	}
	draw_edge(seq, state->cols, "└", "┘\n");

	if (any_picture)
		draw_pictures(seq, pictures, spec->tall ? SIM_PIXEL_ROWS : 8);
	if (glass->cursors)
		seq_printf(seq, "cursor at row %u, column %u\n",
			   glass->cursor / state->cols, glass->cursor % state->cols);
	if ((spec->backlight || spec->light) && !state->backlight && !state->color)
		seq_puts(seq, "backlight off\n");
	if (state->color)
		seq_printf(seq, "colour #%06x\n", state->color);
}
