// SPDX-License-Identifier: GPL-2.0
/* Tells programs how a display is wired, in its uevent. The names are those of the overlays. */

#include <linux/kobject.h>

#include "uevent.h"

static const char * const uevent_lines[GPIOLCD_WIRES] = {
	"D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7", "RS", "RW", "EN", "EN2",
	"BL", "RED", "GREEN", "BLUE",
};

int gpiolcd_uevent_describe(const struct gpiolcd_display *display, struct kobj_uevent_env *env)
{
	const struct gpiolcd_backlight_config *light = &display->backlight.config;
	const struct gpiolcd_pins *pins = &display->panel.bus->pins;
	unsigned int line;
	int ret;

	ret = add_uevent_var(env, "GPIOLCD_BOARD=%s", pins->board);
	if (!ret && pins->gpio_chip)
		ret = add_uevent_var(env, "GPIOLCD_GPIO_CHIP=%s", pins->gpio_chip);

	for (line = 0; !ret && line < GPIOLCD_WIRES; line++)
		if (gpiolcd_pins_has(pins, line))
			ret = add_uevent_var(env, "GPIOLCD_PIN_%s=%u", uevent_lines[line],
					     pins->number[line]);

	if (!ret && pins->light_active_low)
		ret = add_uevent_var(env, "GPIOLCD_BL_INVERT=1");
	if (!ret && light->chip_name)
		ret = add_uevent_var(env, "GPIOLCD_LIGHT=%s", light->chip_name) ?:
		      add_uevent_var(env, "GPIOLCD_LIGHT_ADDR=0x%02x", light->address);

	return ret;
}
