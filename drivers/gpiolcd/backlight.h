/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_BACKLIGHT_H
#define GPIOLCD_BACKLIGHT_H

#include <linux/leds.h>

struct gpio_desc;
struct pwm_device;

/**
 * struct gpiolcd_backlight - the light behind the panel
 * @led: its LED class device
 * @name: of @led
 * @gpio: the line that switches it, or NULL
 * @pwm: the PWM that dims it, or NULL
 */
struct gpiolcd_backlight {
	struct led_classdev led;
	char name[24];
	struct gpio_desc *gpio;
	struct pwm_device *pwm;
};

int gpiolcd_backlight_register(struct gpiolcd_backlight *light, struct device *dev,
			       const char *display);
int gpiolcd_backlight_set(struct gpiolcd_backlight *light, unsigned int level);
unsigned int gpiolcd_backlight_get(const struct gpiolcd_backlight *light);

static inline bool gpiolcd_backlight_present(const struct gpiolcd_backlight *light)
{
	return light->gpio || light->pwm;
}

#endif
