// SPDX-License-Identifier: GPL-2.0
/*
 * HD44780 character LCDs on GPIO lines: binding and unbinding.
 *
 * Each step of the probe leaves its undoing to devres, so a failure and an
 * unbind take the same way out.
 */

#include <linux/idr.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/slab.h>

#include "display.h"

static dev_t gpiolcd_devt;
static DEFINE_IDA(gpiolcd_ida);

static struct class gpiolcd_class = {
	.name = "gpiolcd",
	.dev_groups = gpiolcd_groups,
};

static void free_display(struct device *dev)
{
	struct gpiolcd *lcd = to_gpiolcd(dev);

	gpiolcd_panel_free(&lcd->panel);
	kfree(lcd);
}

static void put_display(void *data)
{
	struct gpiolcd *lcd = data;

	put_device(&lcd->dev);
}

static struct gpiolcd *alloc_display(struct device *parent)
{
	struct gpiolcd *lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);

	if (!lcd)
		return NULL;

	gpiolcd_update_init(lcd);
	device_initialize(&lcd->dev);
	lcd->dev.class = &gpiolcd_class;
	lcd->dev.parent = parent;
	lcd->dev.release = free_display;
	device_set_pm_not_required(&lcd->dev);

	return devm_add_action_or_reset(parent, put_display, lcd) ? NULL : lcd;
}

/* Whether some node asks for this number, even if it has not been probed yet. */
static bool id_is_reserved(u32 id)
{
	struct device_node *np;
	u32 wanted;

	for_each_compatible_node(np, NULL, GPIOLCD_COMPATIBLE) {
		if (of_device_is_available(np) &&
		    !of_property_read_u32(np, "gpiolcd,id", &wanted) && wanted == id) {
			of_node_put(np);
			return true;
		}
	}

	return false;
}

static int alloc_id(struct device *dev, int wanted)
{
	int id, ret;

	if (wanted >= 0) {
		ret = ida_alloc_range(&gpiolcd_ida, wanted, wanted, GFP_KERNEL);
		if (ret == -ENOSPC)
			return dev_err_probe(dev, -EBUSY,
					     "gpiolcd,id must be unique, and lcd%d exists\n",
					     wanted);
		return ret;
	}

	for (id = 0; id < GPIOLCD_MAX_DISPLAYS; id++) {
		if (id_is_reserved(id))
			continue;
		ret = ida_alloc_range(&gpiolcd_ida, id, id, GFP_KERNEL);
		if (ret != -ENOSPC)
			return ret;
	}

	return dev_err_probe(dev, -ENOSPC, "no more than %d displays\n", GPIOLCD_MAX_DISPLAYS);
}

static void free_id(void *data)
{
	struct gpiolcd *lcd = data;

	ida_free(&gpiolcd_ida, MINOR(lcd->dev.devt));
}

/* The number is free again at unbind, so a rebind gets it while old files are open. */
static int name_display(struct gpiolcd *lcd)
{
	int id, ret;

	id = alloc_id(lcd->dev.parent, lcd->config.id);
	if (id < 0)
		return id;

	lcd->dev.devt = MKDEV(MAJOR(gpiolcd_devt), id);
	ret = devm_add_action_or_reset(lcd->dev.parent, free_id, lcd);
	if (ret)
		return ret;

	return dev_set_name(&lcd->dev, "lcd%d", id);
}

static void stop_display(void *data)
{
	gpiolcd_update_stop(data);
}

/* The handshake is the first update, and so does not hold up the probe. */
static int start_display(struct gpiolcd *lcd)
{
	struct gpiolcd_terminal term = { .screen = &lcd->screen };
	const char *text = lcd->config.boot_text;
	int ret;

	ret = gpiolcd_panel_init(&lcd->panel, lcd->dev.parent, &lcd->config);
	if (ret)
		return ret;

	gpiolcd_screen_init(&lcd->screen, &lcd->config.layout, lcd->config.rom);
	gpiolcd_terminal_write(&term, text, strlen(text));
	gpiolcd_terminal_flush(&term);
	gpiolcd_update_start(lcd);

	return devm_add_action_or_reset(lcd->dev.parent, stop_display, lcd);
}

