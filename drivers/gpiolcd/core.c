// SPDX-License-Identifier: GPL-2.0
/*
 * Makes a display out of a bus, and takes it through suspend, shutdown and unbind.
 *
 * Each step leaves its undoing to devres, so a failed probe and an unbind take
 * the same way out.
 */

#include <linux/fs.h>
#include <linux/module.h>
#include <linux/reboot.h>
#include <linux/slab.h>

#include "backlight/kinds.h"
#include "compat.h"
#include "core.h"
#include "dev/dev.h"
#include "display/number.h"
#include "display/update.h"
#include "text/terminal.h"

static dev_t core_devt;

static int core_uevent(UEVENT_CONST struct device *dev, struct kobj_uevent_env *env)
{
	return gpiolcd_uevent_describe(container_of(dev, struct gpiolcd_display, dev), env);
}

static struct class core_class = {
	.name = "gpiolcd",
	.dev_groups = gpiolcd_sysfs_groups,
	.dev_uevent = core_uevent,
};

static void core_free_display(struct device *dev)
{
	struct gpiolcd_display *display = gpiolcd_display_of(dev);

	gpiolcd_panel_free(&display->panel);
	kfree(display);
}

/* The number is free again at unbind, while open files may keep the display for longer. */
static void core_put_display(void *data)
{
	struct device *dev = data;

	if (dev->devt)
		gpiolcd_number_release(MINOR(dev->devt));
	put_device(dev);
}

static struct gpiolcd_display *core_alloc_display(struct device *parent)
{
	struct gpiolcd_display *display = kzalloc(sizeof(*display), GFP_KERNEL);

	if (!display)
		return NULL;

	gpiolcd_display_init(display);
	device_initialize(&display->dev);
	display->dev.class = &core_class;
	display->dev.parent = parent;
	display->dev.release = core_free_display;
	device_set_pm_not_required(&display->dev);

	return devm_add_action_or_reset(parent, core_put_display, &display->dev) ? NULL : display;
}

static int core_name_display(struct gpiolcd_display *display)
{
	int number = gpiolcd_number_claim(display->dev.parent, display->config.id);

	if (number < 0)
		return number;

	display->dev.devt = MKDEV(MAJOR(core_devt), number);
	return dev_set_name(&display->dev, "lcd%d", number);
}

/* Reset the screen, and write @text on it. */
static void core_show_text(struct gpiolcd_screen *screen, const char *text)
{
	struct gpiolcd_terminal term = { .pen.screen = screen };

	gpiolcd_screen_reset(screen);
	gpiolcd_terminal_write(&term, text, strlen(text));
	gpiolcd_terminal_flush(&term);
}

/* Send all users and their windows away. The panel is left with @text, or else the screen. */
static void core_retire(struct gpiolcd_display *display, const char *text)
{
	bool was_gone;

	mutex_lock(&display->lock);
	was_gone = display->gone;
	if (!was_gone && (text || display->windows.count)) {
		display->windows = (struct gpiolcd_stack){};
		if (text)
			core_show_text(&display->screen, text);
		/* This is the last chance, so a panel that is away gets one more try. */
		if (text && gpiolcd_retry_failing(&display->retry))
			gpiolcd_update_require(display, GPIOLCD_NEED_INIT);
		gpiolcd_update_request(display);
	}
	gpiolcd_update_end_page(display);
	WRITE_ONCE(display->gone, true);
	mutex_unlock(&display->lock);

	if (!was_gone)
		gpiolcd_update_stop(display);
}

/*
 * The file systems are safe by now, so the text can say that the power may go. This
 * comes before any device is shut down, whichever of them the display depends on.
 */
static int core_shutdown(struct notifier_block *block, unsigned long action, void *unused)
{
	struct gpiolcd_display *display = container_of(block, struct gpiolcd_display, shutdown);
	const char *text = display->config.shutdown_text;

	if (action == SYS_RESTART && display->config.reboot_text)
		text = display->config.reboot_text;

	core_retire(display, text);
	if (text && !*text && gpiolcd_backlight_present(&display->backlight))
		gpiolcd_backlight_set(&display->backlight, 0);
	else
		gpiolcd_backlight_steady(&display->backlight);
	gpiolcd_backlight_enter(&display->backlight, GPIOLCD_BACKLIGHT_STOPPED);

	return NOTIFY_DONE;
}

static void core_stop_display(void *data)
{
	struct gpiolcd_display *display = data;

	unregister_reboot_notifier(&display->shutdown);
	core_retire(display, NULL);
}

