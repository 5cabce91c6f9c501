// SPDX-License-Identifier: GPL-2.0
/* The five buttons of the plate, as an input device. They are polled only while it is open. */

#include <linux/delay.h>
#include <linux/input.h>

#include "boards.h"
#include "lib/retry.h"

#define POLL_MS		10
#define BOUNCE_US	5000

/* By pin. Arrow keys and Enter would type into the console, and run old commands there. */
static const unsigned int keys_codes[] = {
	BTN_SELECT, BTN_DPAD_RIGHT, BTN_DPAD_DOWN, BTN_DPAD_UP, BTN_DPAD_LEFT,
};

/**
 * struct gpiolcd_keys - the buttons of one plate
 * @port: the expander that they are on
 * @levels: of their pins, as last reported
 * @retry: when to try again, after the expander has failed to answer
 */
struct gpiolcd_keys {
	struct gpiolcd_port *port;
	u16 levels;
	struct gpiolcd_retry retry;
};

/*
 * Returns the new levels, or an error. A pin counts as changed if it still is after its
 * contact has had time to settle. The port is held meanwhile: if text got in between, the
 * second reading could come after a short press has ended.
 */
static int keys_read(struct gpiolcd_keys *keys)
{
	struct gpiolcd_port *port = keys->port;
	int first, second;

	mutex_lock(&port->lock);
	first = gpiolcd_port_sense_locked(port, GPIOLCD_KEY_PINS);
	second = first;
	if (first >= 0 && first != keys->levels) {
		fsleep(BOUNCE_US);
		second = gpiolcd_port_sense_locked(port, GPIOLCD_KEY_PINS);
	}
	mutex_unlock(&port->lock);

	if (second < 0)
		return second;

	return keys->levels ^ ((keys->levels ^ first) & (keys->levels ^ second));
}

static void keys_report(struct input_dev *input, u16 levels)
{
	struct gpiolcd_keys *keys = input_get_drvdata(input);
	unsigned int pin;

	keys->levels = levels;
	for (pin = 0; pin < ARRAY_SIZE(keys_codes); pin++)
		input_report_key(input, keys_codes[pin], !(levels & BIT(pin)));
	input_sync(input);
}

/* A plate that is away has no key pressed. */
static void keys_poll(struct input_dev *input)
{
	struct gpiolcd_keys *keys = input_get_drvdata(input);
	struct gpiolcd_burst burst = {};
	int levels;

	/* The port is known again once anyone has got through, such as the panel's worker. */
	if (gpiolcd_retry_must_wait(&keys->retry) && !READ_ONCE(keys->port->known))
		return;

	do
		levels = keys_read(keys);
	while (levels < 0 && gpiolcd_retry_at_once(&keys->retry, &burst, levels, false));

	gpiolcd_retry_record(&keys->retry, min(levels, 0));
	keys_report(input, levels < 0 ? GPIOLCD_KEY_PINS : levels);
}

int gpiolcd_keys_add(struct gpiolcd_port *port)
{
	struct device *dev = port->bus.dev;
	struct gpiolcd_keys *keys;
	struct input_dev *input;
	unsigned int pin;
	int ret;

	keys = devm_kzalloc(dev, sizeof(*keys), GFP_KERNEL);
	input = devm_input_allocate_device(dev);
	if (!keys || !input)
		return -ENOMEM;

	keys->port = port;
	keys->levels = GPIOLCD_KEY_PINS;
	input->name = "gpiolcd keys";
	input->id.bustype = BUS_I2C;
	input_set_drvdata(input, keys);
	for (pin = 0; pin < ARRAY_SIZE(keys_codes); pin++)
		input_set_capability(input, EV_KEY, keys_codes[pin]);

	ret = input_setup_polling(input, keys_poll);
	if (ret)
		return ret;

	input_set_poll_interval(input, POLL_MS);
	return input_register_device(input);
}
