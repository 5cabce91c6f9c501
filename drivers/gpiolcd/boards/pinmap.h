/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_PINMAP_H
#define GPIOLCD_PINMAP_H

#include "bus/bus.h"
#include "bus/pins.h"

/* How the commonest board with each expander is wired. */
extern const struct gpiolcd_pins gpiolcd_pinmap_pcf8574;
extern const struct gpiolcd_pins gpiolcd_pinmap_mcp23008;

int gpiolcd_pinmap_read(struct gpiolcd_pins *pins, struct gpiolcd_bus *bus);

#endif
