/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_PORT_H
#define GPIOLCD_PORT_H

#include <linux/mutex.h>

#include "expander.h"
#include "pace.h"
#include "pins.h"

/**
 * struct gpiolcd_port - a bus made of the eight pins of an expander
 * @bus: what the rest of the driver sees of it
 * @expander: its kind
 * @wire: the way to it
 * @pins: its wiring
 * @pace: counts from the end of the last message
 * @queue: the values that the port is to take, in turn
 * @queued: of @queue
 * @last: the value that the port has after all of those
 * @listening: the data pins have been made inputs
 * @lock: guards the members below, and is held for each message
 * @backlight_on: the backlight, whose bit is put into each value as it is sent
 * @known: @sent is valid; it is not at first, nor after an error
 * @sent: the value that the port has now
 */
struct gpiolcd_port {
	struct gpiolcd_bus bus;
	const struct gpiolcd_expander *expander;
	struct gpiolcd_wire wire;
	struct gpiolcd_pins pins;
	struct gpiolcd_pace pace;
	u8 queue[GPIOLCD_WIRE_MAX_MESSAGE];
	unsigned int queued;
	u8 last;
	bool listening;

	struct mutex lock;	/* the backlight shares the port */
	bool backlight_on;
	bool known;
	u8 sent;
};

extern const struct gpiolcd_bus_ops gpiolcd_port_ops;

#endif
