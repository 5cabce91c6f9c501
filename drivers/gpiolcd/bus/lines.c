// SPDX-License-Identifier: GPL-2.0
/* Transfers on GPIO lines: E, RS, R/W and four or eight data lines. */

#include <linux/bitmap.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/kernel.h>
#include <linux/minmax.h>

#include "lib/retry.h"
#include "lines.h"

/*
 * These are several times the datasheet's figures. An edge from a 3.3 V pin into
 * a 5 V panel, through a level shifter or down a long ribbon, can take 1.5 us.
 */
#define T_SETUP_NS	1000	/* tAS and tDSW: RS, R/W and data before E rises */
#define T_HIGH_NS	2000	/* PWEH: E high; covers tDDR */
#define T_HOLD_NS	200	/* tAH and tH: RS, R/W and data after E falls */
#define T_LOW_NS	1700	/* E low: the rest of tcycE */

/*
 * A delay can end a tick of the clock too soon, which is 52 ns on a Raspberry Pi 3. Many 32-bit
 * machines, such as the Pi Zero, tick in whole microseconds. There it also counts that the time
 * since the last edge can be read a tick too long.
 */
#define T_TICKS_NS	(BITS_PER_LONG == 32 ? 2000 : 60)

#define RS	BIT(GPIOLCD_LINE_RS)
#define RW	BIT(GPIOLCD_LINE_RW)

static struct gpiolcd_lines *lines_of(struct gpiolcd_bus *bus)
{
	return container_of(bus, struct gpiolcd_lines, bus);
}

static unsigned int lines_stretch(const struct gpiolcd_lines *lines, unsigned int ns)
{
	return ns * max(lines->bus.delay_percent, 100U) / 100 + T_TICKS_NS;
}

static ktime_t lines_after(const struct gpiolcd_lines *lines, ktime_t start, unsigned int ns)
{
	return ktime_add_ns(start, lines_stretch(lines, ns));
}

static void lines_spin_until(ktime_t deadline)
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
static void lines_let_land(struct gpio_desc *desc)
{
	if (!gpiod_cansleep(desc))
		gpiod_get_raw_value(desc);
}

/*
 * Before Linux 6.15, gpiolib hides the error of a write. If an expander's bus is held, each of
 * the hundreds of writes in an update would then wait for its time-out. So after a slow write
 * the line is read, and if that is slow too, the bus is held.
 */
static int lines_check_slow_write(struct gpio_desc *desc)
{
	unsigned long start = jiffies;

	gpiod_get_value_cansleep(desc);
	return gpiolcd_retry_was_slow(start) ? -ETIMEDOUT : 0;
}

/* Sets all the lines in one call, so that an expander can do it in one transfer. */
static int lines_toggle_sleeping(struct gpiolcd_lines *lines, unsigned long changed)
{
	struct gpio_desc *descs[GPIOLCD_LINES];
	unsigned long values = 0, start = jiffies;
	unsigned int line, n = 0;
	int ret;

	for_each_set_bit(line, &changed, GPIOLCD_LINES) {
		__assign_bit(n, &values, lines->levels & BIT(line));
		descs[n++] = lines->descs[line];
	}

	ret = gpiod_set_array_value_cansleep(n, descs, NULL, &values);
	if (!ret && gpiolcd_retry_was_slow(start))
		return lines_check_slow_write(descs[0]);

	return gpiolcd_retry_blame(start, ret);
}

/* Change the level of each line in @changed, and return once that has reached the pins. */
static int lines_toggle(struct gpiolcd_lines *lines, unsigned long changed)
{
	unsigned int line;
	int ret = 0;

	lines->levels ^= changed;
	if (lines->sleeps)
		ret = lines_toggle_sleeping(lines, changed);
	else
		for_each_set_bit(line, &changed, GPIOLCD_LINES)
			gpiod_set_value(lines->descs[line], !!(lines->levels & BIT(line)));

	lines_let_land(lines->descs[__fls(changed)]);
	return ret;
}

