// SPDX-License-Identifier: GPL-2.0
/* The backlight as an LED, switched by a GPIO or dimmed by a PWM. */

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/gpiolcd.h>
#include <linux/property.h>
#include <linux/pwm.h>

#include "backlight.h"
#include "compat.h"

static int apply(struct led_classdev *led, enum led_brightness brightness)
{
	struct gpiolcd_backlight *light = container_of(led, struct gpiolcd_backlight, led);
	unsigned long on = !!brightness;
	struct pwm_state state;

	/* The array call is the one that can return an error on every kernel. */
	if (light->gpio)
		return gpiod_set_array_value_cansleep(1, &light->gpio, NULL, &on);

	/* A disabled PWM may rest at either level, so disable it only to suspend. */
	pwm_init_state(light->pwm, &state);
	pwm_set_relative_duty_cycle(&state, brightness, led->max_brightness);
	state.enabled = !(led->flags & LED_SUSPENDED);
	return pwm_apply_might_sleep(light->pwm, &state);
}

static int request(struct gpiolcd_backlight *light, struct device *dev)
{
	light->gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_HIGH);
	if (IS_ERR(light->gpio))
		return dev_err_probe(dev, PTR_ERR(light->gpio), "cannot get backlight-gpios\n");

	if (!device_property_present(dev, "pwms"))
		return 0;
	if (light->gpio)
		return dev_err_probe(dev, -EINVAL, "give backlight-gpios or pwms, not both\n");

	light->pwm = devm_pwm_get(dev, NULL);
	if (IS_ERR(light->pwm))
		return dev_err_probe(dev, PTR_ERR(light->pwm), "cannot get pwms\n");

	return 0;
}

/**
 * gpiolcd_backlight_register() - light the backlight, if there is one
 * @light: zeroed
 * @dev: the device being probed; the LED lasts while it is bound
 * @display: the display's name, for that of the LED
 *
 * Return: 0 or an error.
 */
int gpiolcd_backlight_register(struct gpiolcd_backlight *light, struct device *dev,
			       const char *display)
{
	struct led_classdev *led = &light->led;
	int ret;

	ret = request(light, dev);
	if (ret || !gpiolcd_backlight_present(light))
		return ret;

	scnprintf(light->name, sizeof(light->name), "%s::" LED_FUNCTION_BACKLIGHT, display);
	led->name = light->name;
	led->max_brightness = light->pwm ? GPIOLCD_BACKLIGHT_MAX : 1;
	led->brightness = led->max_brightness;
	led->brightness_set_blocking = apply;
	led->flags = LED_CORE_SUSPENDRESUME | LED_RETAIN_AT_SHUTDOWN;

	ret = apply(led, led->brightness);
	if (ret)
		return dev_err_probe(dev, ret, "cannot light the backlight\n");

	return devm_led_classdev_register(dev, led);
}

/* @level is 0 to GPIOLCD_BACKLIGHT_MAX. May sleep. */
int gpiolcd_backlight_set(struct gpiolcd_backlight *light, unsigned int level)
{
	level = min(level, light->led.max_brightness);

	/* As in sysfs. Only stopping the blinks would leave some kernels at their last level. */
	if (!level)
		led_trigger_remove(&light->led);

	/* While a trigger blinks the LED, this sets the level of the blinks. */
	if (light->led.blink_delay_on || light->led.blink_delay_off) {
		led_set_brightness(&light->led, level);
		return 0;
	}

	/* A level that the LED core has queued must not land after this one. */
	flush_work(&light->led.set_brightness_work);
	return led_set_brightness_sync(&light->led, level) ? -EIO : 0;
}

unsigned int gpiolcd_backlight_get(const struct gpiolcd_backlight *light)
{
	return light->led.brightness * GPIOLCD_BACKLIGHT_MAX / light->led.max_brightness;
}
