// SPDX-License-Identifier: GPL-2.0
/* Registers an LED so that it can be taken away while programs use it. */

#include <linux/leds.h>

#include "device.h"

static void led_unregister(void *data)
{
	struct led_classdev *led = data;

	/* The LED core would oops if sysfs set a trigger while the LED is being unregistered. */
	mutex_lock(&led->led_access);
	led_sysfs_disable(led);
	mutex_unlock(&led->led_access);

	led_classdev_unregister(led);
}

/* Use this in place of devm_led_classdev_register(). */
int gpiolcd_led_register(struct device *dev, struct led_classdev *led)
{
	return led_classdev_register(dev, led) ?:
	       devm_add_action_or_reset(dev, led_unregister, led);
}
