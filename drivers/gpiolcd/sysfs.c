// SPDX-License-Identifier: GPL-2.0
/* The attributes in /sys/class/gpiolcd/lcdN. They are removed before the display stops. */

#include <linux/sysfs.h>

#include "display.h"

static void begin_change(struct gpiolcd *lcd)
{
	mutex_lock(&lcd->io_lock);
	mutex_lock(&lcd->lock);
}

/* The old setting may have garbled the panel, so a new one starts it afresh. */
static void end_change(struct gpiolcd *lcd)
{
	lcd->panel.trust = GPIOLCD_COLD;
	mutex_unlock(&lcd->lock);
	mutex_unlock(&lcd->io_lock);

	if (!gpiolcd_lock(lcd))
		gpiolcd_commit(lcd, true);
}

static ssize_t delay_percent_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_gpiolcd(dev)->config.delay_percent);
}

static ssize_t delay_percent_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	struct gpiolcd *lcd = to_gpiolcd(dev);
	u32 percent;

	if (kstrtou32(buf, 10, &percent) ||
	    percent < GPIOLCD_MIN_DELAY_PERCENT || percent > GPIOLCD_MAX_DELAY_PERCENT)
		return -EINVAL;

	begin_change(lcd);
	lcd->config.delay_percent = percent;
	end_change(lcd);

	return count;
}
static DEVICE_ATTR_RW(delay_percent);

static struct attribute *gpiolcd_attrs[] = {
	&dev_attr_delay_percent.attr,
	NULL
};

static const struct attribute_group gpiolcd_group = {
	.attrs = gpiolcd_attrs,
};

const struct attribute_group *gpiolcd_groups[] = {
	&gpiolcd_group,
	NULL
};
