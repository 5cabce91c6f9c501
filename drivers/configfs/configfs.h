/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_CONFIGFS_H
#define GPIOLCD_CONFIGFS_H

#include <linux/gpio/machine.h>
#include <linux/property.h>

#include "display/schema.h"

#define GPIOLCD_MAX_VALUES	8
#define GPIOLCD_MAX_LOOKUPS	16

/**
 * struct gpiolcd_description - a display, as read from text. Its strings point into that.
 * @client: the name of the I2C device that it is, or NULL for a panel on GPIO lines
 * @bus: the number of that device's I2C bus
 * @address: its address
 * @properties: for the display's software node, up to an empty one
 * @values: the numbers that each of @properties has
 * @lookups: its GPIO lines, up to an empty one
 */
struct gpiolcd_description {
	const char *client;
	u32 bus;
	u32 address;
	struct property_entry properties[GPIOLCD_MAX_PROPERTIES + 1];
	u32 values[GPIOLCD_MAX_PROPERTIES][GPIOLCD_MAX_VALUES];
	struct gpiod_lookup lookups[GPIOLCD_MAX_LOOKUPS + 1];
};

int gpiolcd_description_parse(struct gpiolcd_description *description, char *text);

struct gpiolcd_instance;

struct gpiolcd_instance *gpiolcd_instance_start(const char *text);
void gpiolcd_instance_stop(struct gpiolcd_instance *instance);
struct device *gpiolcd_instance_device(const struct gpiolcd_instance *instance);

/* These exist only in a kernel with I2C. */
struct device *gpiolcd_client_add(const struct gpiolcd_description *description,
				  struct fwnode_handle *node);
void gpiolcd_client_remove(const struct gpiolcd_description *description, struct device *dev);
int gpiolcd_client_init(void);
void gpiolcd_client_exit(void);

#endif