/* The handshake is the first update, and so does not hold up the probe. */
static int core_start_display(struct gpiolcd_display *display)
{
	gpiolcd_screen_init(&display->screen, &display->config.layout);
	core_show_text(&display->screen, display->config.boot_text ?: "");
	gpiolcd_update_start(display);

	/* The heartbeat trigger's own notifier switches its LEDs off, so ours goes first. */
	display->shutdown.priority = 1;
	display->shutdown.notifier_call = core_shutdown;
	register_reboot_notifier(&display->shutdown);

	return devm_add_action_or_reset(display->dev.parent, core_stop_display, display);
}

static void core_remove_node(void *dev)
{
	cdev_device_del(&gpiolcd_display_of(dev)->cdev, dev);
}

static int core_add_node(struct gpiolcd_display *display)
{
	int ret;

	cdev_init(&display->cdev, &gpiolcd_file_ops);
	display->cdev.owner = THIS_MODULE;

	ret = cdev_device_add(&display->cdev, &display->dev);
	if (ret)
		return ret;

	return devm_add_action_or_reset(display->dev.parent, core_remove_node, &display->dev);
}

/**
 * gpiolcd_core_add_display() - make a display, in a board's probe
 * @bus: filled in, and valid for as long as its device is bound
 *
 * This takes the device's driver data. The display goes away at unbind, so the
 * board's driver needs no remove function, and no shutdown function either.
 *
 * Return: 0, or an error that has been logged.
 */
int gpiolcd_core_add_display(struct gpiolcd_bus *bus)
{
	struct gpiolcd_display *display = core_alloc_display(bus->dev);
	int ret;

	if (!display)
		return -ENOMEM;
	dev_set_drvdata(bus->dev, display);

	ret = gpiolcd_config_read(&display->config, bus);
	if (ret)
		return ret;

	ret = core_name_display(display);
	if (ret)
		return ret;

	ret = gpiolcd_panel_init(&display->panel, bus, &display->config.layout);
	if (ret)
		return ret;

	gpiolcd_backlight_init(&display->backlight, bus->dev, &display->config.backlight,
			       dev_name(&display->dev));
	ret = gpiolcd_kinds_add(&display->backlight, bus);
	if (ret)
		return ret;

	ret = core_start_display(display);
	if (ret)
		return ret;

	ret = gpiolcd_charlcd_node_add(display);
	if (ret)
		return ret;

	return core_add_node(display);
}

/* Returns the N of /dev/lcdN, once the display has been added. */
unsigned int gpiolcd_core_number(const struct gpiolcd_bus *bus)
{
	const struct gpiolcd_display *display = dev_get_drvdata(bus->dev);

	return MINOR(display->dev.devt);
}

/* Programs are frozen by now, so nothing more is written. */
static int core_suspend(struct device *dev)
{
	struct gpiolcd_display *display = dev_get_drvdata(dev);

	gpiolcd_update_pause(display);
	gpiolcd_backlight_enter(&display->backlight, GPIOLCD_BACKLIGHT_ASLEEP);
	return 0;
}

static int core_resume(struct device *dev)
{
	struct gpiolcd_display *display = dev_get_drvdata(dev);

	gpiolcd_backlight_enter(&display->backlight, GPIOLCD_BACKLIGHT_RUNNING);
	gpiolcd_update_start(display);
	return 0;
}

const struct dev_pm_ops gpiolcd_core_pm = {
	SYSTEM_SLEEP_PM_OPS(core_suspend, core_resume)
};

int gpiolcd_core_init(void)
{
	int ret;

	ret = gpiolcd_update_create_queue();
	if (ret)
		return ret;

	ret = alloc_chrdev_region(&core_devt, 0, GPIOLCD_MAX_DISPLAYS, "gpiolcd");
	if (ret)
		goto err_queue;

	ret = class_register(&core_class);
	if (ret)
		goto err_region;

	ret = platform_driver_register(&gpiolcd_leds_driver);
	if (ret)
		goto err_class;

	return 0;

err_class:
	class_unregister(&core_class);
err_region:
	unregister_chrdev_region(core_devt, GPIOLCD_MAX_DISPLAYS);
err_queue:
	gpiolcd_update_destroy_queue();
	return ret;
}

void gpiolcd_core_exit(void)
{
	platform_driver_unregister(&gpiolcd_leds_driver);
	class_unregister(&core_class);
	unregister_chrdev_region(core_devt, GPIOLCD_MAX_DISPLAYS);
	gpiolcd_update_destroy_queue();
}
