// SPDX-License-Identifier: GPL-2.0
/* The driver for gpiolcd,hd44780: claims the GPIO lines of a panel. */

#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "boards.h"
#include "bus/lines.h"
#include "core.h"
#include "display/schema.h"

/* The bus, and the label of its GPIO chip. */
struct gpio_board {
	struct gpiolcd_lines lines;
	char label[GPIOLCD_LABEL_SIZE];
};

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
	int count = gpiolcd_claim_count(dev, name);

	if (count < 0 || count == one || count == other)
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
	if (lines->backlight)
		gpiod_put(lines->backlight);
}

static int gpio_claim_group(struct gpiolcd_lines *lines, const struct gpio_group *group)
{
	struct device *dev = lines->bus.dev;
	const char *name = group->name;
	int count = gpio_count_lines(dev, name, group->one, group->other), i;

	for (i = 0; i < count; i++) {
		struct gpio_desc *desc = gpiolcd_claim_line(dev, name, i, GPIOD_OUT_LOW);

		if (IS_ERR(desc))
			return PTR_ERR(desc);
		lines->descs[group->first + i] = desc;
		lines->sleeps |= !!gpiod_cansleep(desc);
	}

	return min(count, 0);
}

/* On a 4-bit bus, the first data line is DB4. */
static void gpio_record_wiring(struct gpio_board *board)
{
	struct gpiolcd_lines *lines = &board->lines;
	struct gpiolcd_pins *pins = &lines->bus.pins;
	unsigned int line, skipped = BITS_PER_BYTE - lines->bus.width;

	pins->board = gpiolcd_schema_boards[GPIOLCD_BOARD_PINS].pins.board;
	for (line = 0; line < GPIOLCD_LINES; line++)
		if (lines->descs[line])
			gpiolcd_claim_record(pins, board->label,
					     line < GPIOLCD_LINE_RS ? line + skipped : line,
					     lines->descs[line]);
	if (lines->backlight)
		gpiolcd_claim_record(pins, board->label, GPIOLCD_LINE_LIGHT, lines->backlight);
}

static int gpio_probe(struct platform_device *pdev)
{
	struct gpiolcd_lines *lines;
	struct gpio_board *board;
	struct gpiolcd_bus *bus;
	unsigned int i;
	int ret;

	board = devm_kzalloc(&pdev->dev, sizeof(*board), GFP_KERNEL);
	if (!board)
		return -ENOMEM;

	lines = &board->lines;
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

	ret = gpiolcd_claim_backlight(bus, &lines->backlight);
	if (ret)
		return ret;

	bus->width = lines->descs[GPIOLCD_LINE_DATA + 4] ? 8 : 4;
	bus->chips = lines->descs[GPIOLCD_LINE_E + 1] ? 2 : 1;
	bus->cannot_read = lines->descs[GPIOLCD_LINE_RW] ? NULL : "rw-gpios";
	gpio_record_wiring(board);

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
		GPIOLCD_CORE_DRIVER,
	},
	.probe = gpio_probe,
};
