/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_PROPERTY_H
#define GPIOLCD_PROPERTY_H

#include <linux/device.h>
#include <linux/property.h>

#include "schema.h"

/*
 * Logs why a property is refused, and returns -EINVAL. @why is a format that goes on from the
 * property's name. lcdctl has a function of this name, which takes the two apart.
 */
#ifndef gpiolcd_property_blame
#define gpiolcd_property_blame(dev, name, why, ...) \
	dev_err_probe(dev, -EINVAL, "%s " why "\n", name, ##__VA_ARGS__)
#endif

/* These log what is wrong with a property, and then return -EINVAL. */
int gpiolcd_property_read_number(struct device *dev, const char *name, u32 *value);
int gpiolcd_property_read_choice(struct device *dev, const char *name);
int gpiolcd_property_read_text(struct device *dev, const char *name, const char **text);
int gpiolcd_property_refuse(struct device *dev, const char *name, const char *why);

#endif
