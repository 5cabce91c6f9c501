/* SPDX-License-Identifier: GPL-2.0 */
/* What an MCP23017 offers beside the panel. Each lasts for as long as the device is bound. */
#ifndef GPIOLCD_PLATE_H
#define GPIOLCD_PLATE_H

#include "bus/port.h"

/* The five buttons of Adafruit's plate connect these pins to ground. */
#define GPIOLCD_KEY_PINS	0x1f

int gpiolcd_keys_add(struct gpiolcd_port *port);
int gpiolcd_spare_add(struct gpiolcd_port *port);
int gpiolcd_clone_add(struct gpiolcd_port *port);

/* Whether the panel leaves the pins of the buttons free. */
static inline bool gpiolcd_plate_has_keys(const struct gpiolcd_port *port)
{
	return !gpiolcd_pins_to_lines(&port->bus.pins, GPIOLCD_KEY_PINS);
}

#endif
