// SPDX-License-Identifier: GPL-2.0
/*
 * The driver of one LED, for a test to treat badly. Its device exists only while the
 * parameter "present" is set, and so is younger than the display that names the LED.
 * That has it suspend and shut down first.
 */

#include <linux/delay.h>
#include <linux/leds.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>

#define COMPATIBLE	"gpiolcd,test-led"

static bool fails_late;
module_param(fails_late, bool, 0644);
MODULE_PARM_DESC(fails_late, "the probe fails a second after it has registered the LED");

static unsigned int level, level_asleep, misuses;
module_param(level, uint, 0444);
MODULE_PARM_DESC(level, "the LED's brightness");
module_param(level_asleep, uint, 0444);
MODULE_PARM_DESC(level_asleep, "what that was at the last suspend");
module_param(misuses, uint, 0444);
MODULE_PARM_DESC(misuses, "how often it was lit or set while the driver was not bound and awake");

static struct platform_device *device;
static bool awake, asleep;

/* The LED core itself switches an LED off as it is unregistered. */
static int provider_set(struct led_classdev *led, enum led_brightness brightness)
{
	misuses += asleep || (!awake && brightness);
	level = brightness;
	return 0;
}

static int provider_probe(struct platform_device *pdev)
{
	struct led_classdev *led = devm_kzalloc(&pdev->dev, sizeof(*led), GFP_KERNEL);
	struct led_init_data init = { .fwnode = device_get_named_child_node(&pdev->dev, "led") };
	int ret = -ENOMEM;

	awake = false;
	if (led) {
		led->brightness_set_blocking = provider_set;
		ret = devm_led_classdev_register_ext(&pdev->dev, led, &init);
	}
	fwnode_handle_put(init.fwnode);

	if (!ret && fails_late) {
		ssleep(1);
		ret = -EIO;
	}

	awake = !ret;
	return ret;
}

static int provider_suspend(struct device *dev)
{
	level_asleep = level;
	asleep = true;
	return 0;
}

static int provider_resume(struct device *dev)
{
	asleep = false;
	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(provider_pm, provider_suspend, provider_resume);

static void provider_shutdown(struct platform_device *pdev)
{
	dev_info(&pdev->dev, "led is left with level %u\n", level);
}

static const struct of_device_id provider_of_match[] = {
	{ .compatible = COMPATIBLE },
	{ }
};

static struct platform_driver provider_driver = {
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = provider_of_match,
		.pm = pm_sleep_ptr(&provider_pm),
	},
	.probe = provider_probe,
	.shutdown = provider_shutdown,
};

static int provider_set_present(const char *text, const struct kernel_param *param)
{
	struct device_node *node = of_find_compatible_node(NULL, NULL, COMPATIBLE);

	if (device)
		of_platform_device_destroy(&device->dev, NULL);
	device = node && *text == '1' ? of_platform_device_create(node, NULL, NULL) : NULL;

	of_node_put(node);
	return 0;
}
module_param_call(present, provider_set_present, NULL, NULL, 0200);
MODULE_PARM_DESC(present, "1 makes the device anew, and 0 removes it");

static void provider_unregister(struct platform_driver *driver)
{
	provider_set_present("0", NULL);
	platform_driver_unregister(driver);
}

module_driver(provider_driver, platform_driver_register, provider_unregister);

MODULE_DESCRIPTION("An LED that comes and goes, for gpiolcd's tests");
MODULE_LICENSE("GPL");
