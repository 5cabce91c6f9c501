// SPDX-License-Identifier: GPL-2.0
/* A GPIO chip whose lines are the connector of a panel. */

#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/ktime.h>
#include <linux/module.h>

#include "compat.h"
#include "sim.h"

#define WIRES		GENMASK(SIM_WIRES - 1, 0)

/* A link like the PCIe of a Raspberry Pi 5, for a chip that posts its writes. */
#define LINK_IDLE_NS	10000
#define LINK_WAKE_NS	8000
#define LINK_BURST_NS	25

/**
 * struct sim_gpio - the chip
 * @gc: as gpiolib knows it
 * @panel: what is behind it; its lock guards the rest
 * @outputs: the lines that are outputs
 * @levels: their values
 * @landed_at: when the last write reached, or will reach, the pins
 */
struct sim_gpio {
	struct gpio_chip gc;
	struct sim_panel *panel;
	u32 outputs;
	u32 levels;
	u64 landed_at;
};

static u64 landing_time(const struct sim_gpio *gpio)
{
	u64 now = ktime_get_ns();

	if (!gpio->panel->spec.posted)
		return now;
	if (now > gpio->landed_at + LINK_IDLE_NS)
		return now + LINK_WAKE_NS;

	return max(now, gpio->landed_at + LINK_BURST_NS);
}

/* Turns a mask of lines into one of wires. Unless they were rewired, they are the same. */
static u32 wires_of(const struct sim_spec *spec, u32 lines)
{
	u32 wires = spec->rewired ? 0 : lines;
	unsigned int line;

	for (line = 0; spec->rewired && line < SIM_MAX_PINS; line++)
		if (lines & BIT(line))
			wires |= BIT(spec->wires[line]);

	return wires & WIRES;
}

static void change(struct gpio_chip *gc, u32 to_output, u32 to_input, u32 mask, u32 levels)
{
	struct sim_gpio *gpio = gpiochip_get_data(gc);
	unsigned long flags;

	might_sleep_if(gc->can_sleep);

	spin_lock_irqsave(&gpio->panel->lock, flags);
	gpio->outputs = (gpio->outputs | to_output) & ~to_input;
	gpio->levels = (gpio->levels & ~mask) | (levels & mask);
	gpio->landed_at = landing_time(gpio);
	sim_panel_drive(gpio->panel, wires_of(&gpio->panel->spec, gpio->outputs),
			wires_of(&gpio->panel->spec, gpio->levels), gpio->landed_at);
	spin_unlock_irqrestore(&gpio->panel->lock, flags);
}

/* A line that has no wire is pulled up, unless a button on it is pressed. */
static u32 sense_rewired(struct sim_panel *panel, u32 mask, u64 now)
{
	unsigned int line;
	u32 levels = 0;

	for (line = 0; line < SIM_MAX_PINS; line++) {
		u32 wire = wires_of(&panel->spec, mask & BIT(line));

		if (wire ? sim_board_sense(&panel->board, wire, now) : ~panel->pressed & BIT(line))
			levels |= BIT(line);
	}

	return levels & mask;
}

static u32 sense(struct gpio_chip *gc, u32 mask)
{
	struct sim_gpio *gpio = gpiochip_get_data(gc);
	unsigned long flags;
	u32 levels;
	u64 now;

	might_sleep_if(gc->can_sleep);

	/* An output reads as it was set, and the panel has no part in that. */
	if (!gpio->panel->spec.posted && !(mask & ~READ_ONCE(gpio->outputs)))
		return READ_ONCE(gpio->levels) & mask;

	spin_lock_irqsave(&gpio->panel->lock, flags);
	/* A read cannot overtake the writes before it. */
	while ((now = ktime_get_ns()) < gpio->landed_at)
		cpu_relax();
	levels = gpio->panel->spec.rewired ? sense_rewired(gpio->panel, mask, now) :
					     sim_board_sense(&gpio->panel->board, mask, now);
	spin_unlock_irqrestore(&gpio->panel->lock, flags);

	return levels;
}

static int sim_get_direction(struct gpio_chip *gc, unsigned int line)
{
	const struct sim_gpio *gpio = gpiochip_get_data(gc);

	return gpio->outputs & BIT(line) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static int sim_direction_input(struct gpio_chip *gc, unsigned int line)
{
	change(gc, 0, BIT(line), 0, 0);
	return 0;
}

static int sim_direction_output(struct gpio_chip *gc, unsigned int line, int value)
{
	change(gc, BIT(line), 0, BIT(line), value ? BIT(line) : 0);
	return 0;
}

static int sim_get(struct gpio_chip *gc, unsigned int line)
{
	return !!sense(gc, BIT(line));
}

static int sim_get_multiple(struct gpio_chip *gc, unsigned long *mask, unsigned long *bits)
{
	*bits = (*bits & ~*mask) | sense(gc, *mask);
	return 0;
}

static GPIO_SET_RESULT sim_set(struct gpio_chip *gc, unsigned int line, int value)
{
	change(gc, 0, 0, BIT(line), value ? BIT(line) : 0);
	return GPIO_SET_OK;
}

static GPIO_SET_RESULT sim_set_multiple(struct gpio_chip *gc, unsigned long *mask,
					unsigned long *bits)
{
	change(gc, 0, 0, *mask, *bits);
	return GPIO_SET_OK;
}

int sim_gpio_register(struct sim_panel *panel)
{
	struct sim_gpio *gpio = devm_kzalloc(panel->dev, sizeof(*gpio), GFP_KERNEL);
	struct gpio_chip *gc;

	if (!gpio)
		return -ENOMEM;

	gpio->panel = panel;
	gc = &gpio->gc;
	gc->label = panel->spec.header ? SIM_HEADER : panel->label;
	gc->parent = panel->dev;
	gc->owner = THIS_MODULE;
	gc->base = -1;
	gc->ngpio = panel->spec.header || panel->spec.rewired ? SIM_MAX_PINS : SIM_WIRES;
	gc->can_sleep = panel->spec.sleeping;
	gc->get_direction = sim_get_direction;
	gc->direction_input = sim_direction_input;
	gc->direction_output = sim_direction_output;
	gc->get = sim_get;
	gc->set = sim_set;

	/* Without these, as on a Raspberry Pi, gpiolib takes the lines in the order of numbers. */
	if (panel->spec.together) {
		gc->get_multiple = sim_get_multiple;
		gc->set_multiple = sim_set_multiple;
	}

	return devm_gpiochip_add_data(panel->dev, gc, gpio);
}
