// SPDX-License-Identifier: GPL-2.0
/*
 * Adds and removes the I2C client of a description, while its bus may go at any time.
 *
 * The I2C core removes all clients with their bus, and has no public way for their owner to take
 * turns with it. Both would then unregister the same client. So ours join the core's list of those
 * that were made through new_device, which has a lock that we can take too. No reference to the
 * adapter is kept, since its removal would wait for that.
 */

#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/i2c.h>
#include <linux/xarray.h>

#include "configfs.h"

/* The numbers of the buses whose adapter has been deleted. Older kernels still hand it out. */
static DEFINE_XARRAY(client_dead_buses);

static void client_lock(struct i2c_adapter *adapter)
{
	mutex_lock_nested(&adapter->userspace_clients_lock, i2c_adapter_depth(adapter));
}

static void client_unlock(struct i2c_adapter *adapter)
{
	mutex_unlock(&adapter->userspace_clients_lock);
}

static struct i2c_adapter *client_get_adapter(u32 bus)
{
	return xa_load(&client_dead_buses, bus) ? NULL : i2c_get_adapter(bus);
}

/*
 * Returns the adapter with its list locked, or NULL if it has gone or is going. The core may have
 * emptied the list while we waited for the lock, so the adapter is looked up again after that.
 */
static struct i2c_adapter *client_take_bus(u32 bus)
{
	struct i2c_adapter *adapter = client_get_adapter(bus), *again;

	if (!adapter)
		return NULL;

	client_lock(adapter);
	again = client_get_adapter(bus);
	i2c_put_adapter(again);
	if (again == adapter)
		return adapter;

	client_unlock(adapter);
	i2c_put_adapter(adapter);
	return NULL;
}

static void client_leave_bus(struct i2c_adapter *adapter)
{
	client_unlock(adapter);
	i2c_put_adapter(adapter);
}

/* Returns the client's device, with a reference; or an error pointer, which has been logged. */
struct device *gpiolcd_client_add(const struct gpiolcd_description *description,
				  struct fwnode_handle *node)
{
	struct i2c_board_info info = {
		.addr = description->address,
		.swnode = to_software_node(node),
	};
	struct i2c_adapter *adapter = client_take_bus(description->bus);
	struct i2c_client *client;

	if (!adapter) {
		pr_err("there is no I2C bus %u\n", description->bus);
		return ERR_PTR(-ENODEV);
	}

	strscpy(info.type, description->client, sizeof(info.type));
	client = i2c_new_client_device(adapter, &info);
	if (IS_ERR(client)) {
		pr_err("cannot have address 0x%02x on I2C bus %u (%pe)\n", description->address,
		       description->bus, client);
	} else {
		list_add_tail(&client->detected, &adapter->userspace_clients);
		get_device(&client->dev);
	}
	client_leave_bus(adapter);

	return IS_ERR(client) ? ERR_CAST(client) : &client->dev;
}

/* Does nothing if the client has gone with its bus, or is about to. */
void gpiolcd_client_remove(const struct gpiolcd_description *description, struct device *dev)
{
	struct i2c_adapter *adapter = client_take_bus(description->bus);
	struct i2c_client *client;

	if (!adapter)
		return;

	list_for_each_entry(client, &adapter->userspace_clients, detected) {
		if (&client->dev == dev) {
			list_del(&client->detected);
			if (device_is_registered(dev))
				i2c_unregister_device(client);
			break;
		}
	}
	client_leave_bus(adapter);
}

static int client_remove_late(struct device *dev, void *unused)
{
	i2c_unregister_device(i2c_verify_client(dev));
	return 0;
}

/*
 * Older kernels let a client be added after the core has removed the others. The removal of the
 * bus would then wait for that client for ever.
 */
static int client_notice(struct notifier_block *block, unsigned long action, void *dev)
{
	struct i2c_adapter *adapter = i2c_verify_adapter(dev);

	if (adapter && action == BUS_NOTIFY_ADD_DEVICE)
		xa_erase(&client_dead_buses, adapter->nr);

	if (adapter && action == BUS_NOTIFY_DEL_DEVICE) {
		client_lock(adapter);
		xa_store(&client_dead_buses, adapter->nr, xa_mk_value(1), GFP_KERNEL);
		INIT_LIST_HEAD(&adapter->userspace_clients);
		device_for_each_child(dev, NULL, client_remove_late);
		client_unlock(adapter);
	}

	return NOTIFY_DONE;
}

static struct notifier_block client_notifier = { .notifier_call = client_notice };

int gpiolcd_client_init(void)
{
	return bus_register_notifier(&i2c_bus_type, &client_notifier);
}

void gpiolcd_client_exit(void)
{
	bus_unregister_notifier(&i2c_bus_type, &client_notifier);
	xa_destroy(&client_dead_buses);
}
