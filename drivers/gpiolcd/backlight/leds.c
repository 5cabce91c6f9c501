// SPDX-License-Identifier: GPL-2.0
/*
 * A backlight made of LEDs that belong to another driver.
 *
 * That driver may come late, or never, and the text must not wait for it. So the
 * node that names the LEDs gets a device of its own, and the LEDs are used only
 * while that device is bound and awake. It binds once their driver has, and a
 * device link has the driver core suspend and unbind it before that driver.
 */

#include <linux/math64.h>
#include <linux/of.h>
#include <linux/property.h>

#include "kinds.h"
#include "lib/device.h"

#define LEDS_NAME	"gpiolcd-leds"

/**
 * struct gpiolcd_leds - the LEDs that a display names
 * @backlight: the backlight that they are
 * @pdev: the device that is bound while they can be used
 * @rebind: has @pdev wait for the LEDs again, after they have gone
 * @count: 1, or 3 for red, green and blue
 * @taken: how many of them are ours
 * @leds: those LEDs
 * @triggers: the default trigger that each had
 */
struct gpiolcd_leds {
	struct gpiolcd_backlight *backlight;
	struct platform_device *pdev;
	struct work_struct rebind;
	unsigned int count;
	unsigned int taken;
	struct led_classdev *leds[GPIOLCD_BACKLIGHT_COLORS];
	const char *triggers[GPIOLCD_BACKLIGHT_COLORS];
};

static const struct gpiolcd_backlight_output leds_dark;
static const struct gpiolcd_backlight_hardware leds_absent;

static unsigned int leds_brightness(const struct led_classdev *led, unsigned int index,
				    const struct gpiolcd_backlight_output *output)
{
	u8 part = gpiolcd_hardware_part(output, index);

	if (led->max_brightness > 1)
		return DIV_ROUND_UP_ULL((u64)led->max_brightness * output->level * part,
					GPIOLCD_BACKLIGHT_MAX * U8_MAX);

	return gpiolcd_hardware_is_lit(output, index);
}

static int leds_set_each(struct gpiolcd_leds *leds, const struct gpiolcd_backlight_output *output)
{
	unsigned int i;

	for (i = 0; i < leds->count; i++) {
		struct led_classdev *led = leds->leds[i];
		unsigned int brightness = leds_brightness(led, i, output);
		int ret = led_set_brightness_sync(led, brightness);

		/* led_set_brightness_sync() refuses an LED whose driver never sleeps. */
		if (ret == -ENOTSUPP)
			led_set_brightness(led, brightness);
		else if (ret)
			return ret;
	}

	return 0;
}

/*
 * An LED chip that has lost power is asleep. Its driver wakes it only when the first LED is
 * switched on, so all are switched off first.
 */
static int leds_set(void *leds, const struct gpiolcd_backlight_output *output)
{
	int ret = output->power_lost ? leds_set_each(leds, &leds_dark) : 0;

	return ret ?: leds_set_each(leds, output);
}

static const struct gpiolcd_backlight_ops leds_ops = {
	.set = leds_set,
	.needs_repair = true,
};

static struct gpiolcd_leds *leds_of(struct device *dev)
{
	return *(struct gpiolcd_leds **)dev_get_platdata(dev);
}

static void leds_start_using(struct gpiolcd_leds *leds)
{
	struct gpiolcd_backlight_hardware hardware = {
		.ops = &leds_ops,
		.data = leds,
		.capabilities = GPIOLCD_CAP_BACKLIGHT,
	};

	if (leds->leds[0]->max_brightness > 1)
		hardware.capabilities |= GPIOLCD_CAP_DIMMING;
	if (leds->count == GPIOLCD_BACKLIGHT_COLORS)
		hardware.capabilities |= GPIOLCD_CAP_COLOR;

	gpiolcd_backlight_use(leds->backlight, &hardware);
}

/* Returns the device whose driver has registered LED @index, with a reference; or NULL. */
static struct device *leds_find_provider(struct device *dev, unsigned int index)
{
	struct device_node *node = of_parse_phandle(dev->of_node, "leds", index);
	struct device *led = NULL, *provider;

	/* The LED class is not exported, but our own LED belongs to it. */
	if (node)
		led = class_find_device_by_of_node(leds_of(dev)->backlight->led.dev->class, node);
	of_node_put(node);

	provider = led ? get_device(led->parent) : NULL;
	put_device(led);
	return provider;
}

/*
 * A driver registers its LEDs during its probe, and frees them if that then fails,
 * whoever has got them. So an LED is not even looked at until its driver is bound
 * and linked to us.
 */
static int leds_link_to_provider(struct device *dev, unsigned int index)
{
	struct device *provider = leds_find_provider(dev, index);
	int ret = provider ? gpiolcd_provider_link(dev, provider) : -ENXIO;

	put_device(provider);
	return ret == -ENXIO || ret == -EBUSY ? -EPROBE_DEFER : ret;
}

/*
 * Take control of the next LED: close its sysfs files, and remove its trigger. Its default
 * trigger is removed too, which might otherwise come with a module that is loaded later.
 */
