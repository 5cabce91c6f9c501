/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_PORT_H
#define GPIOLCD_PORT_H

#include <linux/mutex.h>

#include "expander.h"
#include "pace.h"

/**
 * struct gpiolcd_port - a bus made of the pins of an expander
 * @bus: what the rest of the driver sees of it
 * @expander: its kind
 * @wire: the way to it
 * @pace: counts from the end of the last message
 * @queue: the levels that the panel's eight signals are to take, in turn
 * @queued: of @queue
 * @last: the levels after all of those
 * @listening: the data pins have been made inputs
 * @lock: guards the members below, and is held for each exchange with the expander
 * @known: @signals and @latched are valid; they are not at first, nor after an error
 * @signals: the levels that the panel's signals have now
 * @latched: the value that the expander's port has now
 * @steady: the levels of all other pins, such as the backlight's. They join each value sent.
 * @outputs: the pins that are outputs
 * @pull_ups: the pins that are pulled up
 */
struct gpiolcd_port {
	struct gpiolcd_bus bus;
	const struct gpiolcd_expander *expander;
	struct gpiolcd_wire wire;
	struct gpiolcd_pace pace;
	u8 queue[GPIOLCD_WIRE_MAX_MESSAGE];
	unsigned int queued;
	u8 last;
	bool listening;

	struct mutex lock;	/* the backlight, the keys and the spare pins share the port */
	bool known;
	u8 signals;
	u16 latched;
	u16 steady;
	u16 outputs;
	u16 pull_ups;
};

void gpiolcd_port_init(struct gpiolcd_port *port, const struct gpiolcd_expander *expander);

/* For pins that carry no signal of the panel. Each returns a negative errno if it fails. */
int gpiolcd_port_drive(struct gpiolcd_port *port, u16 pins, u16 levels);
int gpiolcd_port_direct(struct gpiolcd_port *port, u16 pins, u16 outputs);
int gpiolcd_port_pull_up(struct gpiolcd_port *port, u16 pins, u16 pull_ups);
int gpiolcd_port_sense_locked(struct gpiolcd_port *port, u16 pins);

#endif
