// SPDX-License-Identifier: GPL-2.0
/* Reads and checks the properties. An error names the property and what it accepts. */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "config.h"
#include "number.h"

#define DEFAULT_REFRESH_MS	10000

/* What owners of AQM panels have found to be readable. */
#define DEFAULT_CONTRAST_3V3	32
#define DEFAULT_CONTRAST_5V	19

const char * const gpiolcd_config_rom_names[] = {
	[GPIOLCD_ROM_A00] = "a00",
	[GPIOLCD_ROM_A02] = "a02",
	[GPIOLCD_ROM_CYRILLIC] = "cyrillic",
	[GPIOLCD_ROM_ST7032] = "st7032",
};

const char * const gpiolcd_config_wake_names[] = {
	[GPIOLCD_WAKE_CHANGE] = "change",
	[GPIOLCD_WAKE_MANUAL] = "manual",
};

static const char * const config_family_names[] = {
	[GPIOLCD_HD44780] = "hd44780",
	[GPIOLCD_KS0073] = "ks0073",
	[GPIOLCD_WS0010] = "ws0010",
};

/* Leaves @value alone if the property is absent. */
static int config_read_number(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;

	if (device_property_read_u32(dev, name, value) || *value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s must be %u to %u\n", name, min, max);

	return 0;
}

static int config_read_refresh(struct device *dev, u32 *ms)
{
	static const char name[] = "gpiolcd,refresh-ms";

	*ms = DEFAULT_REFRESH_MS;
	if (device_property_present(dev, name) &&
	    (device_property_read_u32(dev, name, ms) || !gpiolcd_config_refresh_valid(*ms)))
		return dev_err_probe(dev, -EINVAL, "%s must be 0, or %u to %u\n", name,
				     GPIOLCD_MIN_REFRESH_MS, GPIOLCD_MAX_REFRESH_MS);

	return 0;
}

/* Leaves @text alone if the property is absent. */
static int config_read_text(struct device *dev, const char *name, const char **text)
{
	if (device_property_present(dev, name) && device_property_read_string(dev, name, text))
		return dev_err_probe(dev, -EINVAL, "%s must be a string\n", name);

	return 0;
}

static int config_refuse(struct device *dev, const char *name, const char *why)
{
	return device_property_present(dev, name) ?
	       dev_err_probe(dev, -EINVAL, "%s %s\n", name, why) : 0;
}

/* Returns which of the @count @choices the property is; the first is the default. */
static int config_read_choice(struct device *dev, const char *name, const char * const *choices,
			      size_t count)
{
	const char *value = choices[0];
	int index = -EINVAL, length = 0;
	char list[64];
	size_t i;

	if (!device_property_present(dev, name) || !device_property_read_string(dev, name, &value))
		index = match_string(choices, count, value);
	if (index >= 0)
		return index;

	for (i = 0; i < count - 1; i++)
		length += scnprintf(list + length, sizeof(list) - length, "%s%s", i ? ", " : "",
				    choices[i]);

	return dev_err_probe(dev, -EINVAL, "%s must be %.*s or %s\n", name, length, list,
			     choices[i]);
}

static int config_read_glyph_count(struct gpiolcd_geometry *geo, struct device *dev)
{
	static const char name[] = "gpiolcd,glyph-count";
	u32 count;

	if (geo->family != GPIOLCD_ST7032 || !device_property_present(dev, name))
		return config_refuse(dev, name, "needs an st7032");

	if (device_property_read_u32(dev, name, &count) || (count != 6 && count != 8))
		return config_refuse(dev, name, "must be 6 or 8");

	geo->six_glyphs = count == 6;
	return 0;
}

static int config_read_layout(struct gpiolcd_layout *layout, const struct gpiolcd_bus *bus)
{
	struct device *dev = bus->dev;
	struct gpiolcd_geometry geo = {
		.rows = bus->rows,
		.cols = bus->cols,
		.chips = bus->chips,
		.split_row = device_property_present(dev, "gpiolcd,split-row"),
		.tall_font = device_property_present(dev, "gpiolcd,font-5x10"),
	};
	const char *fault;
	int ret;

	if (bus->family)
		ret = config_refuse(dev, "gpiolcd,controller", "cannot be chosen for this chip");
	else
		ret = config_read_choice(dev, "gpiolcd,controller", config_family_names,
					 ARRAY_SIZE(config_family_names));
	if (ret < 0)
		return ret;
	geo.family = bus->family ?: ret;

	/* A size that nothing gives stays 0, which the layout refuses by name. */
	device_property_read_u32(dev, "display-width-chars", &geo.cols);
	device_property_read_u32(dev, "display-height-chars", &geo.rows);

	geo.buffer_width = geo.cols;
	ret = config_read_number(dev, "internal-buffer-width", 1, GPIOLCD_DDRAM_SIZE,
				 &geo.buffer_width);
	if (ret)
		return ret;

	ret = config_read_glyph_count(&geo, dev);
	if (ret)
		return ret;

	fault = gpiolcd_layout_init(layout, &geo);
	if (fault)
		return dev_err_probe(dev, -EINVAL, "%s\n", fault);

	return 0;
}

static int config_read_st7032(struct gpiolcd_settings *settings, struct device *dev)
{
	settings->rom = GPIOLCD_ROM_ST7032;
	settings->supply_5v = device_property_present(dev, "gpiolcd,supply-5v");
	settings->contrast = settings->supply_5v ? DEFAULT_CONTRAST_5V : DEFAULT_CONTRAST_3V3;

	return config_refuse(dev, "gpiolcd,rom", "cannot be chosen on an st7032") ?:
	       config_read_number(dev, "gpiolcd,contrast", 0, GPIOLCD_CONTRAST_MAX,
				  &settings->contrast);
}

static int config_read_other_chip(struct gpiolcd_settings *settings, struct device *dev,
				  enum gpiolcd_family family)
{
	int rom = config_read_choice(dev, "gpiolcd,rom", gpiolcd_config_rom_names,
				     GPIOLCD_ROM_CYRILLIC + 1);

	if (rom < 0)
		return rom;
	if (!gpiolcd_config_has_rom(family, rom))
		return dev_err_probe(dev, -EINVAL,
				     "gpiolcd,rom must be a00 or cyrillic on a ws0010\n");
	settings->rom = rom;

	return config_refuse(dev, "gpiolcd,contrast", "needs an st7032") ?:
	       config_refuse(dev, "gpiolcd,supply-5v", "needs an st7032");
}

static int config_read_settings(struct gpiolcd_settings *settings, const struct gpiolcd_bus *bus,
				enum gpiolcd_family family)
{
	struct device *dev = bus->dev;
	int ret;

	ret = family == GPIOLCD_ST7032 ? config_read_st7032(settings, dev) :
					 config_read_other_chip(settings, dev, family);
	if (ret)
		return ret;

	settings->busy_flag = device_property_present(dev, "gpiolcd,busy-flag");
	if (settings->busy_flag && bus->cannot_read)
		return dev_err_probe(dev, -EINVAL, "gpiolcd,busy-flag needs %s\n",
				     bus->cannot_read);

	settings->delay_percent = 100;
	return config_read_number(dev, "gpiolcd,delay-percent", GPIOLCD_MIN_DELAY_PERCENT,
				  GPIOLCD_MAX_DELAY_PERCENT, &settings->delay_percent);
}

static int config_read_backlight(struct gpiolcd_backlight_config *backlight, struct device *dev)
{
	int wake = config_read_choice(dev, "gpiolcd,backlight-wake", gpiolcd_config_wake_names,
				      ARRAY_SIZE(gpiolcd_config_wake_names));

	if (wake < 0)
		return wake;

	backlight->wake = wake;
	backlight->off = device_property_present(dev, "gpiolcd,backlight-off");

	return config_read_number(dev, "gpiolcd,backlight-timeout-ms", 0,
				  GPIOLCD_MAX_BACKLIGHT_TIMEOUT_MS, &backlight->timeout_ms);
}

static int config_read_nodes(struct gpiolcd_config *config, struct device *dev)
{
	u32 id = GPIOLCD_MAX_DISPLAYS;
	int ret;

	ret = config_read_number(dev, "gpiolcd,id", 0, GPIOLCD_MAX_DISPLAYS - 1, &id);
	if (ret)
		return ret;

	config->id = id < GPIOLCD_MAX_DISPLAYS ? id : -1;
	config->charlcd = device_property_present(dev, "gpiolcd,charlcd");
	return 0;
}

static int config_read_texts(struct gpiolcd_config *config, struct device *dev)
{
	int ret;

	ret = config_read_text(dev, "gpiolcd,boot-text", &config->boot_text);
	if (ret)
		return ret;

	ret = config_read_text(dev, "gpiolcd,reboot-text", &config->reboot_text);
	if (ret)
		return ret;

	return config_read_text(dev, "gpiolcd,shutdown-text", &config->shutdown_text);
}

/**
 * gpiolcd_config_read() - read the properties that every board has
 * @config: zeroed, for the result
 * @bus: the bus being probed, which the properties must agree with
 *
 * Return: 0, or an error that has been logged.
 */
int gpiolcd_config_read(struct gpiolcd_config *config, const struct gpiolcd_bus *bus)
{
	struct device *dev = bus->dev;
	int ret;

	ret = config_read_layout(&config->layout, bus);
	if (ret)
		return ret;

	ret = config_read_settings(&config->settings, bus, config->layout.geo.family);
	if (ret)
		return ret;

	ret = config_read_refresh(dev, &config->refresh_ms);
	if (ret)
		return ret;

	ret = config_read_nodes(config, dev);
	if (ret)
		return ret;

	ret = config_read_backlight(&config->backlight, dev);
	if (ret)
		return ret;

	return config_read_texts(config, dev);
}
