// SPDX-License-Identifier: GPL-2.0
/* The attributes in /sys/class/gpiolcd/lcdN. They are removed before the display stops. */

#include "dev.h"
#include "display/update.h"

/* A sysfs setting has the same range as the device-tree property that gives its first value. */
static bool sysfs_allows(const char *property, u32 value)
{
	return gpiolcd_schema_allows(gpiolcd_schema_find(property), value);
}

/*
 * Change a setting by calling @change. The old value may have garbled the panel, so all of it
 * is painted again.
 */
static int sysfs_change(struct device *dev, int (*change)(struct gpiolcd_display *, u32), u32 value)
{
	struct gpiolcd_display *display = gpiolcd_display_of(dev);
	int ret;

	ret = gpiolcd_display_lock(display);
	if (ret)
		return ret;

	ret = change(display, value);
	if (!ret) {
		gpiolcd_update_require(display, GPIOLCD_NEED_RESYNC);
		gpiolcd_update_request(display);
	}
	gpiolcd_display_unlock(display);

	/* The setting stands even if the panel is away. */
	if (!ret)
		gpiolcd_update_wait(display);
	return ret;
}

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", gpiolcd_display_of(dev)->config.layout.geo.cols);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", gpiolcd_display_of(dev)->config.layout.geo.rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t delay_percent_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", gpiolcd_display_of(dev)->config.settings.delay_percent);
}

static int sysfs_set_delay(struct gpiolcd_display *display, u32 percent)
{
	if (!sysfs_allows("gpiolcd,delay-percent", percent))
		return -EINVAL;

	display->config.settings.delay_percent = percent;
	return 0;
}

static ssize_t delay_percent_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	u32 percent;

	if (kstrtou32(buf, 10, &percent))
		return -EINVAL;

	return sysfs_change(dev, sysfs_set_delay, percent) ?: count;
}
static DEVICE_ATTR_RW(delay_percent);

static ssize_t rom_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	enum gpiolcd_rom rom = gpiolcd_display_of(dev)->config.settings.rom;

	return sysfs_emit(buf, "%s\n", gpiolcd_schema_roms[rom]);
}

static int sysfs_set_rom(struct gpiolcd_display *display, u32 rom)
{
	if (!gpiolcd_config_has_rom(display->config.layout.geo.family, rom))
		return -EINVAL;

	display->config.settings.rom = rom;
	return 0;
}

static ssize_t rom_store(struct device *dev, struct device_attribute *attr,
			 const char *buf, size_t count)
{
	int rom = sysfs_match_string(gpiolcd_schema_roms, buf);

	if (rom < 0)
		return -EINVAL;

	return sysfs_change(dev, sysfs_set_rom, rom) ?: count;
}
static DEVICE_ATTR_RW(rom);

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", gpiolcd_display_of(dev)->config.refresh_ms);
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct gpiolcd_display *display = gpiolcd_display_of(dev);
	u32 ms;
	int ret;

	if (kstrtou32(buf, 10, &ms) || !sysfs_allows("gpiolcd,refresh-ms", ms))
		return -EINVAL;

	ret = gpiolcd_display_lock(display);
	if (ret)
		return ret;

	display->config.refresh_ms = ms;
	gpiolcd_update_schedule_refresh(display);
	gpiolcd_display_unlock(display);

	return count;
}
static DEVICE_ATTR_RW(refresh_ms);

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct gpiolcd_config *config = &gpiolcd_display_of(dev)->config;

	if (!gpiolcd_config_has_contrast(config))
		return -EOPNOTSUPP;

	return sysfs_emit(buf, "%u\n", config->settings.contrast);
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	u32 contrast;

	if (kstrtou32(buf, 10, &contrast))
		return -EINVAL;

	return sysfs_change(dev, gpiolcd_update_set_contrast, contrast) ?: count;
}
static DEVICE_ATTR_RW(contrast);

