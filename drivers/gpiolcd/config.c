// SPDX-License-Identifier: GPL-2.0
/* Reads and checks the properties. An error names the property and what it accepts. */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "config.h"

#define DEFAULT_REFRESH_MS	10000

const char * const gpiolcd_rom_names[] = {
	[GPIOLCD_ROM_A00] = "a00",
	[GPIOLCD_ROM_A02] = "a02",
	[GPIOLCD_ROM_CYRILLIC] = "cyrillic",
};

static const char * const family_names[] = {
	[GPIOLCD_HD44780] = "hd44780",
	[GPIOLCD_KS0073] = "ks0073",
	[GPIOLCD_WS0010] = "ws0010",
};

/* Leaves @value alone if the property is absent. */
static int read_number(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;

	if (device_property_read_u32(dev, name, value) || *value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s must be %u to %u\n", name, min, max);

	return 0;
}

static int read_refresh(struct device *dev, u32 *ms)
{
	static const char name[] = "gpiolcd,refresh-ms";

	*ms = DEFAULT_REFRESH_MS;
	if (device_property_present(dev, name) &&
	    (device_property_read_u32(dev, name, ms) || !gpiolcd_refresh_valid(*ms)))
		return dev_err_probe(dev, -EINVAL, "%s must be 0, or %u to %u\n", name,
				     GPIOLCD_MIN_REFRESH_MS, GPIOLCD_MAX_REFRESH_MS);

	return 0;
}

/* Returns the index of the property's value; the first choice is the default. */
static int read_choice(struct device *dev, const char *name, const char * const choices[3])
{
	const char *value = choices[0];
	int index = -EINVAL;

	if (!device_property_present(dev, name) || !device_property_read_string(dev, name, &value))
		index = match_string(choices, 3, value);
	if (index < 0)
		return dev_err_probe(dev, -EINVAL, "%s must be %s, %s or %s\n", name,
				     choices[0], choices[1], choices[2]);

	return index;
}

static int read_layout(struct gpiolcd_layout *layout, struct device *dev, unsigned int chips)
{
	struct gpiolcd_geometry geo = {
		.chips = chips,
		.split_row = device_property_present(dev, "gpiolcd,split-row"),
		.tall_font = device_property_present(dev, "gpiolcd,font-5x10"),
	};
	const char *fault;
	int ret;

	ret = read_choice(dev, "gpiolcd,controller", family_names);
	if (ret < 0)
		return ret;
	geo.family = ret;

	/* A size that is missing stays 0, which the layout refuses by name. */
	device_property_read_u32(dev, "display-width-chars", &geo.cols);
	device_property_read_u32(dev, "display-height-chars", &geo.rows);

	geo.buffer_width = geo.cols;
	ret = read_number(dev, "internal-buffer-width", 1, GPIOLCD_DDRAM_SIZE, &geo.buffer_width);
	if (ret)
		return ret;

	fault = gpiolcd_layout_init(layout, &geo);
	if (fault)
		return dev_err_probe(dev, -EINVAL, "%s\n", fault);

	return 0;
}

/**
 * gpiolcd_config_read() - read the properties other than lines and backlight
 * @config: the result
 * @dev: the device being probed
 * @bus: its lines, which the properties must agree with
 *
 * Return: 0, or an error that has been logged.
 */
int gpiolcd_config_read(struct gpiolcd_config *config, struct device *dev,
			const struct gpiolcd_bus *bus)
{
	u32 id = GPIOLCD_MAX_DISPLAYS;
	int ret;

	ret = read_layout(&config->layout, dev, bus->chips);
	if (ret)
		return ret;

	ret = read_choice(dev, "gpiolcd,rom", gpiolcd_rom_names);
	if (ret < 0)
		return ret;
	config->rom = ret;
	if (!gpiolcd_rom_exists(config->layout.geo.family, config->rom))
		return dev_err_probe(dev, -EINVAL,
				     "gpiolcd,rom must be a00 or cyrillic on a ws0010\n");

	config->busy_flag = device_property_present(dev, "gpiolcd,busy-flag");
	if (config->busy_flag && !bus->lines[GPIOLCD_LINE_RW])
		return dev_err_probe(dev, -EINVAL, "gpiolcd,busy-flag needs rw-gpios\n");

	config->charlcd = device_property_present(dev, "gpiolcd,charlcd");

	config->delay_percent = 100;
	ret = read_number(dev, "gpiolcd,delay-percent", GPIOLCD_MIN_DELAY_PERCENT,
			  GPIOLCD_MAX_DELAY_PERCENT, &config->delay_percent);
	if (ret)
		return ret;

	ret = read_refresh(dev, &config->refresh_ms);
	if (ret)
		return ret;

	ret = read_number(dev, "gpiolcd,id", 0, GPIOLCD_MAX_DISPLAYS - 1, &id);
	if (ret)
		return ret;
	config->id = id < GPIOLCD_MAX_DISPLAYS ? id : -1;

	config->boot_text = "";
	if (device_property_present(dev, "gpiolcd,boot-text") &&
	    device_property_read_string(dev, "gpiolcd,boot-text", &config->boot_text))
		return dev_err_probe(dev, -EINVAL, "gpiolcd,boot-text must be a string\n");

	return 0;
}