static int leds_take_next(struct device *dev, struct gpiolcd_leds *leds)
{
	struct led_classdev *led;
	bool busy;
	int ret;

	ret = leds_link_to_provider(dev, leds->taken);
	if (ret)
		return ret;

	led = devm_of_led_get(dev, leds->taken);
	if (IS_ERR(led))
		return PTR_ERR(led);

	mutex_lock(&led->led_access);
	busy = led_sysfs_is_disabled(led);
	led_sysfs_disable(led);
	mutex_unlock(&led->led_access);
	if (busy)
		return -EBUSY;

	leds->triggers[leds->taken] = led->default_trigger;
	leds->leds[leds->taken++] = led;
	if (led->default_trigger)
		led->default_trigger = "none";
	led_trigger_remove(led);
	flush_work(&led->set_brightness_work);

	return 0;
}

static void leds_give_back(struct gpiolcd_leds *leds)
{
	while (leds->taken) {
		struct led_classdev *led = leds->leds[--leds->taken];

		mutex_lock(&led->led_access);
		led->default_trigger = leds->triggers[leds->taken];
		led_sysfs_enable(led);
		mutex_unlock(&led->led_access);
	}
}

/* The probe is deferred if the LEDs are not there, and then retried whenever a driver binds. */
static void leds_rebind(struct work_struct *work)
{
	struct device *dev = &container_of(work, struct gpiolcd_leds, rebind)->pdev->dev;
	int ret = device_attach(dev);

	if (ret < 0 && ret != -EPROBE_DEFER)
		dev_err(dev, "cannot wait for the LEDs to return\n");
}

static void leds_unbind(void *data)
{
	struct gpiolcd_leds *leds = data;

	gpiolcd_backlight_use(leds->backlight, &leds_absent);
	leds_give_back(leds);
	queue_work(system_long_wq, &leds->rebind);
}

static int leds_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct gpiolcd_leds *leds = leds_of(dev);
	int ret;

	leds->pdev = pdev;
	while (leds->taken < leds->count) {
		ret = leds_take_next(dev, leds);
		if (ret) {
			dev_err_probe(dev, ret, "cannot get LED %u of leds\n", leds->taken);
			leds_give_back(leds);
			return ret;
		}
	}

	leds_start_using(leds);
	return devm_add_action_or_reset(dev, leds_unbind, leds);
}

/* Darken the LEDs now, since their driver may be suspended before the display is. */
static int leds_suspend(struct device *dev)
{
	struct gpiolcd_leds *leds = leds_of(dev);

	gpiolcd_backlight_use(leds->backlight, &leds_absent);
	leds_set_each(leds, &leds_dark);
	return 0;
}

static int leds_resume(struct device *dev)
{
	leds_start_using(leds_of(dev));
	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(leds_pm, leds_suspend, leds_resume);

struct platform_driver gpiolcd_leds_driver = {
	.driver = {
		.name = LEDS_NAME,
		.pm = pm_sleep_ptr(&leds_pm),
		.suppress_bind_attrs = true,
	},
	.probe = leds_probe,
};

static void leds_remove_device(void *data)
{
	struct gpiolcd_leds *leds = data;
	struct device *dev = get_device(&leds->pdev->dev);

	platform_device_unregister(leds->pdev);
	cancel_work_sync(&leds->rebind);
	put_device(dev);
}

static int leds_add_device(struct gpiolcd_backlight *backlight, struct fwnode_handle *node)
{
	int count = fwnode_property_count_u32(node, "leds");
	struct device *dev = backlight->dev;
	struct gpiolcd_leds *leds;
	const struct platform_device_info info = {
		.parent = dev,
		.fwnode = node,
		.name = LEDS_NAME,
		.id = PLATFORM_DEVID_AUTO,
		.data = &leds,
		.size_data = sizeof(struct gpiolcd_leds *),
	};
	int ret;

	if (count != 1 && count != GPIOLCD_BACKLIGHT_COLORS)
		return dev_err_probe(dev, -EINVAL,
				     "leds must name one LED, or a red, a green and a blue\n");
	if (device_property_present(dev, "pwms") || device_property_present(dev, "backlight-gpios"))
		return dev_err_probe(dev, -EINVAL,
				     "give only one of leds, pwms and backlight-gpios\n");

	leds = devm_kzalloc(dev, sizeof(*leds), GFP_KERNEL);
	if (!leds)
		return -ENOMEM;

	leds->backlight = backlight;
	leds->count = count;
	INIT_WORK(&leds->rebind, leds_rebind);

	ret = gpiolcd_backlight_register(backlight, &leds_absent);
	if (ret)
		return ret;

	leds->pdev = platform_device_register_full(&info);
	if (IS_ERR(leds->pdev))
		return PTR_ERR(leds->pdev);

	return devm_add_action_or_reset(dev, leds_remove_device, leds);
}

int gpiolcd_leds_add(struct gpiolcd_backlight *backlight)
{
	struct fwnode_handle *node = device_get_named_child_node(backlight->dev, GPIOLCD_LEDS_NODE);
	int ret = leds_add_device(backlight, node);

	fwnode_handle_put(node);
	return ret;
}
