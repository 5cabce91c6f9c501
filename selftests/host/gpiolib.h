/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the driver's lines.c uses of the kernel, on a CPU that takes no time: only
 * ndelay() moves the clock. The GPIOs are the connector of a simulated panel.
 */
#ifndef HOST_GPIOLIB_H
#define HOST_GPIOLIB_H

#include <stddef.h>

#include "sim/board.h"

#define BITS_PER_LONG	(rig.is_pi_zero ? 32 : 64)
#define TICK_NS		(rig.is_pi_zero ? 1000 : 53)	/* a delay may end one early */

#define s64		__s64
#define ktime_t		__s64
#define ktime_get()	(rig.is_pi_zero ? rig.now - rig.now % TICK_NS : rig.now)
#define jiffies		0UL
#define ktime_sub(a, b)	((a) - (b))
#define ktime_add_ns(t, ns) ((t) + (ns))
#define ktime_to_ns(t)	(t)

#define container_of(pointer, type, member) ((type *)((char *)(pointer) - offsetof(type, member)))

struct gpio_desc {
	u32 wire;
};

static struct {
	struct sim_board board;
	struct gpio_desc descs[SIM_WIRES];
	u32 driven;
	u32 levels;
	s64 now;
	s64 set_up_at;
	s64 rose_at;
	s64 fell_at;
	s64 shortest_pause;
	bool is_pi_zero;
	s64 shortest_setup;
	s64 shortest_pulse;
} rig;

static inline void ndelay(unsigned int ns)
{
	rig.now += max(0, (long)ns - TICK_NS);
}

static inline void __assign_bit(unsigned int bit, unsigned long *bits, bool value)
{
	*bits = value ? *bits | BIT(bit) : *bits & ~BIT(bit);
}

static inline bool skip_clear_bits(unsigned int *bit, unsigned long bits, unsigned int size)
{
	while (*bit < size && !(bits & BIT(*bit)))
		++*bit;

	return *bit < size;
}

#define for_each_set_bit(bit, bits, size) \
	for (unsigned int *at = memset(&(bit), 0, sizeof(*at)); \
	     skip_clear_bits(at, *(bits), (size)); ++*at)

static inline void measure_edge(u32 wire, bool rising)
{
	if (wire != BIT(SIM_E1)) {
		rig.set_up_at = rig.now;
	} else if (rising) {
		rig.rose_at = rig.now;
		rig.shortest_pause = min(rig.shortest_pause, rig.now - rig.fell_at);
		rig.shortest_setup = min(rig.shortest_setup, rig.now - rig.set_up_at);
	} else {
		rig.fell_at = rig.now;
		rig.shortest_pulse = min(rig.shortest_pulse, rig.now - rig.rose_at);
	}
}

static inline void gpiod_set(struct gpio_desc *desc, bool value)
{
	if (value != !!(rig.levels & desc->wire))
		measure_edge(desc->wire, value);
	rig.levels = value ? rig.levels | desc->wire : rig.levels & ~desc->wire;
	sim_board_drive(&rig.board, rig.driven, rig.levels, rig.now);
}

#define gpiod_set_value	gpiod_set
#define gpiod_get_raw_value gpiod_get_value
#define gpiod_get_value_cansleep gpiod_get_value
#define __fls(bits)	(fls(bits) - 1)

static inline int gpiod_get_value(struct gpio_desc *desc)
{
	return !!sim_board_sense(&rig.board, desc->wire, rig.now);
}

static inline int gpiod_direction_input(struct gpio_desc *desc)
{
	rig.driven &= ~desc->wire;
	gpiod_set(desc, 0);
	return 0;
}

static inline int gpiod_direction_output(struct gpio_desc *desc, int value)
{
	rig.driven |= desc->wire;
	gpiod_set(desc, value);
	return 0;
}

static inline int gpiod_set_array_value_cansleep(unsigned int count, struct gpio_desc **descs,
						 void *info, unsigned long *values)
{
	unsigned int i;

	for (i = 0; i < count; i++)
		gpiod_set(descs[i], *values & BIT(i));

	return 0;
}

static inline int gpiod_get_array_value_cansleep(unsigned int count, struct gpio_desc **descs,
						 void *info, unsigned long *values)
{
	unsigned int i;

	for (i = 0; i < count; i++)
		__assign_bit(i, values, gpiod_get_value(descs[i]));

	return 0;
}

static inline bool gpiod_cansleep(struct gpio_desc *desc)
{
	return false;
}

#endif
