// SPDX-License-Identifier: GPL-2.0
/*
 * Borrows the LEDs that a display names as its backlight.
 *
 * Their driver may come late, or never, and the text must not wait for it. So
 * the node that names them gets a device of its own. The driver core retries its
 * probe until the LEDs are there, and unbinds it before they go.
 */

#include <linux/property.h>

#include "leds.h"

#define LEDS_NAME	"gpiolcd-leds"

static void leds_give_back(void *light)
{
	gpiolcd_backlight_use_leds(light, &(struct gpiolcd_lamp_leds){});
}

static int leds_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct gpiolcd_backlight **light = dev_get_platdata(dev);
	struct gpiolcd_lamp_leds named = {};
	int count = device_property_count_u32(dev, "leds");

	while (named.count < min(count, GPIOLCD_LAMP_COLORS)) {
		struct led_classdev *led = devm_of_led_get(dev, named.count);

		if (IS_ERR(led))
			return dev_err_probe(dev, PTR_ERR(led), "cannot get LED %u of leds\n",
					     named.count);
		if (!device_link_add(dev, led->dev->parent, DL_FLAG_AUTOPROBE_CONSUMER))
			return dev_err_probe(dev, -EINVAL, "cannot link to LED %u of leds\n",
					     named.count);
		named.leds[named.count++] = led;
	}

	gpiolcd_backlight_use_leds(*light, &named);
	return devm_add_action_or_reset(dev, leds_give_back, *light);
}

struct platform_driver gpiolcd_leds_driver = {
	.driver.name = LEDS_NAME,
	.probe = leds_probe,
};

static void leds_remove_device(void *pdev)
{
	platform_device_unregister(pdev);
}

/* If the display at @parent names LEDs, have @light use them whenever they are there. */
int gpiolcd_leds_add(struct gpiolcd_backlight *light, struct device *parent)
{
	struct platform_device_info info = {
		.parent = parent,
		.fwnode = device_get_named_child_node(parent, GPIOLCD_LAMP_NODE),
		.name = LEDS_NAME,
		.id = PLATFORM_DEVID_AUTO,
		.data = &light,
		.size_data = sizeof(light),
	};
	struct platform_device *pdev;

	if (!info.fwnode)
		return 0;

	pdev = platform_device_register_full(&info);
	fwnode_handle_put(info.fwnode);

	return PTR_ERR_OR_ZERO(pdev) ?: devm_add_action_or_reset(parent, leds_remove_device, pdev);
}
