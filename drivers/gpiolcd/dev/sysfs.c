// SPDX-License-Identifier: GPL-2.0
/* The attributes in /sys/class/gpiolcd/lcdN. They are removed before the display stops. */

#include <linux/sysfs.h>

#include "display.h"
#include "text/glyphs.h"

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

static ssize_t refreshes_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", atomic_read(&to_gpiolcd(dev)->panel.counters.refreshes));
}
static DEVICE_ATTR_RO(refreshes);

static ssize_t repairs_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", atomic_read(&to_gpiolcd(dev)->panel.counters.repairs));
}
static DEVICE_ATTR_RO(repairs);

static ssize_t timeouts_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", atomic_read(&to_gpiolcd(dev)->panel.counters.timeouts));
}
static DEVICE_ATTR_RO(timeouts);

static ssize_t errors_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", atomic_read(&to_gpiolcd(dev)->panel.counters.errors));
}
static DEVICE_ATTR_RO(errors);

static struct attribute *gpiolcd_attrs[] = {
	&dev_attr_delay_percent.attr,
	&dev_attr_rom.attr,
	&dev_attr_refresh_ms.attr,
	&dev_attr_refreshes.attr,
	&dev_attr_repairs.attr,
	&dev_attr_timeouts.attr,
	&dev_attr_errors.attr,
	NULL
};

static const struct attribute_group gpiolcd_group = {
	.attrs = gpiolcd_attrs,
};

const struct attribute_group *gpiolcd_groups[] = {
	&gpiolcd_group,
	NULL
};
