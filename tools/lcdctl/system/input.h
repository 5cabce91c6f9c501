/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SYSTEM_INPUT_H
#define LCDCTL_SYSTEM_INPUT_H

#include "text/cells.h"

void input_read(struct reader *reader, const char *file, char * const *args, int count);
void input_read_cells(struct cutter *cutter, const char *file, char * const *args, int count);

#endif
