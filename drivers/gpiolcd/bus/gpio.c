// SPDX-License-Identifier: GPL-2.0
/* One transfer on E, RS, R/W and the data lines. */

#include <linux/bitmap.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>

#include "bus.h"

/*
 * These are several times the datasheet's figures. An edge from a 3.3 V pin into
 * a 5 V panel, through a level shifter or down a long ribbon, can take 1.5 us.
 */
#define T_SETUP_NS	1000	/* tAS and tDSW: RS, R/W and data before E rises */
#define T_HIGH_NS	2000	/* PWEH: E high; covers tDDR */
#define T_HOLD_NS	200	/* tAH and tH: RS, R/W and data after E falls */
#define T_LOW_NS	1700	/* E low: the rest of tcycE */
#define T_TICK_NS	60	/* the clock of a Raspberry Pi 3 may be this far behind */

#define RS	BIT(GPIOLCD_LINE_RS)
#define RW	BIT(GPIOLCD_LINE_RW)

static int check(struct gpiolcd_bus *bus, int ret)
{
	if (ret >= 0)
		return 0;

	bus->error = ret;
	return -EIO;
}

/* When @ns, stretched by delay_percent, are sure to have passed since @start. */
static ktime_t after(const struct gpiolcd_bus *bus, ktime_t start, unsigned int ns)
{
	return ktime_add_ns(start, ns * max(bus->delay_percent, 100U) / 100 + T_TICK_NS);
}

static void spin_until(ktime_t deadline)
{
	s64 left = ktime_to_ns(ktime_sub(deadline, ktime_get()));

	if (left > 0)
		ndelay((unsigned int)left);
}

/*
 * Writes to memory-mapped GPIOs may be posted. Behind the PCIe link of a
 * Raspberry Pi 5 they can queue up and land 25 ns apart, whatever delay
 * lay between them. A read returns only after they have landed.
 */
static ktime_t landing_time(struct gpio_desc *desc)
{
	if (!gpiod_cansleep(desc))
		gpiod_get_raw_value(desc);

	return ktime_get();
}

/* One call for all, which an expander can make one transfer of. It also reports errors. */
static int set_sleeping_lines(struct gpiolcd_bus *bus, unsigned long lines)
{
	struct gpio_desc *descs[GPIOLCD_LINES];
	unsigned long values = 0;
	unsigned int line, n = 0;

	for_each_set_bit(line, &lines, GPIOLCD_LINES) {
		__assign_bit(n, &values, bus->levels & BIT(line));
		descs[n++] = bus->lines[line];
	}

	return check(bus, gpiod_set_array_value_cansleep(n, descs, NULL, &values));
}

/*
 * Set the lines in @mask, touching only those that change. If any does,
 * @changed_at is set to the time when it has reached its pin.
 */
static int set_lines(struct gpiolcd_bus *bus, unsigned long mask, unsigned long levels,
		     ktime_t *changed_at)
{
	unsigned long changed = (bus->levels ^ levels) & mask;
	unsigned int line;

	if (!changed)
		return 0;

	bus->levels ^= changed;
	if (!bus->sleeps) {
		for_each_set_bit(line, &changed, GPIOLCD_LINES)
			gpiod_set_value(bus->lines[line], !!(levels & BIT(line)));
	} else if (set_sleeping_lines(bus, changed)) {
		return -EIO;
	}

	*changed_at = landing_time(bus->lines[__fls(changed)]);
	return 0;
}

/* Returns the levels of the data lines, or -EIO. */
static int get_data(struct gpiolcd_bus *bus)
{
	unsigned long data = 0;
	unsigned int line;

	if (bus->sleeps)
		return check(bus, gpiod_get_array_value_cansleep(bus->width, bus->lines, NULL,
								 &data)) ?: data;

	for (line = 0; line < bus->width; line++)
		data |= (gpiod_get_value(bus->lines[line]) > 0) << line;

	return data;
}

/* Set lines other than E, between two pulses. */
static int set_up(struct gpiolcd_bus *bus, unsigned long mask, unsigned long levels)
{
	if ((bus->levels ^ levels) & mask)
		spin_until(after(bus, bus->fell_at, T_HOLD_NS));

	return set_lines(bus, mask, levels, &bus->set_up_at);
}

