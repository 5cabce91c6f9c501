/* SPDX-License-Identifier: GPL-2.0 */
/* A screen with a terminal on it, for the host tests. */
#ifndef HOST_MODEL_H
#define HOST_MODEL_H

#include "glass.h"
#include "text/render.h"
#include "text/terminal.h"

struct model {
	struct gpiolcd_layout layout;
	struct gpiolcd_screen screen;
	struct gpiolcd_stack windows;
	struct gpiolcd_terminal term;
	enum gpiolcd_rom rom;
	struct gpiolcd_glyphs glyphs;
	struct gpiolcd_image image;
};

static inline void model_init(struct model *model, u32 cols, u32 rows, enum gpiolcd_rom rom)
{
	const struct gpiolcd_geometry geo = {
		.rows = rows, .cols = cols, .buffer_width = cols, .chips = cols * rows > 80 ? 2 : 1,
	};

	memset(model, 0, sizeof(*model));
	if (gpiolcd_layout_init(&model->layout, &geo).property)
		abort();
	gpiolcd_screen_init(&model->screen, &model->layout);
	model->rom = rom;
	model->term.pen.screen = &model->screen;
}

static inline void model_render(struct model *model)
{
	gpiolcd_render_image(&model->screen, &model->windows, model->rom, &model->glyphs,
			     &model->image);
}

/* Writes @text, and spells the image. */
static inline const char *model_write(struct model *model, const char *text)
{
	gpiolcd_terminal_write(&model->term, (const u8 *)text, strlen(text));
	model_render(model);
	return spell(model->image.codes, model->layout.geo.rows, model->layout.geo.cols);
}

#endif
