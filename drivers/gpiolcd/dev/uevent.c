// SPDX-License-Identifier: GPL-2.0
/* Tells programs how a display is wired, in its uevent. The names are those of the overlays. */

#include <linux/kobject.h>
#include <linux/string_helpers.h>

#include "dev.h"

static int uevent_add_pin(struct kobj_uevent_env *env, enum gpiolcd_line line, unsigned int pin)
{
	char name[sizeof("pin_green")];

	string_upper(name, gpiolcd_schema_pins[line]);
	return add_uevent_var(env, "GPIOLCD_%s=%u", name, pin);
}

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
			ret = uevent_add_pin(env, line, pins->number[line]);

	if (!ret && pins->light_active_low)
		ret = add_uevent_var(env, "GPIOLCD_BL_INVERT=1");
	if (!ret && light->chip_name)
		ret = add_uevent_var(env, "GPIOLCD_LIGHT=%s", light->chip_name) ?:
		      add_uevent_var(env, "GPIOLCD_LIGHT_ADDR=0x%02x", light->address);

	return ret;
}
