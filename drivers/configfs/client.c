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

/* Our clients by their address in memory, each with a reference. Whoever takes one out ends it. */
static DEFINE_XARRAY(client_ours);

static void client_end(struct i2c_client *client)
{
	if (!xa_erase(&client_ours, (unsigned long)client))
		return;

	if (device_is_registered(&client->dev))
		i2c_unregister_device(client);
	put_device(&client->dev);
}

static void client_lock(struct i2c_adapter *adapter)
{
	mutex_lock_nested(&adapter->userspace_clients_lock, i2c_adapter_depth(adapter));
}

static void client_leave_bus(struct i2c_adapter *adapter)
{
	mutex_unlock(&adapter->userspace_clients_lock);
	i2c_put_adapter(adapter);
}

static struct i2c_adapter *client_get_adapter(u32 bus)
{
	return xa_load(&client_dead_buses, bus) ? NULL : i2c_get_adapter(bus);
}

/*
 * Older kernels hand out an adapter even after they have emptied its list. But by then the driver
 * core has marked the adapter's own device as being unbound, which is nearly always why it goes.
 */
static bool client_bus_is_going(struct i2c_adapter *adapter)
{
	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);

	return adapter->dev.parent &&
	       READ_ONCE(adapter->dev.parent->links.status) == DL_DEV_UNBINDING;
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
	if (again == adapter && !client_bus_is_going(adapter))
		return adapter;

	client_leave_bus(adapter);
	return NULL;
}

/* Returns 0, or an error once the client has been unregistered. */
static int client_keep(struct i2c_client *client, u32 bus)
{
	int ret = xa_insert(&client_ours, (unsigned long)client, client, GFP_KERNEL);

	if (ret) {
		i2c_unregister_device(client);
		put_device(&client->dev);
		return ret;
	}

	/* Pairs with client_notice(): either that sees the client, or we see the dead bus. */
	smp_mb();
	if (xa_load(&client_dead_buses, bus)) {
		client_end(client);
		return -ENODEV;
	}

	list_add_tail(&client->detected, &client->adapter->userspace_clients);
	return 0;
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
	int ret;

	if (!adapter) {
		pr_err("there is no I2C bus %u\n", description->bus);
		return ERR_PTR(-ENODEV);
	}

	strscpy(info.type, description->client, sizeof(info.type));
	client = i2c_new_client_device(adapter, &info);
	ret = PTR_ERR_OR_ZERO(client);
	if (!ret) {
		/* One reference is the caller's, and one goes with the entry in client_ours. */
		get_device(get_device(&client->dev));
		ret = client_keep(client, description->bus);
		if (ret)
			put_device(&client->dev);
	}
	client_leave_bus(adapter);

	if (ret)
		pr_err("cannot have address 0x%02x on I2C bus %u (%pe)\n", description->address,
		       description->bus, ERR_PTR(ret));
	return ret ? ERR_PTR(ret) : &client->dev;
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
			break;
		}
	}
	client_end(to_i2c_client(dev));
	client_leave_bus(adapter);
}

/*
 * If a bus goes for another reason, such as the unbind of its multiplexer, older kernels still let
 * a client be added after the core has removed the others. The removal of the bus would then wait
 * for that client for ever.
 */
static int client_notice(struct notifier_block *block, unsigned long action, void *dev)
{
	struct i2c_adapter *adapter = i2c_verify_adapter(dev);
	struct i2c_client *client;
	unsigned long index;

	if (adapter && action == BUS_NOTIFY_ADD_DEVICE)
		xa_erase(&client_dead_buses, adapter->nr);
	if (!adapter || action != BUS_NOTIFY_DEL_DEVICE)
		return NOTIFY_DONE;

	xa_store(&client_dead_buses, adapter->nr, xa_mk_value(1), GFP_KERNEL);
	smp_mb();	/* see client_keep() */

	/* The lock keeps each client from being freed while we look at it. */
	xa_lock(&client_ours);
	xa_for_each(&client_ours, index, client) {
		if (client->adapter != adapter)
			continue;
		xa_unlock(&client_ours);
		client_end(client);
		xa_lock(&client_ours);
	}
	xa_unlock(&client_ours);

	return NOTIFY_DONE;
}

static struct notifier_block client_notifier = { .notifier_call = client_notice };

int gpiolcd_client_init(void)
{
	return bus_register_notifier(&i2c_bus_type, &client_notifier);
}

void gpiolcd_client_exit(void)
{
	struct i2c_client *client;
	unsigned long index;

	bus_unregister_notifier(&i2c_bus_type, &client_notifier);
	/* Any that are left are on a bus that is being removed right now. */
	xa_for_each(&client_ours, index, client)
		put_device(&client->dev);
	xa_destroy(&client_ours);
	xa_destroy(&client_dead_buses);
}