static void remove_node(void *data)
{
	struct gpiolcd *lcd = data;

	cdev_device_del(&lcd->cdev, &lcd->dev);
}

static int add_node(struct gpiolcd *lcd)
{
	int ret;

	cdev_init(&lcd->cdev, &gpiolcd_fops);
	lcd->cdev.owner = THIS_MODULE;

	ret = cdev_device_add(&lcd->cdev, &lcd->dev);
	if (ret)
		return ret;

	return devm_add_action_or_reset(lcd->dev.parent, remove_node, lcd);
}

static int gpiolcd_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct gpiolcd *lcd;
	int ret;

	lcd = alloc_display(dev);
	if (!lcd)
		return -ENOMEM;
	platform_set_drvdata(pdev, lcd);

	ret = gpiolcd_bus_request(&lcd->panel.bus, dev);
	if (ret)
		return ret;

	ret = gpiolcd_config_read(&lcd->config, dev, &lcd->panel.bus);
	if (ret)
		return ret;

	ret = name_display(lcd);
	if (ret)
		return ret;

	ret = gpiolcd_backlight_register(&lcd->backlight, dev, dev_name(&lcd->dev));
	if (ret)
		return ret;

	ret = gpiolcd_legacy_init(lcd);
	if (ret)
		return ret;

	ret = start_display(lcd);
	if (ret)
		return ret;

	ret = gpiolcd_legacy_register(lcd);
	if (ret)
		return ret;

	return add_node(lcd);
}

static void gpiolcd_shutdown(struct platform_device *pdev)
{
	gpiolcd_update_stop(platform_get_drvdata(pdev));
}

/* Writers are frozen by now. */
static int gpiolcd_suspend(struct device *dev)
{
	gpiolcd_update_pause(dev_get_drvdata(dev));
	return 0;
}

static int gpiolcd_resume(struct device *dev)
{
	gpiolcd_update_start(dev_get_drvdata(dev));
	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(gpiolcd_pm, gpiolcd_suspend, gpiolcd_resume);

static const struct of_device_id gpiolcd_of_match[] = {
	{ .compatible = GPIOLCD_COMPATIBLE },
	{ }
};
MODULE_DEVICE_TABLE(of, gpiolcd_of_match);

static struct platform_driver gpiolcd_driver = {
	.driver = {
		.name = "gpiolcd",
		.of_match_table = gpiolcd_of_match,
		.pm = pm_sleep_ptr(&gpiolcd_pm),
	},
	.probe = gpiolcd_probe,
	.shutdown = gpiolcd_shutdown,
};

static int __init gpiolcd_init(void)
{
	int ret;

	ret = gpiolcd_update_register();
	if (ret)
		return ret;

	ret = alloc_chrdev_region(&gpiolcd_devt, 0, GPIOLCD_MAX_DISPLAYS, "gpiolcd");
	if (ret)
		goto err_update;

	ret = class_register(&gpiolcd_class);
	if (ret)
		goto err_region;

	ret = platform_driver_register(&gpiolcd_driver);
	if (ret)
		goto err_class;

	return 0;

err_class:
	class_unregister(&gpiolcd_class);
err_region:
	unregister_chrdev_region(gpiolcd_devt, GPIOLCD_MAX_DISPLAYS);
err_update:
	gpiolcd_update_unregister();
	return ret;
}
module_init(gpiolcd_init);

static void __exit gpiolcd_exit(void)
{
	platform_driver_unregister(&gpiolcd_driver);
	class_unregister(&gpiolcd_class);
	unregister_chrdev_region(gpiolcd_devt, GPIOLCD_MAX_DISPLAYS);
	gpiolcd_update_unregister();
	ida_destroy(&gpiolcd_ida);
}
module_exit(gpiolcd_exit);

MODULE_DESCRIPTION("HD44780 character LCDs on GPIO lines");
MODULE_ALIAS("platform:gpiolcd");
MODULE_LICENSE("GPL");
