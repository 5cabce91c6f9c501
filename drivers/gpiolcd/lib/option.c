// SPDX-License-Identifier: GPL-2.0
/*
 * Finds the properties that an overlay's parameters switch on.
 *
 * An overlay cannot safely add a property that names a GPIO or a PWM, once a parameter asks
 * for it. So it keeps each such property in a disabled child of the display's node, and the
 * parameter enables that child. A property of an enabled child counts before the node's own.
 */

#include <linux/property.h>

#include "device.h"

/* Returns the enabled child that has @property, for the caller to put; or NULL. */
struct fwnode_handle *gpiolcd_option_child(struct device *dev, const char *property)
{
	struct fwnode_handle *child;

	device_for_each_child_node(dev, child)
		if (fwnode_property_present(child, property))
			return child;

	return NULL;
}

bool gpiolcd_option_present(struct device *dev, const char *property)
{
	struct fwnode_handle *child = gpiolcd_option_child(dev, property);

	fwnode_handle_put(child);
	return child || device_property_present(dev, property);
}
