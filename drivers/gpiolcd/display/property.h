/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_PROPERTY_H
#define GPIOLCD_PROPERTY_H

#include <linux/gpiolcd.h>
#include <linux/types.h>

#include "backlight/settings.h"

struct device;

/**
 * struct gpiolcd_property - the values that a property may have
 * @name: its name in the bindings
 * @min: the least number
 * @max: the greatest
 * @or_zero: 0 is allowed too, and switches the feature off
 * @ends_only: no number between @min and @max is allowed
 * @choices: for a property that is a string, the strings that it may be; otherwise NULL
 * @count: of @choices
 */
struct gpiolcd_property {
	const char *name;
	u32 min;
	u32 max;
	bool or_zero;
	bool ends_only;
	const char * const *choices;
	unsigned int count;
};

extern const char * const gpiolcd_property_roms[GPIOLCD_ROM_ST7032 + 1];
extern const char * const gpiolcd_property_wakes[GPIOLCD_WAKE_MANUAL + 1];
extern const char * const gpiolcd_property_lights[GPIOLCD_LIGHT_PCA9633 + 1];

const struct gpiolcd_property *gpiolcd_property_find(const char *name);
bool gpiolcd_property_allows(const struct gpiolcd_property *property, u32 value);

/* These log what is wrong with a property, and then return -EINVAL. */
int gpiolcd_property_read_number(struct device *dev, const char *name, u32 *value);
int gpiolcd_property_read_choice(struct device *dev, const char *name);
int gpiolcd_property_read_text(struct device *dev, const char *name, const char **text);
int gpiolcd_property_refuse(struct device *dev, const char *name, const char *why);

#endif
