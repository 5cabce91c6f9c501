/* SPDX-License-Identifier: GPL-2.0 */
/* How the driver reads properties. In lcdctl, spec/probe.c provides these. */
#ifndef SHIM_LINUX_PROPERTY_H
#define SHIM_LINUX_PROPERTY_H

#include <errno.h>
#include <stdio.h>

struct device;
struct fwnode_handle;

bool device_property_present(struct device *dev, const char *name);
int device_property_count_u32(struct device *dev, const char *name);
int device_property_read_u32_array(struct device *dev, const char *name, u32 *values, size_t count);
int device_property_read_string(struct device *dev, const char *name, const char **text);

[[gnu::format(printf, 3, 4)]]
int gpiolcd_property_blame(struct device *dev, const char *name, const char *why, ...);
#define gpiolcd_property_blame gpiolcd_property_blame

static inline int device_property_read_u32(struct device *dev, const char *name, u32 *value)
{
	return device_property_read_u32_array(dev, name, value, 1);
}

/* A line of config.txt makes no child nodes. */
static inline struct fwnode_handle *device_get_named_child_node(struct device *dev,
								const char *name)
{
	return NULL;
}

static inline void fwnode_handle_put(struct fwnode_handle *node)
{
}

static inline int match_string(const char * const *choices, size_t count, const char *text)
{
	while (count--)
		if (!strcmp(choices[count], text))
			return count;

	return -EINVAL;
}

#define scnprintf snprintf

#endif
