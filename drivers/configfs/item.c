// SPDX-License-Identifier: GPL-2.0
/*
 * Lets root describe a display to the running kernel, in place of a device tree.
 * Documentation/ABI/testing/configfs-gpiolcd has the interface.
 */

#include <linux/capability.h>
#include <linux/configfs.h>
#include <linux/device.h>
#include <linux/kmod.h>
#include <linux/module.h>
#include <linux/slab.h>

#include "configfs.h"

/**
 * struct gpiolcd_item - one directory
 * @item: its place in configfs
 * @lock: guards the rest
 * @properties: the description that was last written, or NULL
 * @instance: the device that was made of it, or NULL
 */
struct gpiolcd_item {
	struct config_item item;
	struct mutex lock;	/* the members below */
	char *properties;
	struct gpiolcd_instance *instance;
};

static struct gpiolcd_item *item_of(struct config_item *item)
{
	return container_of(item, struct gpiolcd_item, item);
}

static struct device *item_device(const struct gpiolcd_item *display)
{
	return display->instance ? gpiolcd_instance_device(display->instance) : NULL;
}

static void item_stop(struct gpiolcd_item *display)
{
	if (display->instance)
		gpiolcd_instance_stop(display->instance);
	display->instance = NULL;
}

static int item_start(struct gpiolcd_item *display)
{
	struct gpiolcd_instance *instance;

	if (item_device(display))
		return 0;

	item_stop(display);
	request_module("gpiolcd");
	instance = gpiolcd_instance_start(display->properties ?: "");
	if (!IS_ERR(instance))
		display->instance = instance;

	return PTR_ERR_OR_ZERO(instance);
}

static ssize_t item_properties_show(struct config_item *item, char *page)
{
	struct gpiolcd_item *display = item_of(item);
	ssize_t length;

	mutex_lock(&display->lock);
	length = scnprintf(page, PAGE_SIZE, "%s", display->properties ?: "");
	mutex_unlock(&display->lock);

	return length;
}

static ssize_t item_properties_store(struct config_item *item, const char *page, size_t count)
{
	struct gpiolcd_item *display = item_of(item);
	char *text = kstrndup(page, count, GFP_KERNEL);
	bool live;

	if (!text)
		return -ENOMEM;

	mutex_lock(&display->lock);
	live = item_device(display);
	if (!live)
		swap(display->properties, text);
	mutex_unlock(&display->lock);

	kfree(text);
	return live ? -EBUSY : count;
}
CONFIGFS_ATTR(item_, properties);

static ssize_t item_live_show(struct config_item *item, char *page)
{
	struct gpiolcd_item *display = item_of(item);
	bool live;

	mutex_lock(&display->lock);
	live = item_device(display);
	mutex_unlock(&display->lock);

	return scnprintf(page, PAGE_SIZE, "%d\n", live);
}

static ssize_t item_live_store(struct config_item *item, const char *page, size_t count)
{
	struct gpiolcd_item *display = item_of(item);
	bool live;
	int ret;

	if (!capable(CAP_SYS_ADMIN))
		return -EPERM;

	ret = kstrtobool(page, &live);
	if (ret)
		return ret;

	mutex_lock(&display->lock);
	if (live)
		ret = item_start(display);
	else
		item_stop(display);
	mutex_unlock(&display->lock);

	return ret ?: count;
}
CONFIGFS_ATTR(item_, live);

static ssize_t item_dev_name_show(struct config_item *item, char *page)
{
	struct gpiolcd_item *display = item_of(item);
	struct device *dev;
	ssize_t length;

	mutex_lock(&display->lock);
	dev = item_device(display);
	length = scnprintf(page, PAGE_SIZE, "%s\n", dev ? dev_name(dev) : "");
	mutex_unlock(&display->lock);

	return length;
}
CONFIGFS_ATTR_RO(item_, dev_name);

static struct configfs_attribute *item_attrs[] = {
	&item_attr_properties,
	&item_attr_live,
	&item_attr_dev_name,
	NULL
};

static void item_release(struct config_item *item)
{
	kfree(item_of(item)->properties);
	kfree(item_of(item));
}

static struct configfs_item_operations item_ops = {
	.release = item_release,
};

static const struct config_item_type item_type = {
	.ct_item_ops = &item_ops,
	.ct_attrs = item_attrs,
	.ct_owner = THIS_MODULE,
};

static struct config_item *item_make(struct config_group *group, const char *name)
{
	struct gpiolcd_item *display = kzalloc(sizeof(*display), GFP_KERNEL);

	if (!display)
		return ERR_PTR(-ENOMEM);

	mutex_init(&display->lock);
	config_item_init_type_name(&display->item, name, &item_type);
	return &display->item;
}

/* configfs has shut out the attributes by now, so the display cannot be started again. */
static void item_drop(struct config_group *group, struct config_item *item)
{
	item_stop(item_of(item));
	config_item_put(item);
}

static struct configfs_group_operations item_root_ops = {
	.make_item = item_make,
	.drop_item = item_drop,
};

static const struct config_item_type item_root_type = {
	.ct_group_ops = &item_root_ops,
	.ct_owner = THIS_MODULE,
};

static struct configfs_subsystem item_subsystem = {
	.su_group.cg_item = { .ci_namebuf = "gpiolcd", .ci_type = &item_root_type },
};

static int __init item_register(void)
{
	int ret = IS_REACHABLE(CONFIG_I2C) ? gpiolcd_client_init() : 0;

	if (ret)
		return ret;

	config_group_init(&item_subsystem.su_group);
	mutex_init(&item_subsystem.su_mutex);
	ret = configfs_register_subsystem(&item_subsystem);
	if (ret && IS_REACHABLE(CONFIG_I2C))
		gpiolcd_client_exit();

	return ret;
}
module_init(item_register);

static void __exit item_unregister(void)
{
	configfs_unregister_subsystem(&item_subsystem);
	if (IS_REACHABLE(CONFIG_I2C))
		gpiolcd_client_exit();
}
module_exit(item_unregister);

MODULE_DESCRIPTION("gpiolcd displays that are described through configfs");
MODULE_LICENSE("GPL");