/* Set the lines in @mask, none of which is E, between two pulses. */
static int lines_set_up(struct gpiolcd_lines *lines, unsigned long mask, unsigned long levels)
{
	unsigned long changed = (lines->levels ^ levels) & mask;
	int ret;

	if (!changed)
		return 0;

	lines_spin_until(lines_after(lines, lines->fell_at, T_HOLD_NS));
	ret = lines_toggle(lines, changed);
	lines->set_up_at = ktime_get();
	return ret;
}

/* Raise E, toggle the lines in @along with it, and keep E high for long enough. */
static int lines_begin_pulse(struct gpiolcd_lines *lines, unsigned int chip, unsigned long along)
{
	int ret;

	lines_spin_until(max(lines_after(lines, lines->fell_at, T_LOW_NS),
			     lines_after(lines, lines->set_up_at, T_SETUP_NS)));
	ret = lines_toggle(lines, BIT(GPIOLCD_LINE_E + chip) | along);
	ndelay(lines_stretch(lines, T_HIGH_NS));
	return ret;
}

static int lines_end_pulse(struct gpiolcd_lines *lines, unsigned int chip)
{
	int ret = lines_toggle(lines, BIT(GPIOLCD_LINE_E + chip));

	lines->fell_at = ktime_get();
	lines->pace[chip].last_at = lines->fell_at;
	return ret;
}

/* Let go of the data lines, and only then raise R/W. */
static int lines_listen(struct gpiolcd_lines *lines, unsigned long rs)
{
	unsigned int line;
	int ret = 0;

	if (!(lines->levels & RW)) {
		lines_spin_until(lines_after(lines, lines->fell_at, T_HOLD_NS));
		for (line = 0; !ret && line < lines->bus.width; line++)
			ret = gpiod_direction_input(lines->descs[line]);
	}

	return ret ?: lines_set_up(lines, RS | RW, rs | RW);
}

/* The reverse of lines_listen(). The data lines become outputs again, and start with @data. */
static int lines_talk(struct gpiolcd_lines *lines, unsigned long rs, unsigned long data)
{
	int ret = lines_set_up(lines, RS | RW, rs);
	unsigned int line;

	/* The chip drives them until the fall of E has reached it. */
	lines_spin_until(lines_after(lines, lines->fell_at, T_LOW_NS));
	for (line = 0; !ret && line < lines->bus.width; line++) {
		__assign_bit(line, &lines->levels, data & BIT(line));
		ret = gpiod_direction_output(lines->descs[line], !!(data & BIT(line)));
	}

	lines_let_land(lines->descs[lines->bus.width - 1]);
	lines->set_up_at = ktime_get();
	return ret;
}

/*
 * Write @data with one pulse of E. The lines are set up first, while the chip is still busy,
 * so that their set-up time costs nothing.
 */
static int lines_strobe(struct gpiolcd_lines *lines, const struct gpiolcd_transfer *transfer,
			unsigned long data, u64 delay_ns)
{
	unsigned long rs = transfer->reg == GPIOLCD_DATA ? RS : 0;
	unsigned long mask = BIT(lines->bus.width) - 1;
	int ret;

	/*
	 * On an expander, the data goes in the same transfer as the rise of E. The chip takes it
	 * only when E falls.
	 */
	if (lines->levels & RW)
		ret = lines_talk(lines, rs, data);
	else if (gpiod_cansleep(lines->descs[GPIOLCD_LINE_E]))
		ret = lines_set_up(lines, RS, rs);
	else
		ret = lines_set_up(lines, RS | mask, rs | data);
	if (ret)
		return ret;

	if (delay_ns)
		gpiolcd_pace_wait(&lines->pace[transfer->chip], delay_ns);

	return lines_begin_pulse(lines, transfer->chip, (lines->levels ^ data) & mask) ?:
	       lines_end_pulse(lines, transfer->chip);
}

static int lines_write(struct gpiolcd_bus *bus, const struct gpiolcd_transfer *transfer)
{
	struct gpiolcd_lines *lines = lines_of(bus);
	int ret;

	ret = lines_strobe(lines, transfer, transfer->value >> (8 - bus->width),
			   transfer->delay_ns);
	if (ret || bus->width == 8 || transfer->one_strobe)
		return ret;

	return lines_strobe(lines, transfer, transfer->value & 0x0f, 0);
}

