// SPDX-License-Identifier: GPL-2.0
/* The attributes in /sys/class/gpiolcd/lcdN. They are removed before the display stops. */

#include <linux/sysfs.h>

#include "display.h"
#include "glyphs.h"

static void begin_change(struct gpiolcd *lcd)
{
	mutex_lock(&lcd->io_lock);
	mutex_lock(&lcd->lock);
}

/* The old setting may have garbled the panel, so a new one repaints it. */
static void end_change(struct gpiolcd *lcd)
{
	gpiolcd_panel_distrust(&lcd->panel, GPIOLCD_LOST);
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

static ssize_t rom_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", gpiolcd_rom_names[to_gpiolcd(dev)->config.rom]);
}

static ssize_t rom_store(struct device *dev, struct device_attribute *attr,
			 const char *buf, size_t count)
{
	int rom = sysfs_match_string(gpiolcd_rom_names, buf);
	struct gpiolcd *lcd = to_gpiolcd(dev);

	if (rom < 0 || !gpiolcd_rom_exists(lcd->config.layout.geo.family, rom))
		return -EINVAL;

	begin_change(lcd);
	lcd->config.rom = rom;
	gpiolcd_glyphs_set_rom(&lcd->screen, rom);
	end_change(lcd);

	return count;
}
static DEVICE_ATTR_RW(rom);

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_gpiolcd(dev)->config.refresh_ms);
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct gpiolcd *lcd = to_gpiolcd(dev);
	u32 ms;

	if (kstrtou32(buf, 10, &ms) || !gpiolcd_refresh_valid(ms))
		return -EINVAL;
	if (gpiolcd_lock(lcd))
		return -ENODEV;

	lcd->config.refresh_ms = ms;
	gpiolcd_update_schedule(lcd);
	mutex_unlock(&lcd->lock);

	return count;
}
static DEVICE_ATTR_RW(refresh_ms);

struct counter_attribute {
	struct device_attribute dev_attr;
	size_t offset;
};

static ssize_t counter_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	size_t offset = container_of(attr, struct counter_attribute, dev_attr)->offset;
	const void *counters = &to_gpiolcd(dev)->panel.counters;

	return sysfs_emit(buf, "%u\n", atomic_read(counters + offset));
}

#define COUNTER_ATTR(name)					\
	struct counter_attribute counter_##name = {		\
		__ATTR(name, 0444, counter_show, NULL),		\
		offsetof(struct gpiolcd_counters, name),	\
	}

static COUNTER_ATTR(refreshes);
static COUNTER_ATTR(repairs);
static COUNTER_ATTR(timeouts);
static COUNTER_ATTR(errors);

static struct attribute *gpiolcd_attrs[] = {
	&dev_attr_delay_percent.attr,
	&dev_attr_rom.attr,
	&dev_attr_refresh_ms.attr,
	&counter_refreshes.dev_attr.attr,
	&counter_repairs.dev_attr.attr,
	&counter_timeouts.dev_attr.attr,
	&counter_errors.dev_attr.attr,
	NULL
};

static const struct attribute_group gpiolcd_group = {
	.attrs = gpiolcd_attrs,
};

const struct attribute_group *gpiolcd_groups[] = {
	&gpiolcd_group,
	NULL
};
