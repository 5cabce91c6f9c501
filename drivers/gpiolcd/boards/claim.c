// SPDX-License-Identifier: GPL-2.0
/* Claims the GPIO lines that a display's properties name. */

#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/of.h>

#include "boards.h"
#include "compat.h"
#include "lib/device.h"

#define PROPERTY_SIZE	24

/* Returns how many lines the property @name-gpios has, or an error that has been logged. */
int gpiolcd_claim_count(struct device *dev, const char *name)
{
	char property[PROPERTY_SIZE];
	struct fwnode_handle *child;
	int count;

	scnprintf(property, sizeof(property), "%s-gpios", name);
	child = gpiolcd_option_child(dev, property);
	count = child ? of_count_phandle_with_args(to_of_node(child), property, "#gpio-cells") :
			gpiod_count(dev, name);
	fwnode_handle_put(child);
	if (count < 0 && count != -ENOENT)
		return dev_err_probe(dev, count, "%s must be a list of GPIOs\n", property);

	return max(count, 0);
}

/*
 * Returns the device whose driver has made the line's chip, with a reference; or NULL. A chip is
 * detached from its lines before its own device is deleted, which waits for that device's lock.
 */
static struct device *claim_get_provider(struct gpio_desc *desc)
{
	struct device *chip_dev = gpiod_chip_device(desc), *provider = NULL;
	struct gpio_chip *chip;

	if (chip_dev)
		device_lock(chip_dev);
	chip = gpiod_to_chip(desc);
	if (chip)
		provider = get_device(chip->parent);
	if (chip_dev)
		device_unlock(chip_dev);

	return provider;
}

/*
 * The display has to be unbound before its GPIO chip goes, as one on USB may. A device tree
 * has the driver core see to that, and so does being a child of the chip's device. Returns 0,
 * or -ENODEV if the chip is already on its way out.
 */
static int claim_depend_on_chip(struct device *dev, struct gpio_desc *desc)
{
	struct device *provider = claim_get_provider(desc);
	int ret = 0;

	if (provider && provider != dev->parent && !dev->of_node)
		ret = gpiolcd_provider_link(dev, provider);
	put_device(provider);

	return ret == -EBUSY || !gpiod_to_chip(desc) ? -ENODEV : 0;
}

/* Returns line @index of @name-gpios, for the caller to put; or an error that has been logged. */
struct gpio_desc *gpiolcd_claim_line(struct device *dev, const char *name, unsigned int index,
				     enum gpiod_flags flags)
{
	char property[PROPERTY_SIZE];
	struct fwnode_handle *child;
	struct gpio_desc *desc;

	scnprintf(property, sizeof(property), "%s-gpios", name);
	child = gpiolcd_option_child(dev, property);
	desc = child ? fwnode_gpiod_get_index(child, name, index, flags, name) :
		       gpiod_get_index(dev, name, index, flags);
	fwnode_handle_put(child);
	if (!IS_ERR(desc) && claim_depend_on_chip(dev, desc)) {
		gpiod_put(desc);
		desc = ERR_PTR(-ENODEV);
	}
	if (IS_ERR(desc))
		dev_err_probe(dev, PTR_ERR(desc), "cannot get line %u of %s\n", index, property);

	return desc;
}

/* Sets @desc, for the caller to put, if the display has backlight-gpios. */
int gpiolcd_claim_backlight(struct gpiolcd_bus *bus, struct gpio_desc **desc)
{
	int count = gpiolcd_claim_count(bus->dev, "backlight");
	struct gpio_desc *line;

	if (count <= 0)
		return count;

	line = gpiolcd_claim_line(bus->dev, "backlight", 0, GPIOD_ASIS);
	if (IS_ERR(line))
		return PTR_ERR(line);

	*desc = line;
	bus->has_backlight = true;
	bus->has_backlight_gpio = true;
	bus->pins.light_active_low = gpiod_is_active_low(line);
	return 0;
}

/*
 * Note in @pins where a line is. They describe one GPIO chip, that of the first line noted,
 * and @label has GPIOLCD_LABEL_SIZE bytes for its label. Lines of other chips are left out.
 */
void gpiolcd_claim_record(struct gpiolcd_pins *pins, char *label, enum gpiolcd_line line,
			  struct gpio_desc *desc)
{
	const struct gpio_chip *chip = gpiod_to_chip(desc);

	if (!chip)
		return;

	if (!pins->gpio_chip) {
		strscpy(label, chip->label ?: "unknown", GPIOLCD_LABEL_SIZE);
		pins->gpio_chip = label;
	} else if (strncmp(label, chip->label ?: "unknown", GPIOLCD_LABEL_SIZE - 1)) {
		return;
	}

	pins->wired |= BIT(line);
	pins->number[line] = desc_to_gpio(desc) - chip->base;
}
