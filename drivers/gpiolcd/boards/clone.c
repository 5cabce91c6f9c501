// SPDX-License-Identifier: GPL-2.0
/* A clone of the plate has an RGB LED beside the panel, on the pins of the plate's colours. */

#include <linux/leds.h>

#include "boards.h"
#include "core.h"
#include "lib/device.h"

/**
 * struct gpiolcd_clone_led - one colour of that LED
 * @led: its LED class device
 * @name: of @led
 * @port: the expander
 * @pin: the mask of its pin, which is low while it is lit
 */
struct gpiolcd_clone_led {
	struct led_classdev led;
	char name[24];
	struct gpiolcd_port *port;
	u16 pin;
};

/*
 * The port keeps a level that it could not send, for the next repair. So there is no error to
 * return, and the LED core would log one at each blink of a trigger.
 */
static int clone_set(struct led_classdev *led, enum led_brightness brightness)
{
	struct gpiolcd_clone_led *color = container_of(led, struct gpiolcd_clone_led, led);

	gpiolcd_port_drive(color->port, color->pin, brightness ? 0 : color->pin);
	return 0;
}

int gpiolcd_clone_add(struct gpiolcd_port *port)
{
	static const char * const names[] = { "red", "green", "blue" };
	struct device *dev = port->bus.dev;
	struct gpiolcd_clone_led *color;
	unsigned int id = gpiolcd_core_number(&port->bus), i;
	int ret = 0;

	color = devm_kcalloc(dev, ARRAY_SIZE(names), sizeof(*color), GFP_KERNEL);
	if (!color)
		return -ENOMEM;

	for (i = 0; !ret && i < ARRAY_SIZE(names); i++, color++) {
		scnprintf(color->name, sizeof(color->name), "%s:backlight-%u", names[i], id);
		color->port = port;
		color->pin = gpiolcd_pins_from_lines(&port->bus.pins, BIT(GPIOLCD_LINE_RED + i));
		color->led.name = color->name;
		color->led.max_brightness = 1;
		color->led.brightness_set_blocking = clone_set;
		color->led.flags = LED_CORE_SUSPENDRESUME | LED_RETAIN_AT_SHUTDOWN;
		ret = gpiolcd_led_register(dev, &color->led);
	}

	return ret;
}
