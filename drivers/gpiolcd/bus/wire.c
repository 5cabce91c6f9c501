// SPDX-License-Identifier: GPL-2.0
/* Messages on an I2C adapter, within its limits, for the buses that use one. */

#include <linux/minmax.h>
#include <linux/property.h>

#include "wire.h"

#define CLOCKS_PER_BYTE		9	/* eight bits and the acknowledge */

/* An adapter that does not tell its speed is taken to be fast, which makes the waits longer. */
static u32 wire_clock_hz(struct i2c_adapter *adapter)
{
	struct i2c_adapter *root = adapter;
	u32 hz = 0;

	/* Behind a multiplexer, the adapter at the top makes the clock. */
	while (i2c_parent_is_i2c_adapter(root))
		root = i2c_parent_is_i2c_adapter(root);

	if (device_property_read_u32(&root->dev, "clock-frequency", &hz) && root->dev.parent)
		device_property_read_u32(root->dev.parent, "clock-frequency", &hz);

	return hz ? clamp_t(u32, hz, I2C_MAX_STANDARD_MODE_FREQ, I2C_MAX_ULTRA_FAST_MODE_FREQ) :
		    I2C_MAX_FAST_MODE_PLUS_FREQ;
}

/* An SMBus adapter sends a "command" byte before a block. To our chips it is one more byte. */
static unsigned int wire_max_message(struct i2c_adapter *adapter)
{
	if (i2c_check_functionality(adapter, I2C_FUNC_I2C))
		return min_not_zero(adapter->quirks ? adapter->quirks->max_write_len : 0,
				    GPIOLCD_WIRE_MAX_MESSAGE);
	if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return 1 + I2C_SMBUS_BLOCK_MAX;

	return i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA) ? 2 : 1;
}

/**
 * gpiolcd_wire_init() - look at a client's adapter
 * @wire: the result
 * @bus: gets the client's device and address
 * @client: the client being probed
 * @smbus_write: the I2C_FUNC_SMBUS_* call for the caller's shortest message
 *
 * Return: 0, or an error that has been logged.
 */
int gpiolcd_wire_init(struct gpiolcd_wire *wire, struct gpiolcd_bus *bus,
		      struct i2c_client *client, u32 smbus_write)
{
	struct i2c_adapter *adapter = client->adapter;

	if (!(i2c_get_functionality(adapter) & (I2C_FUNC_I2C | smbus_write)))
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the I2C adapter cannot send short plain messages\n");

	wire->client = client;
	wire->max_message = wire_max_message(adapter);
	if (wire->max_message < 2 && smbus_write == I2C_FUNC_SMBUS_WRITE_BYTE_DATA)
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the I2C adapter cannot send two bytes in a message\n");

	wire->byte_ns = CLOCKS_PER_BYTE * (NSEC_PER_SEC / wire_clock_hz(adapter));

	bus->dev = &client->dev;
	scnprintf(bus->where, sizeof(bus->where), " at 0x%02x", client->addr);
	return 0;
}

/* Send one message of 1 to &gpiolcd_wire.max_message bytes. */
int gpiolcd_wire_send(const struct gpiolcd_wire *wire, const u8 *bytes, unsigned int count)
{
	struct i2c_client *client = wire->client;
	int ret;

	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C)) {
		ret = i2c_master_send(client, bytes, count);
		return ret < 0 ? ret : ret == count ? 0 : -EIO;
	}

	if (count == 1)
		return i2c_smbus_write_byte(client, bytes[0]);
	if (count == 2 && i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		return i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);

	return i2c_smbus_write_i2c_block_data(client, bytes[0], count - 1, bytes + 1);
}
