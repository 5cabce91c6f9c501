/* SPDX-License-Identifier: GPL-2.0 */
/* What several kinds of hardware need of the driver core: option.c, led.c and provider.c. */
#ifndef GPIOLCD_DEVICE_H
#define GPIOLCD_DEVICE_H

#include <linux/types.h>

struct device;
struct fwnode_handle;
struct led_classdev;

struct fwnode_handle *gpiolcd_option_child(struct device *dev, const char *property);
bool gpiolcd_option_present(struct device *dev, const char *property);

int gpiolcd_led_register(struct device *dev, struct led_classdev *led);

int gpiolcd_provider_link(struct device *dev, struct device *provider);

#endif
