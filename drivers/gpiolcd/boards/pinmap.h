/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_PINMAP_H
#define GPIOLCD_PINMAP_H

#include "bus/bus.h"
#include "display/schema.h"

int gpiolcd_pinmap_read(struct gpiolcd_bus *bus, enum gpiolcd_board_id board);

#endif