/* Returns the levels of the data lines, or an error. */
static int lines_sample(struct gpiolcd_lines *lines)
{
	unsigned int line, width = lines->bus.width;
	unsigned long data = 0;

	if (lines->sleeps)
		return gpiod_get_array_value_cansleep(width, lines->descs, NULL, &data) ?: data;

	for (line = 0; line < width; line++)
		data |= (gpiod_get_value(lines->descs[line]) > 0) << line;

	return data;
}

static int lines_read(struct gpiolcd_bus *bus, const struct gpiolcd_transfer *transfer)
{
	struct gpiolcd_lines *lines = lines_of(bus);
	unsigned int bits, byte = 0;
	int ret, data;

	/* Make the data lines inputs now, while the chip is still busy. */
	ret = lines_listen(lines, transfer->reg == GPIOLCD_DATA ? RS : 0);
	if (ret)
		return ret;

	gpiolcd_pace_wait(&lines->pace[transfer->chip], transfer->delay_ns);

	for (bits = 0; bits < 8; bits += bus->width) {
		data = lines_begin_pulse(lines, transfer->chip, 0) ?: lines_sample(lines);
		ret = data < 0 ? data : lines_end_pulse(lines, transfer->chip);
		if (ret)
			return ret;
		byte = byte << bus->width | data;
	}

	return byte;
}

/*
 * An expander that has lost power has made all its pins inputs. Its driver may keep
 * a copy of its registers, and send only what differs from that. Changing the level
 * and the direction of one line has it send both registers again.
 */
static int lines_revive_expander(struct gpiolcd_lines *lines)
{
	struct gpio_desc *rs = lines->descs[GPIOLCD_LINE_RS];
	int ret;

	ret = gpiod_direction_output(rs, 1) ?: gpiod_direction_input(rs) ?:
	      gpiod_direction_output(rs, 0);
	lines->set_up_at = ktime_get();
	return ret;
}

/* Drive every line low, whatever it is believed to be: E first, data last. */
static int lines_reset(struct gpiolcd_bus *bus)
{
	struct gpiolcd_lines *lines = lines_of(bus);
	unsigned long start = jiffies;
	int line, ret;

	for (line = GPIOLCD_LINES - 1; line >= 0; line--) {
		if (!lines->descs[line])
			continue;

		lines_spin_until(lines_after(lines, lines->fell_at, T_LOW_NS));
		ret = gpiod_direction_output(lines->descs[line], 0);
		if (ret)
			return gpiolcd_retry_blame(start, ret);

		bus->answered = true;
		lines_let_land(lines->descs[line]);
		lines->set_up_at = ktime_get();
		if (line >= GPIOLCD_LINE_E) {
			lines->fell_at = lines->set_up_at;
			lines->pace[line - GPIOLCD_LINE_E].last_at = lines->fell_at;
		}
	}

	lines->levels = 0;
	return gpiod_cansleep(lines->descs[GPIOLCD_LINE_RS]) ? lines_revive_expander(lines) : 0;
}

/*
 * Unlike setting a value, setting a direction can return an error on every kernel.
 * After one, an expander's driver may believe that the line has the level that it
 * failed to send, and never send it. So it is first told the level that got through.
 */
static int lines_set_backlight(struct gpiolcd_bus *bus, unsigned int colors)
{
	struct gpiolcd_lines *lines = lines_of(bus);
	bool on = colors;
	int ret = 0;

	if (lines->backlight_failed)
		ret = gpiod_direction_output(lines->backlight, lines->backlight_on);
	if (!ret)
		ret = gpiod_direction_output(lines->backlight, on);

	lines->backlight_failed = ret;
	if (!ret)
		lines->backlight_on = on;
	return ret;
}

const struct gpiolcd_bus_ops gpiolcd_lines_ops = {
	.reset = lines_reset,
	.write = lines_write,
	.read = lines_read,
	.set_backlight = lines_set_backlight,
};
