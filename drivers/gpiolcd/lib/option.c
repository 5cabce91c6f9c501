// SPDX-License-Identifier: GPL-2.0
/* Finds the properties that an overlay's parameters switch on. */

#include <linux/property.h>

#include "option.h"

/* Returns the enabled child that has @property, or NULL. It lasts as long as its parent. */
struct fwnode_handle *gpiolcd_option_child(struct device *dev, const char *property)
{
	struct fwnode_handle *child;

	device_for_each_child_node(dev, child) {
		if (fwnode_property_present(child, property)) {
			fwnode_handle_put(child);
			return child;
		}
	}

	return NULL;
}

bool gpiolcd_option_present(struct device *dev, const char *property)
{
	return gpiolcd_option_child(dev, property) || device_property_present(dev, property);
}
