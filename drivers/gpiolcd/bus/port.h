/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_PORT_H
#define GPIOLCD_PORT_H

#include <linux/mutex.h>

#include "pace.h"
#include "wire.h"

#define GPIOLCD_PORT_DATA_PINS	4

/**
 * struct gpiolcd_port_pins - which bit of the port goes where; each is a mask
 * @data: DB4 to DB7
 * @rs: RS
 * @rw: R/W
 * @enable: E
 * @backlight: the backlight
 * @backlight_active_low: the backlight is on when its bit is 0
 */
struct gpiolcd_port_pins {
	u8 data[GPIOLCD_PORT_DATA_PINS];
	u8 rs;
	u8 rw;
	u8 enable;
	u8 backlight;
	bool backlight_active_low;
};

/**
 * struct gpiolcd_port - a bus made of the eight pins of a PCF8574
 * @bus: what the rest of the driver sees of it
 * @wire: the way to the PCF8574
 * @pins: its wiring
 * @pace: counts from the end of the last message
 * @queue: the values that the port is to take, in turn
 * @queued: of @queue
 * @last: the value that the port has after all of those
 * @lock: guards the members below, and is held for each message
 * @backlight_on: the backlight, whose bit is put into each value as it is sent
 * @known: @sent is valid; it is not at first, nor after an error
 * @sent: the value that the port has now
 */
struct gpiolcd_port {
	struct gpiolcd_bus bus;
	struct gpiolcd_wire wire;
	struct gpiolcd_port_pins pins;
	struct gpiolcd_pace pace;
	u8 queue[GPIOLCD_WIRE_MAX_MESSAGE];
	unsigned int queued;
	u8 last;

	struct mutex lock;	/* the backlight shares the port */
	bool backlight_on;
	bool known;
	u8 sent;
};

extern const struct gpiolcd_bus_ops gpiolcd_port_ops;

#endif
