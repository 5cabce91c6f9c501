/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_PINMAP_H
#define GPIOLCD_PINMAP_H

#include "bus/bus.h"

/* How the commonest board with each expander is wired. */
extern const struct gpiolcd_pins gpiolcd_pinmap_pcf8574;
extern const struct gpiolcd_pins gpiolcd_pinmap_mcp23008;
extern const struct gpiolcd_pins gpiolcd_pinmap_mcp23017;

int gpiolcd_pinmap_read(struct gpiolcd_bus *bus, const struct gpiolcd_pins *usual);

#endif
