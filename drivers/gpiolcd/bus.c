// SPDX-License-Identifier: GPL-2.0
/* One transfer on E, RS, R/W and the data lines, by the rules for a 3 V supply. */

#include <linux/bitmap.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>

#include "bus.h"

/* The slower of HD44780U and ST7066U, and a tick of the delay timer on top. */
#define T_AS_NS		120	/* tAS: RS and R/W before E rises */
#define T_PWEH_NS	520	/* PWEH: E high; covers tDSW and tDDR */
#define T_AH_NS		80	/* tAH: RS and R/W after E falls; covers tH and tDHR */
#define T_CYCE_NS	1320	/* tcycE: from one rise of E to the next */

#define RS	BIT(GPIOLCD_LINE_RS)
#define RW	BIT(GPIOLCD_LINE_RW)

static int check(struct gpiolcd_bus *bus, int ret)
{
	if (ret >= 0)
		return 0;

	bus->error = ret;
	return -EIO;
}

/*
 * Set the lines in @mask, touching only those that change: on an expander each
 * call, and on old kernels each line, is a transfer.
 *
 * Return: 1 once the pins have changed, 0 if none had to, or -EIO.
 */
static int set_lines(struct gpiolcd_bus *bus, unsigned long mask, unsigned long levels)
{
	unsigned long changed = (bus->levels ^ levels) & mask;
	struct gpio_desc *descs[GPIOLCD_LINES];
	unsigned long values = 0;
	unsigned int line, n = 0;

	if (!changed)
		return 0;

	for_each_set_bit(line, &changed, GPIOLCD_LINES) {
		__assign_bit(n, &values, levels & BIT(line));
		descs[n++] = bus->lines[line];
	}
	bus->levels ^= changed;

	if (check(bus, gpiod_set_array_value_cansleep(n, descs, NULL, &values)))
		return -EIO;

	/*
	 * Writes to memory-mapped GPIOs may be posted. Behind the PCIe link of a
	 * Raspberry Pi 5 they can queue up and land 25 ns apart, whatever delay
	 * lay between them. A read returns only after they have landed.
	 */
	if (!gpiod_cansleep(descs[n - 1]))
		gpiod_get_value(descs[n - 1]);

	return 1;
}

/* Set lines, then leave them for @ns if any changed. */
static int hold_lines(struct gpiolcd_bus *bus, unsigned long mask, unsigned long levels,
		      unsigned int ns)
{
	int ret = set_lines(bus, mask, levels);

	if (ret <= 0)
		return ret;

	ndelay(ns);
	return 0;
}

static unsigned long rs_level(enum gpiolcd_register reg)
{
	return reg == GPIOLCD_DATA ? RS : 0;
}

/* Raise E, with @levels on the data lines in @mask. The clock only ever shortens a wait. */
static int begin_pulse(struct gpiolcd_bus *bus, unsigned int chip, unsigned long mask,
		       unsigned long levels)
{
	unsigned long e = BIT(GPIOLCD_LINE_E + chip);
	s64 passed = ktime_to_ns(ktime_sub(ktime_get(), bus->rose_at));

	if (passed < T_CYCE_NS)
		ndelay(T_CYCE_NS - (unsigned int)passed);

	if (set_lines(bus, e | mask, e | levels) < 0)
		return -EIO;

	bus->rose_at = ktime_get();
	ndelay(T_PWEH_NS);
	return 0;
}

static int end_pulse(struct gpiolcd_bus *bus, unsigned int chip)
{
	return hold_lines(bus, BIT(GPIOLCD_LINE_E + chip), 0, T_AH_NS);
}

/* Let go of the data lines, and only then ask for a read of @reg. */
int gpiolcd_bus_listen(struct gpiolcd_bus *bus, enum gpiolcd_register reg)
{
	unsigned int line;

	for (line = 0; !(bus->levels & RW) && line < bus->width; line++)
		if (check(bus, gpiod_direction_input(bus->lines[line])))
			return -EIO;

	return hold_lines(bus, RS | RW, rs_level(reg) | RW, T_AS_NS);
}

/* The reverse. Lines that become outputs start with @data. */
static int talk(struct gpiolcd_bus *bus, enum gpiolcd_register reg, unsigned long data)
{
	bool listening = bus->levels & RW;
	unsigned int line;
	int ret;

	ret = hold_lines(bus, RS | RW, rs_level(reg), T_AS_NS);

	for (line = 0; !ret && listening && line < bus->width; line++) {
		__assign_bit(line, &bus->levels, data & BIT(line));
		ret = check(bus, gpiod_direction_output(bus->lines[line], !!(data & BIT(line))));
	}

	return ret;
}

