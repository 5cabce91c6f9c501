// SPDX-License-Identifier: GPL-2.0
/* The driver for gpiolcd,hd44780: claims the GPIO lines of a panel. */

#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "boards.h"
#include "bus/lines.h"
#include "core.h"

/*
 * The lists of GPIOs, and the two lengths that each may have. They are claimed in
 * this order: an expander wakes with every pin high, so E has to fall first.
 */
static const struct gpio_group {
	const char *name;
	enum gpiolcd_line first;
	int one, other;
} gpio_groups[] = {
	{ "enable", GPIOLCD_LINE_E, 1, 2 },
	{ "rw", GPIOLCD_LINE_RW, 0, 1 },
	{ "rs", GPIOLCD_LINE_RS, 1, 1 },
	{ "data", GPIOLCD_LINE_DATA, 4, 8 },
};

/* Returns how many lines a property has, which must be @one or @other. */
static int gpio_count_lines(struct device *dev, const char *name, int one, int other)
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

/* One devres record for all the lines takes a kilobyte less than one for each. */
static void gpio_release_lines(void *data)
{
	struct gpiolcd_lines *lines = data;
	unsigned int line;

	for (line = 0; line < GPIOLCD_LINES; line++)
		if (lines->descs[line])
			gpiod_put(lines->descs[line]);
}

static int gpio_claim_group(struct gpiolcd_lines *lines, const struct gpio_group *group)
{
	struct device *dev = lines->bus.dev;
	const char *name = group->name;
	int count = gpio_count_lines(dev, name, group->one, group->other), i;

	for (i = 0; i < count; i++) {
		struct gpio_desc *desc = gpiod_get_index(dev, name, i, GPIOD_OUT_LOW);

		if (IS_ERR(desc))
			return dev_err_probe(dev, PTR_ERR(desc),
					     "cannot get line %d of %s-gpios\n", i, name);
		lines->descs[group->first + i] = desc;
		lines->sleeps |= !!gpiod_cansleep(desc);
	}

	return min(count, 0);
}

static int gpio_claim_backlight(struct gpiolcd_lines *lines)
{
	struct device *dev = lines->bus.dev;

	lines->backlight = devm_gpiod_get_optional(dev, "backlight", GPIOD_ASIS);
	if (IS_ERR(lines->backlight))
		return dev_err_probe(dev, PTR_ERR(lines->backlight),
				     "cannot get backlight-gpios\n");

	return 0;
}

static int gpio_probe(struct platform_device *pdev)
{
	struct gpiolcd_lines *lines;
	struct gpiolcd_bus *bus;
	unsigned int i;
	int ret;

	lines = devm_kzalloc(&pdev->dev, sizeof(*lines), GFP_KERNEL);
	if (!lines)
		return -ENOMEM;

	bus = &lines->bus;
	bus->ops = &gpiolcd_lines_ops;
	bus->dev = &pdev->dev;

	ret = devm_add_action(bus->dev, gpio_release_lines, lines);
	if (ret)
		return ret;

	for (i = 0; i < ARRAY_SIZE(gpio_groups); i++) {
		ret = gpio_claim_group(lines, &gpio_groups[i]);
		if (ret)
			return ret;
	}

	ret = gpio_claim_backlight(lines);
	if (ret)
		return ret;

	bus->width = lines->descs[GPIOLCD_LINE_DATA + 4] ? 8 : 4;
	bus->chips = lines->descs[GPIOLCD_LINE_E + 1] ? 2 : 1;
	bus->has_backlight = lines->backlight;
	bus->has_backlight_gpio = lines->backlight;
	bus->cannot_read = lines->descs[GPIOLCD_LINE_RW] ? NULL : "rw-gpios";

	return gpiolcd_core_add_display(bus);
}

static const struct of_device_id gpio_of_match[] = {
	{ .compatible = "gpiolcd,hd44780" },
	{ }
};
MODULE_DEVICE_TABLE(of, gpio_of_match);
MODULE_ALIAS("platform:gpiolcd");

struct platform_driver gpiolcd_gpio_driver = {
	.driver = {
		.name = "gpiolcd",
		.of_match_table = gpio_of_match,
		.pm = pm_sleep_ptr(&gpiolcd_core_pm),
	},
	.probe = gpio_probe,
};
