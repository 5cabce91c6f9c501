/* SPDX-License-Identifier: GPL-2.0 */
/* What the rest of the driver knows of the way to a chip. */
#ifndef GPIOLCD_BUS_H
#define GPIOLCD_BUS_H

#include <linux/gpiolcd.h>
#include <linux/types.h>

#include "pins.h"

#define GPIOLCD_BUS_MAX_CHIPS	2

struct device;
struct gpiolcd_bus;

/* What RS selects. */
enum gpiolcd_register {
	GPIOLCD_INSTRUCTION,
	GPIOLCD_DATA,
};

/**
 * struct gpiolcd_transfer - one write to a chip, or one read from it
 * @chip: which of the panel's chips
 * @reg: the level of RS
 * @value: the byte to write
 * @one_strobe: a 4-bit bus sends only the upper half, as the handshake needs
 * @delay_ns: how long the chip needs after the transfer before this one, or after a reset
 */
struct gpiolcd_transfer {
	unsigned int chip;
	enum gpiolcd_register reg;
	u8 value;
	bool one_strobe;
	u64 delay_ns;
};

/**
 * struct gpiolcd_bus_ops - what a bus does
 * @reset: bring the lines to rest from any state, with E low
 * @write: send a byte, or gather it to be sent by a later call
 * @flush: deliver what has been gathered; NULL if nothing ever is
 * @read: deliver what has been gathered, and return a byte; NULL if the bus cannot read
 * @set_backlight: switch the backlight; needed only where &gpiolcd_bus.has_backlight is set.
 *	Bits 0, 1 and 2 of @colors are red, green and blue. Any of them lights a plain one.
 *
 * Each may sleep, and returns a negative errno if it fails. After that, the
 * next call is @reset. The calls come one at a time, except for @set_backlight,
 * which can come during any of the others.
 */
struct gpiolcd_bus_ops {
	int (*reset)(struct gpiolcd_bus *bus);
	int (*write)(struct gpiolcd_bus *bus, const struct gpiolcd_transfer *transfer);
	int (*flush)(struct gpiolcd_bus *bus);
	int (*read)(struct gpiolcd_bus *bus, const struct gpiolcd_transfer *transfer);
	int (*set_backlight)(struct gpiolcd_bus *bus, unsigned int colors);
};

/**
 * struct gpiolcd_bus - the way to a panel; a bus's probe fills in up to @rows
 * @ops: its operations
 * @dev: the device that has the display's properties
 * @pins: its wiring
 * @width: data lines, 4 or 8
 * @chips: chips behind it, 1 or 2
 * @has_backlight: it switches the backlight
 * @has_backlight_gpio: it does so with a GPIO that was named for it, and not a pin that every
 *	such board has
 * @has_colors: it switches a red, a green and a blue light
 * @cannot_read: NULL if it can read; otherwise what it needs for that, for the log
 * @where: how the log names its place, such as " at 0x27"; may be empty
 * @family: the kind of chip, if the bus is part of it; otherwise 0, and a property tells
 * @cols: the panel's width if no property gives it, or 0
 * @rows: the same for the height
 * @delay_percent: above 100, a bus that times its own pulses stretches them by this
 * @error: the errno behind the last -EIO
 * @answered: a transfer has got through since this was last cleared
 */
struct gpiolcd_bus {
	const struct gpiolcd_bus_ops *ops;
	struct device *dev;
	struct gpiolcd_pins pins;
	unsigned int width;
	unsigned int chips;
	bool has_backlight;
	bool has_backlight_gpio;
	bool has_colors;
	const char *cannot_read;
	char where[12];
	enum gpiolcd_family family;
	u32 cols;
	u32 rows;

	unsigned int delay_percent;
	int error;
	bool answered;
};

/* These call the operations. All but the last turn each of their errors into -EIO. */
int gpiolcd_bus_reset(struct gpiolcd_bus *bus);
int gpiolcd_bus_write(struct gpiolcd_bus *bus, const struct gpiolcd_transfer *transfer);
int gpiolcd_bus_flush(struct gpiolcd_bus *bus);
int gpiolcd_bus_read(struct gpiolcd_bus *bus, const struct gpiolcd_transfer *transfer);
int gpiolcd_bus_set_backlight(struct gpiolcd_bus *bus, unsigned int colors);

#endif
