// SPDX-License-Identifier: GPL-2.0
/* Hands the backlight to the code for its kind of hardware. */

#include "kinds.h"

/* Register @backlight, if the display on @bus has one. Returns 0, or an error that was logged. */
int gpiolcd_kinds_add(struct gpiolcd_backlight *backlight, struct gpiolcd_bus *bus)
{
	switch (backlight->config.kind) {
	case GPIOLCD_BACKLIGHT_PIN:
		return gpiolcd_pin_add(backlight, bus);
	case GPIOLCD_BACKLIGHT_PWM:
		return gpiolcd_pwm_add(backlight);
	case GPIOLCD_BACKLIGHT_CHIP:
		return IS_ENABLED(CONFIG_I2C) ? gpiolcd_chips_add(backlight) : -ENODEV;
	case GPIOLCD_BACKLIGHT_LEDS:
		return gpiolcd_leds_add(backlight);
	default:
		return 0;
	}
}
