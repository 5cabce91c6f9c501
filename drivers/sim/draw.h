/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SIM_DRAW_H
#define SIM_DRAW_H

#include <linux/seq_file.h>

#include "sim.h"

void sim_draw(struct seq_file *seq, const struct sim_state *state, const struct sim_spec *spec);

#endif
