// SPDX-License-Identifier: GPL-2.0
/* Chooses the kind of hardware that lights a display. */

#include <linux/property.h>

#include "kinds.h"

/* Register @backlight, if the display on @bus has one. Returns 0, or an error that was logged. */
int gpiolcd_kinds_add(struct gpiolcd_backlight *backlight, struct gpiolcd_bus *bus)
{
	struct fwnode_handle *leds = device_get_named_child_node(bus->dev, GPIOLCD_LEDS_NODE);
	const struct gpiolcd_backlight_config *config = &backlight->config;

	fwnode_handle_put(leds);
	if (device_property_present(bus->dev, GPIOLCD_CHIP_PROPERTY)) {
		if (IS_ENABLED(CONFIG_I2C) && bus->family == GPIOLCD_AIP31068 && !leds)
			return gpiolcd_chips_add(backlight);

		return dev_err_probe(bus->dev, -EINVAL, "%s needs an aip31068 with no other LEDs\n",
				     GPIOLCD_CHIP_PROPERTY);
	}
	if (leds)
		return gpiolcd_leds_add(backlight);
	if (device_property_present(bus->dev, "pwms"))
		return gpiolcd_pwm_add(backlight);
	if (bus->has_backlight)
		return gpiolcd_pin_add(backlight, bus);

	if (config->off || config->timeout_ms || config->wake)
		return dev_err_probe(bus->dev, -EINVAL, "gpiolcd,backlight-%s needs a backlight\n",
				     config->off ? "off" : config->wake ? "wake" : "timeout-ms");

	return 0;
}