static ssize_t backlight_timeout_ms_show(struct device *dev, struct device_attribute *attr,
					 char *buf)
{
	const struct gpiolcd_backlight *backlight = &gpiolcd_display_of(dev)->backlight;

	if (!gpiolcd_backlight_present(backlight))
		return -EOPNOTSUPP;

	return sysfs_emit(buf, "%u\n", READ_ONCE(backlight->config.timeout_ms));
}

static ssize_t backlight_timeout_ms_store(struct device *dev, struct device_attribute *attr,
					  const char *buf, size_t count)
{
	struct gpiolcd_backlight *backlight = &gpiolcd_display_of(dev)->backlight;
	u32 ms;

	if (!gpiolcd_backlight_present(backlight))
		return -EOPNOTSUPP;
	if (kstrtou32(buf, 10, &ms) || !sysfs_allows("gpiolcd,backlight-timeout-ms", ms))
		return -EINVAL;

	gpiolcd_backlight_set_timeout(backlight, ms);
	gpiolcd_backlight_wait(backlight);
	return count;
}
static DEVICE_ATTR_RW(backlight_timeout_ms);

static ssize_t backlight_wake_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct gpiolcd_backlight *backlight = &gpiolcd_display_of(dev)->backlight;

	if (!gpiolcd_backlight_present(backlight))
		return -EOPNOTSUPP;

	return sysfs_emit(buf, "%s\n",
			  gpiolcd_schema_wakes[READ_ONCE(backlight->config.wake)]);
}

static ssize_t backlight_wake_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct gpiolcd_backlight *backlight = &gpiolcd_display_of(dev)->backlight;
	int wake = sysfs_match_string(gpiolcd_schema_wakes, buf);

	if (!gpiolcd_backlight_present(backlight))
		return -EOPNOTSUPP;
	if (wake < 0)
		return -EINVAL;

	gpiolcd_backlight_set_wake(backlight, wake);
	return count;
}
static DEVICE_ATTR_RW(backlight_wake);

static struct gpiolcd_statistics *sysfs_statistics(struct device *dev)
{
	return &gpiolcd_display_of(dev)->panel.statistics;
}

static ssize_t refreshes_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", atomic_read(&sysfs_statistics(dev)->refreshes));
}
static DEVICE_ATTR_RO(refreshes);

static ssize_t repairs_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", atomic_read(&sysfs_statistics(dev)->repairs));
}
static DEVICE_ATTR_RO(repairs);

static ssize_t timeouts_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", atomic_read(&sysfs_statistics(dev)->timeouts));
}
static DEVICE_ATTR_RO(timeouts);

static ssize_t errors_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", atomic_read(&sysfs_statistics(dev)->errors) +
			  atomic_read(&gpiolcd_display_of(dev)->backlight.errors));
}
static DEVICE_ATTR_RO(errors);

static ssize_t away_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct gpiolcd_panel *panel = &gpiolcd_display_of(dev)->panel;

	return sysfs_emit(buf, "%d\n", gpiolcd_retry_failing(&panel->retry));
}
static DEVICE_ATTR_RO(away);

static ssize_t windows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(gpiolcd_display_of(dev)->windows.count));
}
static DEVICE_ATTR_RO(windows);

static struct attribute *sysfs_attrs[] = {
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_delay_percent.attr,
	&dev_attr_rom.attr,
	&dev_attr_refresh_ms.attr,
	&dev_attr_contrast.attr,
	&dev_attr_backlight_timeout_ms.attr,
	&dev_attr_backlight_wake.attr,
	&dev_attr_refreshes.attr,
	&dev_attr_repairs.attr,
	&dev_attr_timeouts.attr,
	&dev_attr_errors.attr,
	&dev_attr_away.attr,
	&dev_attr_windows.attr,
	NULL
};

static const struct attribute_group sysfs_group = {
	.attrs = sysfs_attrs,
};

const struct attribute_group *gpiolcd_sysfs_groups[] = {
	&sysfs_group,
	NULL
};