static unsigned long rs_level(enum gpiolcd_register reg)
{
	return reg == GPIOLCD_DATA ? RS : 0;
}

/* Raise E, with @levels on the data lines in @mask, and keep it high for long enough. */
static int begin_pulse(struct gpiolcd_bus *bus, unsigned int chip, unsigned long mask,
		       unsigned long levels)
{
	unsigned long e = BIT(GPIOLCD_LINE_E + chip);
	ktime_t rose_at = 0;

	spin_until(max(after(bus, bus->fell_at, T_LOW_NS), after(bus, bus->set_up_at, T_SETUP_NS)));
	if (set_lines(bus, e | mask, e | levels, &rose_at))
		return -EIO;

	spin_until(after(bus, rose_at, T_HIGH_NS));
	return 0;
}

static int end_pulse(struct gpiolcd_bus *bus, unsigned int chip)
{
	return set_lines(bus, BIT(GPIOLCD_LINE_E + chip), 0, &bus->fell_at);
}

/* Let go of the data lines, and only then ask for a read of @reg. */
int gpiolcd_bus_listen(struct gpiolcd_bus *bus, enum gpiolcd_register reg)
{
	unsigned int line;

	if (!(bus->levels & RW)) {
		spin_until(after(bus, bus->fell_at, T_HOLD_NS));
		for (line = 0; line < bus->width; line++)
			if (check(bus, gpiod_direction_input(bus->lines[line])))
				return -EIO;
	}

	return set_up(bus, RS | RW, rs_level(reg) | RW);
}

/* The reverse. The data lines become outputs again, and start with @data. */
static int talk(struct gpiolcd_bus *bus, enum gpiolcd_register reg, unsigned long data)
{
	unsigned int line;

	if (set_up(bus, RS | RW, rs_level(reg)))
		return -EIO;

	/* The chip drives them until the fall of E has reached it. */
	spin_until(after(bus, bus->fell_at, T_LOW_NS));
	for (line = 0; line < bus->width; line++) {
		__assign_bit(line, &bus->levels, data & BIT(line));
		if (check(bus, gpiod_direction_output(bus->lines[line], !!(data & BIT(line)))))
			return -EIO;
	}

	bus->set_up_at = landing_time(bus->lines[line - 1]);
	return 0;
}

/*
 * Set the lines up for a strobe of @byte. Called before the wait for the chip,
 * this lets the set-up time pass for free.
 */
int gpiolcd_bus_prepare(struct gpiolcd_bus *bus, enum gpiolcd_register reg, u8 byte)
{
	unsigned long data = byte >> (8 - bus->width);

	if (bus->levels & RW)
		return talk(bus, reg, data);

	/* On an expander the data shares a transfer with the rise of E. It counts at the fall. */
	if (gpiod_cansleep(bus->lines[GPIOLCD_LINE_E]))
		return set_up(bus, RS, rs_level(reg));

	return set_up(bus, RS | (BIT(bus->width) - 1), rs_level(reg) | data);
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
	return gpiolcd_bus_prepare(bus, reg, byte) ?:
	       begin_pulse(bus, chip, BIT(bus->width) - 1, byte >> (8 - bus->width)) ?:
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
	int data;

	if (gpiolcd_bus_listen(bus, reg))
		return -EIO;

	for (bits = 0; bits < 8; bits += bus->width) {
		if (begin_pulse(bus, chip, 0, 0))
			return -EIO;
		data = get_data(bus);
		if (data < 0 || end_pulse(bus, chip))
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
		if (line < GPIOLCD_LINE_E)
			spin_until(after(bus, bus->fell_at, T_LOW_NS));
		if (check(bus, gpiod_direction_output(bus->lines[line], 0)))
			return -EIO;

		bus->set_up_at = landing_time(bus->lines[line]);
		if (line >= GPIOLCD_LINE_E)
			bus->fell_at = bus->set_up_at;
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

	for (i = 0; i < GPIOLCD_LINES; i++)
		bus->sleeps |= bus->lines[i] && gpiod_cansleep(bus->lines[i]);

	bus->width = bus->lines[GPIOLCD_LINE_DATA + 4] ? 8 : 4;
	bus->chips = bus->lines[GPIOLCD_LINE_E + 1] ? 2 : 1;
	return 0;
}
