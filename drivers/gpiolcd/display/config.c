// SPDX-License-Identifier: GPL-2.0
/*
 * Reads the properties, and checks that they go together. An error names the property and
 * what it accepts. lcdctl compiles this file too, and runs it on the lines of config.txt.
 */

#include <linux/device.h>
#include <linux/property.h>

#include "config.h"
#include "lib/device.h"
#include "number.h"

#define DEFAULT_REFRESH_MS	10000

/* What owners of AQM panels have found to be readable. */
#define DEFAULT_CONTRAST_3V3	32
#define DEFAULT_CONTRAST_5V	19

static int config_read_glyph_count(struct gpiolcd_geometry *geo, struct device *dev)
{
	u32 count = GPIOLCD_MAX_GLYPHS;
	int ret;

	if (geo->family != GPIOLCD_ST7032)
		return gpiolcd_property_refuse(dev, "gpiolcd,glyph-count", "needs an st7032");

	ret = gpiolcd_property_read_number(dev, "gpiolcd,glyph-count", &count);
	geo->six_glyphs = count != GPIOLCD_MAX_GLYPHS;
	return ret;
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
	struct gpiolcd_refusal refusal;
	int ret;

	if (bus->family)
		ret = gpiolcd_property_refuse(dev, "gpiolcd,controller",
					      "cannot be chosen for this chip");
	else
		ret = gpiolcd_property_read_choice(dev, "gpiolcd,controller");
	if (ret < 0)
		return ret;
	geo.family = bus->family ?: ret;

	/* A size that nothing gives stays 0, which the layout refuses by name. */
	device_property_read_u32(dev, "display-width-chars", &geo.cols);
	device_property_read_u32(dev, "display-height-chars", &geo.rows);

	geo.buffer_width = geo.cols;
	ret = gpiolcd_property_read_number(dev, "internal-buffer-width", &geo.buffer_width);
	if (ret)
		return ret;

	ret = config_read_glyph_count(&geo, dev);
	if (ret)
		return ret;

	refusal = gpiolcd_layout_init(layout, &geo);
	if (refusal.property)
		return gpiolcd_property_blame(dev, refusal.property, "%s", refusal.reason);

	return 0;
}

static int config_read_st7032(struct gpiolcd_settings *settings, struct device *dev)
{
	settings->rom = GPIOLCD_ROM_ST7032;
	settings->supply_5v = device_property_present(dev, "gpiolcd,supply-5v");
	settings->contrast = settings->supply_5v ? DEFAULT_CONTRAST_5V : DEFAULT_CONTRAST_3V3;

	return gpiolcd_property_refuse(dev, "gpiolcd,rom", "cannot be chosen on an st7032") ?:
	       gpiolcd_property_read_number(dev, "gpiolcd,contrast", &settings->contrast);
}

static int config_read_other_chip(struct gpiolcd_settings *settings, struct device *dev,
				  enum gpiolcd_family family)
{
	int rom = gpiolcd_property_read_choice(dev, "gpiolcd,rom");

	if (rom < 0)
		return rom;
	if (!gpiolcd_config_has_rom(family, rom))
		return gpiolcd_property_blame(dev, "gpiolcd,rom",
					      "must be a00 or cyrillic on a ws0010");
	settings->rom = rom;

	return gpiolcd_property_refuse(dev, "gpiolcd,contrast", "needs an st7032") ?:
	       gpiolcd_property_refuse(dev, "gpiolcd,supply-5v", "needs an st7032");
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
		return gpiolcd_property_blame(dev, "gpiolcd,busy-flag", "needs %s",
					      bus->cannot_read);

	settings->delay_percent = 100;
	return gpiolcd_property_read_number(dev, "gpiolcd,delay-percent", &settings->delay_percent);
}

