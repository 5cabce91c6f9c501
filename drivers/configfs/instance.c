// SPDX-License-Identifier: GPL-2.0
/* Makes the device that a description stands for, with a software node for its properties. */

#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/idr.h>
#include <linux/platform_device.h>
#include <linux/slab.h>

#include "configfs.h"

/* Platform devices are named gpiolcd.N. Lower numbers are left to others, like the simulator. */
#define FIRST_PLATFORM_ID	1000

static DEFINE_IDA(instance_ids);

/* The instances whose GPIO lines gpiolib knows of. */
static LIST_HEAD(instance_list);
static DEFINE_MUTEX(instance_list_lock);

/**
 * struct gpiolcd_instance - a device that was made from a description
 * @text: the description, which @description and @lookups point into
 * @description: the same, parsed
 * @id: the number of a platform device, or 0 for an I2C client
 * @name: that of the device
 * @node: its properties
 * @lookups: its GPIO lines
 * @entry: in instance_list, while gpiolib has @lookups
 * @dev: the device, with a reference. An I2C client may have gone with its bus.
 */
struct gpiolcd_instance {
	char *text;
	struct gpiolcd_description description;
	int id;
	char name[24];
	struct fwnode_handle *node;
	struct gpiod_lookup_table *lookups;
	struct list_head entry;
	struct device *dev;
};

static int instance_name(struct gpiolcd_instance *instance)
{
	const struct gpiolcd_description *description = &instance->description;
	int id;

	if (description->client) {
		scnprintf(instance->name, sizeof(instance->name), "%u-%04x", description->bus,
			  description->address);
		return 0;
	}

	id = ida_alloc_min(&instance_ids, FIRST_PLATFORM_ID, GFP_KERNEL);
	if (id < 0)
		return id;

	instance->id = id;
	scnprintf(instance->name, sizeof(instance->name), "gpiolcd.%d", id);
	return 0;
}

static void instance_withdraw_lookups(struct gpiolcd_instance *instance)
{
	lockdep_assert_held(&instance_list_lock);

	if (!list_empty(&instance->entry))
		gpiod_remove_lookup_table(instance->lookups);
	list_del_init(&instance->entry);
}

/* gpiolib goes by the device's name, which a client that has gone with its bus may have had. */
static void instance_offer_lookups(struct gpiolcd_instance *instance)
{
	struct gpiolcd_instance *other, *next;

	mutex_lock(&instance_list_lock);
	list_for_each_entry_safe(other, next, &instance_list, entry) {
		struct device *dev = READ_ONCE(other->dev);

		if (dev && !device_is_registered(dev))
			instance_withdraw_lookups(other);
	}
	gpiod_add_lookup_table(instance->lookups);
	list_add(&instance->entry, &instance_list);
	mutex_unlock(&instance_list_lock);
}

static int instance_add_properties(struct gpiolcd_instance *instance)
{
	const struct gpiolcd_description *description = &instance->description;
	struct gpiod_lookup_table *lookups;
	struct fwnode_handle *node;

	node = fwnode_create_software_node(description->properties, NULL);
	if (IS_ERR(node))
		return PTR_ERR(node);
	instance->node = node;

	lookups = kzalloc(struct_size(lookups, table, GPIOLCD_MAX_LOOKUPS + 1), GFP_KERNEL);
	if (!lookups)
		return -ENOMEM;

	lookups->dev_id = instance->name;
	memcpy(lookups->table, description->lookups, sizeof(description->lookups));
	instance->lookups = lookups;
	instance_offer_lookups(instance);
	return 0;
}

static int instance_add_platform_device(struct gpiolcd_instance *instance)
{
	const struct platform_device_info info = {
		.name = "gpiolcd",
		.id = instance->id,
		.fwnode = instance->node,
	};
	struct platform_device *pdev = platform_device_register_full(&info);

	if (IS_ERR(pdev))
		return PTR_ERR(pdev);

	instance->dev = get_device(&pdev->dev);
	return 0;
}

/* Takes an instance apart, however far it has been built. */
void gpiolcd_instance_stop(struct gpiolcd_instance *instance)
{
	if (instance->dev && instance->id)
		platform_device_unregister(to_platform_device(instance->dev));
	else if (instance->dev && IS_REACHABLE(CONFIG_I2C))
		gpiolcd_client_remove(&instance->description, instance->dev);

	mutex_lock(&instance_list_lock);
	instance_withdraw_lookups(instance);
	mutex_unlock(&instance_list_lock);

	put_device(instance->dev);
	if (instance->node)
		fwnode_remove_software_node(instance->node);
	if (instance->id)
		ida_free(&instance_ids, instance->id);

	kfree(instance->lookups);
	kfree(instance->text);
	kfree(instance);
}

static int instance_add_device(struct gpiolcd_instance *instance)
{
	struct device *dev;

	if (instance->id)
		return instance_add_platform_device(instance);
	if (!IS_REACHABLE(CONFIG_I2C)) {
		pr_err("this kernel has no I2C\n");
		return -ENODEV;
	}

	dev = gpiolcd_client_add(&instance->description, instance->node);
	if (!IS_ERR(dev))
		instance->dev = dev;
	return PTR_ERR_OR_ZERO(dev);
}

/* The probe has run by now. One that has only been deferred lacks its GPIO chip. */
static int instance_check_bound(struct gpiolcd_instance *instance)
{
	const char *chip = instance->description.lookups[0].key;

	if (gpiolcd_instance_device(instance))
		return 0;

	if (chip)
		pr_err("%s has not started. If no cause is named above, there is no GPIO chip '%s'\n",
		       instance->name, chip);
	else
		pr_err("%s has not started\n", instance->name);
	return -ENXIO;
}

/**
 * gpiolcd_instance_start() - make a display
 * @text: its description
 *
 * Return: the instance, once the driver has taken it; or an error pointer. The cause
 * has then been logged, and nothing is left behind.
 */
struct gpiolcd_instance *gpiolcd_instance_start(const char *text)
{
	struct gpiolcd_instance *instance = kzalloc(sizeof(*instance), GFP_KERNEL);
	int ret = -ENOMEM;

	if (!instance)
		return ERR_PTR(ret);

	INIT_LIST_HEAD(&instance->entry);
	instance->text = kstrdup(text, GFP_KERNEL);
	if (instance->text)
		ret = gpiolcd_description_parse(&instance->description, instance->text) ?:
		      instance_name(instance) ?: instance_add_properties(instance) ?:
		      instance_add_device(instance) ?: instance_check_bound(instance);
	if (!ret)
		return instance;

	gpiolcd_instance_stop(instance);
	return ERR_PTR(ret);
}

/* Returns the device while it is a display. It is none once its bus, chip or driver has gone. */
struct device *gpiolcd_instance_device(const struct gpiolcd_instance *instance)
{
	bool bound;

	device_lock(instance->dev);
	bound = instance->dev->driver;
	device_unlock(instance->dev);

	return bound ? instance->dev : NULL;
}
