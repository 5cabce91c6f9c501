/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_SEQUENCE_H
#define GPIOLCD_SEQUENCE_H

#include "escape.h"
#include "pen.h"

/* @esc is the sequence so far, and @final the character that ends it. */
void gpiolcd_sequence_esc(struct gpiolcd_pen *pen, const struct gpiolcd_escape *esc, u8 final);
void gpiolcd_sequence_csi(struct gpiolcd_pen *pen, const struct gpiolcd_escape *esc, u8 final);

#endif