/* Reads which LED chip beside an AiP31068 lights the panel, if one does. */
static int config_read_light(struct gpiolcd_backlight_config *backlight,
			     const struct gpiolcd_bus *bus, bool has_leds)
{
	static const char no_chip[] = "needs an aip31068 with no other LEDs";
	struct device *dev = bus->dev;
	int light;

	if (bus->family != GPIOLCD_AIP31068 || has_leds)
		return gpiolcd_property_refuse(dev, "gpiolcd,light", no_chip) ?:
		       gpiolcd_property_refuse(dev, "gpiolcd,rgb", no_chip);

	if (device_property_present(dev, "gpiolcd,rgb")) {
		backlight->light = GPIOLCD_LIGHT_RGB;
		backlight->chip_name = gpiolcd_schema_lights[GPIOLCD_LIGHT_PCA9633];
		return gpiolcd_property_read_number(dev, "gpiolcd,rgb", &backlight->address) ?:
		       gpiolcd_property_refuse(dev, "gpiolcd,light",
					       "and rgb both name the backlight's chip");
	}

	light = gpiolcd_property_read_choice(dev, "gpiolcd,light");
	if (light < 0)
		return light;

	backlight->light = light;
	if (device_property_present(dev, "gpiolcd,light"))
		backlight->chip_name = gpiolcd_schema_lights[light];
	return 0;
}

static int config_read_backlight_kind(struct gpiolcd_backlight_config *backlight,
				      const struct gpiolcd_bus *bus)
{
	struct device *dev = bus->dev;
	struct fwnode_handle *leds = device_get_named_child_node(dev, GPIOLCD_LEDS_NODE);
	bool pwm = gpiolcd_option_present(dev, "pwms");
	int ret = config_read_light(backlight, bus, leds);

	fwnode_handle_put(leds);
	if (ret)
		return ret;
	if (pwm && bus->has_backlight_gpio)
		return gpiolcd_property_blame(dev, "pwms",
					      "is extra; give backlight-gpios or pwms, not both");

	if (backlight->chip_name)
		backlight->kind = GPIOLCD_BACKLIGHT_CHIP;
	else if (leds)
		backlight->kind = GPIOLCD_BACKLIGHT_LEDS;
	else if (pwm)
		backlight->kind = GPIOLCD_BACKLIGHT_PWM;
	else if (bus->has_backlight)
		backlight->kind = GPIOLCD_BACKLIGHT_PIN;

	return 0;
}

static int config_read_backlight(struct gpiolcd_backlight_config *backlight,
				 const struct gpiolcd_bus *bus)
{
	struct device *dev = bus->dev;
	int wake = gpiolcd_property_read_choice(dev, "gpiolcd,backlight-wake"), ret;

	if (wake < 0)
		return wake;

	backlight->wake = wake;
	backlight->off = device_property_present(dev, "gpiolcd,backlight-off");
	ret = gpiolcd_property_read_number(dev, "gpiolcd,backlight-timeout-ms",
					   &backlight->timeout_ms) ?:
	      config_read_backlight_kind(backlight, bus);
	if (ret || backlight->kind != GPIOLCD_BACKLIGHT_NONE)
		return ret;

	if (backlight->off || backlight->timeout_ms || wake)
		return gpiolcd_property_blame(dev, backlight->off ? "gpiolcd,backlight-off" :
					      wake ? "gpiolcd,backlight-wake" :
					      "gpiolcd,backlight-timeout-ms", "needs a backlight");

	return 0;
}

static int config_read_nodes(struct gpiolcd_config *config, struct device *dev)
{
	u32 id = GPIOLCD_MAX_DISPLAYS;
	int ret;

	ret = gpiolcd_property_read_number(dev, "gpiolcd,id", &id);
	if (ret)
		return ret;

	config->id = id < GPIOLCD_MAX_DISPLAYS ? id : -1;
	config->charlcd = device_property_present(dev, "gpiolcd,charlcd");
	return 0;
}

static int config_read_texts(struct gpiolcd_config *config, struct device *dev)
{
	int ret;

	ret = gpiolcd_property_read_text(dev, "gpiolcd,boot-text", &config->boot_text);
	if (ret)
		return ret;

	ret = gpiolcd_property_read_text(dev, "gpiolcd,reboot-text", &config->reboot_text);
	if (ret)
		return ret;

	return gpiolcd_property_read_text(dev, "gpiolcd,shutdown-text", &config->shutdown_text);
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

	config->refresh_ms = DEFAULT_REFRESH_MS;
	ret = gpiolcd_property_read_number(dev, "gpiolcd,refresh-ms", &config->refresh_ms);
	if (ret)
		return ret;

	ret = config_read_nodes(config, dev);
	if (ret)
		return ret;

	ret = config_read_backlight(&config->backlight, bus);
	if (ret)
		return ret;

	return config_read_texts(config, dev);
}
