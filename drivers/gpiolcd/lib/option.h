/* SPDX-License-Identifier: GPL-2.0 */
/*
 * An overlay cannot safely add a property that names a GPIO or a PWM, once a parameter asks
 * for it. So it keeps each such property in a disabled child of the display's node, and the
 * parameter enables that child. A property of an enabled child counts before the node's own.
 */
#ifndef GPIOLCD_OPTION_H
#define GPIOLCD_OPTION_H

#include <linux/types.h>

struct device;
struct fwnode_handle;

struct fwnode_handle *gpiolcd_option_child(struct device *dev, const char *property);
bool gpiolcd_option_present(struct device *dev, const char *property);

#endif
