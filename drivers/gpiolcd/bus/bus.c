// SPDX-License-Identifier: GPL-2.0
/*
 * The calls through a bus's table. Whatever goes wrong on a bus is -EIO to the
 * caller, so that a time-out on I2C cannot pass for one of the busy flag.
 */

#include <linux/errno.h>

#include "bus.h"

static int bus_result(struct gpiolcd_bus *bus, int ret)
{
	if (ret >= 0)
		return ret;

	bus->error = ret;
	return -EIO;
}

int gpiolcd_bus_reset(struct gpiolcd_bus *bus)
{
	return bus_result(bus, bus->ops->reset(bus));
}

int gpiolcd_bus_write(struct gpiolcd_bus *bus, const struct gpiolcd_transfer *transfer)
{
	return bus_result(bus, bus->ops->write(bus, transfer));
}

int gpiolcd_bus_flush(struct gpiolcd_bus *bus)
{
	return bus->ops->flush ? bus_result(bus, bus->ops->flush(bus)) : 0;
}

int gpiolcd_bus_read(struct gpiolcd_bus *bus, const struct gpiolcd_transfer *transfer)
{
	return bus_result(bus, bus->ops->read(bus, transfer));
}

/*
 * This can run during a transfer. So it returns its own errno, and leaves &gpiolcd_bus.error
 * to the transfers.
 */
int gpiolcd_bus_set_backlight(struct gpiolcd_bus *bus, unsigned int colors)
{
	return bus->ops->set_backlight(bus, colors);
}