/**
 * gpiolcd_bus_strobe() - write with one pulse of E
 * @bus: the bus
 * @chip: whose E
 * @reg: the level of RS
 * @byte: DB7 to DB0, of which a 4-bit bus has the upper half
 *
 * Return: 0 or -EIO.
 */
int gpiolcd_bus_strobe(struct gpiolcd_bus *bus, unsigned int chip,
		       enum gpiolcd_register reg, u8 byte)
{
	unsigned long data = byte >> (8 - bus->width);

	/* Data counts only when E falls, so it can share a transfer with the rise. */
	return talk(bus, reg, data) ?:
	       begin_pulse(bus, chip, BIT(bus->width) - 1, data) ?:
	       end_pulse(bus, chip);
}

int gpiolcd_bus_write(struct gpiolcd_bus *bus, unsigned int chip,
		      enum gpiolcd_register reg, u8 byte)
{
	int ret = gpiolcd_bus_strobe(bus, chip, reg, byte);

	if (ret || bus->width == 8)
		return ret;

	return gpiolcd_bus_strobe(bus, chip, reg, byte << 4);
}

/* Returns the byte, or -EIO. Only for a wiring that can be read. */
int gpiolcd_bus_read(struct gpiolcd_bus *bus, unsigned int chip, enum gpiolcd_register reg)
{
	unsigned int bits, byte = 0;
	unsigned long data;
	int ret;

	if (gpiolcd_bus_listen(bus, reg))
		return -EIO;

	for (bits = 0; bits < 8; bits += bus->width) {
		data = 0;
		if (begin_pulse(bus, chip, 0, 0))
			return -EIO;
		ret = gpiod_get_array_value_cansleep(bus->width, bus->lines, NULL, &data);
		if (check(bus, ret) || end_pulse(bus, chip))
			return -EIO;
		byte = byte << bus->width | data;
	}

	return byte;
}

/* Drive every line low, whatever it is believed to be: E first, data last. */
int gpiolcd_bus_reset(struct gpiolcd_bus *bus)
{
	int line;

	for (line = GPIOLCD_LINES - 1; line >= 0; line--) {
		if (!bus->lines[line])
			continue;
		if (check(bus, gpiod_direction_output(bus->lines[line], 0)))
			return -EIO;
		ndelay(T_AH_NS);
	}

	bus->levels = 0;
	return 0;
}

static int request_lines(struct device *dev, const char *name, struct gpio_desc **descs,
			 unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		descs[i] = devm_gpiod_get_index(dev, name, i, GPIOD_OUT_LOW);
		if (IS_ERR(descs[i]))
			return dev_err_probe(dev, PTR_ERR(descs[i]),
					     "cannot get line %u of %s-gpios\n", i, name);
	}

	return 0;
}

/* Returns the lines of a property, which must number @one or @other. */
static int count_lines(struct device *dev, const char *name, int one, int other)
{
	int count = gpiod_count(dev, name);

	if (count == -ENOENT)
		count = 0;
	if (count < 0)
		return dev_err_probe(dev, count, "%s-gpios must be a list of GPIOs\n", name);
	if (count == one || count == other)
		return count;
	if (one == other)
		return dev_err_probe(dev, -EINVAL, "%s-gpios must have %d line, not %d\n",
				     name, one, count);

	return dev_err_probe(dev, -EINVAL, "%s-gpios must have %d or %d lines, not %d\n",
			     name, one, other, count);
}

/**
 * gpiolcd_bus_request() - claim the lines, for as long as @dev is bound
 * @bus: zeroed
 * @dev: the device being probed
 *
 * Return: 0, or an error that has been logged.
 */
int gpiolcd_bus_request(struct gpiolcd_bus *bus, struct device *dev)
{
	/* An expander wakes with every pin high, so E has to fall before the rest moves. */
	static const struct {
		const char *name;
		enum gpiolcd_line first;
		int one, other;
	} groups[] = {
		{ "enable", GPIOLCD_LINE_E, 1, 2 },
		{ "rw", GPIOLCD_LINE_RW, 0, 1 },
		{ "rs", GPIOLCD_LINE_RS, 1, 1 },
		{ "data", GPIOLCD_LINE_DATA, 4, 8 },
	};
	unsigned int i;
	int ret;

	for (i = 0; i < ARRAY_SIZE(groups); i++) {
		ret = count_lines(dev, groups[i].name, groups[i].one, groups[i].other);
		if (ret < 0)
			return ret;

		ret = request_lines(dev, groups[i].name, bus->lines + groups[i].first, ret);
		if (ret)
			return ret;
	}

	bus->width = bus->lines[GPIOLCD_LINE_DATA + 4] ? 8 : 4;
	bus->chips = bus->lines[GPIOLCD_LINE_E + 1] ? 2 : 1;
	return 0;
}
