// SPDX-License-Identifier: GPL-2.0
/*
 * An I2C bus with a TCA9548A at 0x70, for the kernel's own driver of that multiplexer.
 * Its eight channels lead to the buses of simulated panels, whose numbers run from "first".
 */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#define ADDRESS		0x70
#define CHANNELS	8

static int first;
module_param(first, int, 0);
MODULE_PARM_DESC(first, "the bus behind channel 0");

/* The chip's one register, with a bit for each channel that is connected. */
static u8 connected;
static struct platform_device *parent;

static int tca9548a_pass_on(struct i2c_msg *msg)
{
	int channel, ret = -ENXIO;

	for (channel = 0; channel < CHANNELS; channel++) {
		struct i2c_adapter *bus;

		bus = connected & BIT(channel) ? i2c_get_adapter(first + channel) : NULL;
		if (bus && i2c_transfer(bus, msg, 1) == 1)
			ret = 0;
		i2c_put_adapter(bus);
	}

	return ret;
}

static int tca9548a_transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	int i, ret = 0;

	for (i = 0; !ret && i < count; i++) {
		if (msgs[i].addr != ADDRESS)
			ret = tca9548a_pass_on(&msgs[i]);
		else if (msgs[i].flags & I2C_M_RD)
			memset(msgs[i].buf, connected, msgs[i].len);
		else if (msgs[i].len)
			connected = msgs[i].buf[msgs[i].len - 1];
	}

	return ret ?: count;
}

static u32 tca9548a_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm tca9548a_algorithm = {
	.master_xfer = tca9548a_transfer,
	.functionality = tca9548a_functionality,
};

static struct i2c_adapter tca9548a_adapter = {
	.owner = THIS_MODULE,
	.algo = &tca9548a_algorithm,
};

/* Its name has a number that differs between boots, as that of an adapter on USB has. */
static int __init tca9548a_init(void)
{
	int ret;

	parent = platform_device_register_simple("test-bus", PLATFORM_DEVID_NONE, NULL, 0);
	if (IS_ERR(parent))
		return PTR_ERR(parent);

	snprintf(tca9548a_adapter.name, sizeof(tca9548a_adapter.name),
		 "tiny, fast at bus 001 device %03d", first);
	tca9548a_adapter.dev.parent = &parent->dev;
	ret = i2c_add_adapter(&tca9548a_adapter);
	if (ret)
		platform_device_unregister(parent);
	else
		i2c_new_client_device(&tca9548a_adapter, &(struct i2c_board_info){
				      I2C_BOARD_INFO("pca9548", ADDRESS) });

	return ret;
}
module_init(tca9548a_init);

static void __exit tca9548a_exit(void)
{
	i2c_del_adapter(&tca9548a_adapter);
	platform_device_unregister(parent);
}
module_exit(tca9548a_exit);

MODULE_DESCRIPTION("A TCA9548A in front of simulated panels");
MODULE_LICENSE("GPL");
