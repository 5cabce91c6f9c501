/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_SERIAL_H
#define GPIOLCD_SERIAL_H

#include "pace.h"
#include "wire.h"

struct gpio_desc;

/**
 * struct gpiolcd_serial - a bus that is a chip's own I2C port
 * @bus: what the rest of the driver sees of it
 * @wire: the way to the chip
 * @pace: counts from the end of the last message
 * @message: the control byte and the values that are still to be sent
 * @length: of @message
 * @backlight: a GPIO line that switches the backlight, or NULL
 */
struct gpiolcd_serial {
	struct gpiolcd_bus bus;
	struct gpiolcd_wire wire;
	struct gpiolcd_pace pace;
	u8 message[GPIOLCD_WIRE_MAX_MESSAGE];
	unsigned int length;
	struct gpio_desc *backlight;
};

extern const struct gpiolcd_bus_ops gpiolcd_serial_ops;

#endif
