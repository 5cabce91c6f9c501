// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/lcd cannot tell its size. So programs for it read the device-tree node of the
 * Raspberry Pi's stock overlay, at /sys/devices/platform/auxdisplay/of_node. This
 * puts the display's node there, on a device that is on no bus and does nothing.
 */

#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/slab.h>

#include "dev.h"

#define AUXDISPLAY_NAME	"auxdisplay"

static void auxdisplay_free(struct device *dev)
{
	of_node_put(dev->of_node);
	kfree(dev);
}

static void auxdisplay_remove(void *dev)
{
	device_unregister(dev);
}

/*
 * Make @parent's device-tree node appear below a platform device "auxdisplay", for as long as
 * @parent is bound. Nothing happens if it has no node, or if that name is taken.
 */
int gpiolcd_auxdisplay_add(struct device *parent)
{
	struct device *dev = device_find_child_by_name(&platform_bus, AUXDISPLAY_NAME);
	int ret;

	if (dev || !parent->of_node) {
		put_device(dev);
		return 0;
	}

	dev = kzalloc(sizeof(*dev), GFP_KERNEL);
	if (!dev)
		return -ENOMEM;

	dev->init_name = AUXDISPLAY_NAME;
	dev->parent = &platform_bus;
	dev->release = auxdisplay_free;
	device_set_of_node_from_dev(dev, parent);
	device_set_pm_not_required(dev);

	ret = device_register(dev);
	if (ret) {
		put_device(dev);
		return ret;
	}

	return devm_add_action_or_reset(parent, auxdisplay_remove, dev);
}
