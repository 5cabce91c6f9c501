/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SIM_DRAW_H
#define SIM_DRAW_H

#include <linux/seq_file.h>

#include "sim.h"

/* What each code looks like, in UTF-8, by &enum sim_rom. */
extern const char (* const sim_roms[SIM_ROM_ST7032 + 1])[5];

void sim_draw(struct seq_file *seq, const struct sim_state *state, const struct sim_spec *spec);

#endif
