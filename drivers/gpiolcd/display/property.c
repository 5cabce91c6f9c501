// SPDX-License-Identifier: GPL-2.0
/* Reads one property, and holds it to its range or its choices. lcdctl compiles this file too. */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "property.h"

/* Leaves @value alone if the property is absent. */
int gpiolcd_property_read_number(struct device *dev, const char *name, u32 *value)
{
	const struct gpiolcd_property *property = gpiolcd_schema_find(name);

	if (!device_property_present(dev, name) ||
	    (!device_property_read_u32(dev, name, value) &&
	     gpiolcd_schema_allows(property, *value)))
		return 0;

	return gpiolcd_property_blame(dev, name, "must be %s%u %s %u",
				      property->or_zero ? "0, or " : "", property->min,
				      property->ends_only ? "or" : "to", property->max);
}

/* Returns the index of the choice, which is 0 if the property is absent. */
int gpiolcd_property_read_choice(struct device *dev, const char *name)
{
	const struct gpiolcd_property *property = gpiolcd_schema_find(name);
	const char *value = property->choices[0];
	int index = -EINVAL, length = 0;
	char list[64];
	unsigned int i;

	if (!device_property_present(dev, name) || !device_property_read_string(dev, name, &value))
		index = match_string(property->choices, property->count, value);
	if (index >= 0)
		return index;

	for (i = 0; i < property->count - 1; i++)
		length += scnprintf(list + length, sizeof(list) - length, "%s%s", i ? ", " : "",
				    property->choices[i]);

	return gpiolcd_property_blame(dev, name, "must be %.*s or %s", length, list,
				      property->choices[i]);
}

/* Leaves @text alone if the property is absent. */
int gpiolcd_property_read_text(struct device *dev, const char *name, const char **text)
{
	if (device_property_present(dev, name) && device_property_read_string(dev, name, text))
		return gpiolcd_property_blame(dev, name, "must be a string");

	return 0;
}

/* Fails if the property is present. @why goes on from its name, as in "needs an st7032". */
int gpiolcd_property_refuse(struct device *dev, const char *name, const char *why)
{
	if (!device_property_present(dev, name))
		return 0;

	return gpiolcd_property_blame(dev, name, "%s", why);
}
