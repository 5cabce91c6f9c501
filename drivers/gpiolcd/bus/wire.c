// SPDX-License-Identifier: GPL-2.0
/* Messages on an I2C adapter, within its limits, for the buses that use one. */

#include <linux/minmax.h>
#include <linux/property.h>

#include "lib/retry.h"
#include "wire.h"

#define CLOCKS_PER_BYTE		9	/* eight bits and the acknowledge */

/* hid-cp2112 refuses a longer message, and has no quirk that says so. */
#define CP2112_NAME		"CP2112 "
#define CP2112_MAX_MESSAGE	61

/* Behind a multiplexer, the adapter at the top makes the clock and sends the messages. */
static struct i2c_adapter *wire_root(struct i2c_adapter *adapter)
{
	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);

	return adapter;
}

/* An adapter that does not tell its speed is taken to be fast, which makes the waits longer. */
static u32 wire_clock_hz(struct i2c_adapter *adapter)
{
	struct i2c_adapter *root = wire_root(adapter);
	u32 hz = 0;

	if (device_property_read_u32(&root->dev, "clock-frequency", &hz) && root->dev.parent)
		device_property_read_u32(root->dev.parent, "clock-frequency", &hz);

	return hz ? clamp_t(u32, hz, I2C_MAX_STANDARD_MODE_FREQ, I2C_MAX_ULTRA_FAST_MODE_FREQ) :
		    I2C_MAX_FAST_MODE_PLUS_FREQ;
}

/* An SMBus adapter sends a "command" byte before a block. To our chips it is one more byte. */
static unsigned int wire_max_message(struct i2c_adapter *adapter)
{
	if (str_has_prefix(wire_root(adapter)->name, CP2112_NAME))
		return CP2112_MAX_MESSAGE;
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
	wire->bus = bus;
	wire->max_message = wire_max_message(adapter);
	if (wire->max_message < 2 && smbus_write == I2C_FUNC_SMBUS_WRITE_BYTE_DATA)
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the I2C adapter cannot send two bytes in a message\n");

	wire->byte_ns = CLOCKS_PER_BYTE * (NSEC_PER_SEC / wire_clock_hz(adapter));

	bus->dev = &client->dev;
	scnprintf(bus->where, sizeof(bus->where), " at 0x%02x", client->addr);
	return 0;
}

/* Every transfer ends here. It began at @start, in jiffies, and has returned @ret. */
static int wire_result(const struct gpiolcd_wire *wire, unsigned long start, int ret)
{
	if (ret >= 0)
		WRITE_ONCE(wire->bus->answered, true);

	return gpiolcd_retry_blame(start, ret);
}

static int wire_send_locked(struct i2c_client *client, const u8 *bytes, unsigned int count)
{
	struct i2c_msg msg = { client->addr, client->flags & I2C_M_TEN, count, (u8 *)bytes };
	struct i2c_adapter *adapter = client->adapter;
	int size = I2C_SMBUS_BYTE, ret;
	union i2c_smbus_data data;

	if (i2c_check_functionality(adapter, I2C_FUNC_I2C)) {
		ret = __i2c_transfer(adapter, &msg, 1);
		return ret < 0 ? ret : ret ? 0 : -EIO;
	}

	if (count == 2 && i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA)) {
		size = I2C_SMBUS_BYTE_DATA;
		data.byte = bytes[1];
	} else if (count > 1) {
		size = I2C_SMBUS_I2C_BLOCK_DATA;
		data.block[0] = count - 1;
		memcpy(data.block + 1, bytes + 1, count - 1);
	}

	return __i2c_smbus_xfer(adapter, client->addr, client->flags, I2C_SMBUS_WRITE, bytes[0],
				size, &data);
}

/*
 * After a lost arbitration the I2C core sends the whole message again, and reports success.
 * But the panel has carried out the part that arrived the first time, and now shows garbage.
 * A message cannot ask to be sent only once. So while we hold the bus, the retries are
 * switched off in @adapter, and in each adapter above it if it is a multiplexer's.
 */
static int wire_send_once(struct i2c_adapter *adapter, struct i2c_client *client, const u8 *bytes,
			  unsigned int count)
{
	int retries, ret;

	if (!adapter)
		return wire_send_locked(client, bytes, count);

	retries = xchg(&adapter->retries, 0);
	ret = wire_send_once(i2c_parent_is_i2c_adapter(adapter), client, bytes, count);
	if (retries)
		WRITE_ONCE(adapter->retries, retries);

	return ret;
}

/* Send one message of 1 to &gpiolcd_wire.max_message bytes. */
int gpiolcd_wire_send(const struct gpiolcd_wire *wire, const u8 *bytes, unsigned int count)
{
	struct i2c_adapter *adapter = wire->client->adapter;
	unsigned long start;
	int ret;

	i2c_lock_bus(adapter, I2C_LOCK_SEGMENT);
	start = jiffies;
	ret = wire_send_once(adapter, wire->client, bytes, count);
	i2c_unlock_bus(adapter, I2C_LOCK_SEGMENT);

	return wire_result(wire, start, ret);
}

/* Returns one byte from a chip that has no registers, or an error. */
int gpiolcd_wire_receive(const struct gpiolcd_wire *wire)
{
	unsigned long start = jiffies;

	return wire_result(wire, start, i2c_smbus_read_byte(wire->client));
}

/* Returns the value of a register, or an error. */
int gpiolcd_wire_read(const struct gpiolcd_wire *wire, u8 reg)
{
	unsigned long start = jiffies;

	return wire_result(wire, start, i2c_smbus_read_byte_data(wire->client, reg));
}

int gpiolcd_wire_write(const struct gpiolcd_wire *wire, u8 reg, u8 value)
{
	unsigned long start = jiffies;

	return wire_result(wire, start, i2c_smbus_write_byte_data(wire->client, reg, value));
}
