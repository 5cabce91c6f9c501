// SPDX-License-Identifier: GPL-2.0
/* An I2C adapter with a panel's chips on it. Each byte takes effect at its exact time. */

#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/sched.h>

#include "sim.h"

#define BYTE_BITS	9	/* with the acknowledge */

/* As i2c-designware has them. */
#define RETRIES		3	/* the I2C core sends a message again after a lost arbitration */
#define STUCK_MS	200

#define CP2112_MAX_WRITE	61

/* Sleeps while @bits pass on the wire from @now on. Returns when they have, by the model. */
static u64 sim_i2c_clock(struct sim_panel *panel, u64 now, unsigned int bits)
{
	ktime_t then = now + bits * USEC_PER_SEC / panel->spec.i2c_khz;

	while (ktime_before(ktime_get(), then)) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&then, HRTIMER_MODE_ABS);
	}

	return then;
}

static u32 sim_i2c_random(struct sim_panel *panel, u32 limit)
{
	panel->seed = panel->seed * 1664525 + 1013904223;
	return (panel->seed >> 8) % limit;
}

/* Counts one byte on the wire. Returns the error that a glitch makes of it, or 0. */
static int sim_i2c_glitch(struct sim_panel *panel)
{
	lockdep_assert_held(&panel->lock);

	return panel->glitch.bytes && !--panel->glitch.bytes ? panel->glitch.error : 0;
}

/* Returns the chip that acknowledges the address of @msg, or an error pointer. */
static const struct sim_i2c_chip *sim_i2c_address(struct sim_panel *panel,
						  const struct i2c_msg *msg)
{
	struct sim_counts *counts = &panel->board.counts;
	const struct sim_i2c_chip *chip = ERR_PTR(-ENXIO);
	unsigned long flags;
	int error;

	spin_lock_irqsave(&panel->lock, flags);
	counts->transfers++;
	counts->wire_bits += 1 + BYTE_BITS * (1 + msg->len) + 1;
	counts->longest_message = max_t(u32, counts->longest_message, msg->len);
	if (msg->addr == panel->spec.address && !panel->unplugged)
		chip = panel->spec.i2c_chip;
	if (msg->addr && msg->addr == panel->spec.light_address && !panel->unplugged)
		chip = panel->spec.light;
	if (panel->flaky && !sim_i2c_random(panel, panel->flaky))
		panel->glitch = (struct sim_glitch){
			1 + sim_i2c_random(panel, 1 + msg->len), -EREMOTEIO,
		};
	error = sim_i2c_glitch(panel);
	spin_unlock_irqrestore(&panel->lock, flags);

	return error ? ERR_PTR(error) : chip;
}

static int sim_i2c_exchange(struct sim_panel *panel, const struct sim_i2c_chip *chip,
			    const struct i2c_msg *msg, unsigned int index, u64 now)
{
	unsigned long flags;
	int ret;

	spin_lock_irqsave(&panel->lock, flags);
	ret = sim_i2c_glitch(panel);
	if (panel->unplugged)
		ret = -EREMOTEIO;
	else if (msg->flags & I2C_M_RD)
		msg->buf[index] = chip->read(panel, now);
	else if (!ret || panel->glitch.taken)
		chip->write(panel, index, msg->buf[index], now);
	spin_unlock_irqrestore(&panel->lock, flags);

	return ret;
}

/* A chip takes a byte as it acknowledges it, and has one ready before it sends it. */
static int sim_i2c_message(struct sim_panel *panel, const struct i2c_msg *msg)
{
	u64 now = sim_i2c_clock(panel, ktime_get_ns(), 1 + BYTE_BITS);
	const struct sim_i2c_chip *chip = sim_i2c_address(panel, msg);
	int ret = PTR_ERR_OR_ZERO(chip);
	unsigned int index;

	if (READ_ONCE(panel->held) == SIM_HELD_DESIGNWARE) {
		schedule_timeout_uninterruptible(msecs_to_jiffies(STUCK_MS));
		return -EREMOTEIO;
	}
	if (READ_ONCE(panel->held)) {
		schedule_timeout_uninterruptible(HZ);
		return -ETIMEDOUT;
	}

	for (index = 0; !ret && index < msg->len; index++) {
		u64 start = now;

		now = sim_i2c_clock(panel, start, BYTE_BITS);
		ret = sim_i2c_exchange(panel, chip, msg, index,
				       msg->flags & I2C_M_RD ? start : now);
	}

	sim_i2c_clock(panel, now, 1);
	return ret;
}

/* hid-cp2112 refuses a long write with no quirk to say so, and calls a NACK a time-out. */
static int sim_i2c_cp2112(struct sim_panel *panel, const struct i2c_msg *msg)
{
	if (!(msg->flags & I2C_M_RD) && msg->len > CP2112_MAX_WRITE)
		return -EINVAL;

	return sim_i2c_message(panel, msg) ? -ETIMEDOUT : 0;
}

static int sim_i2c_transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim_panel *panel = i2c_get_adapdata(adapter);
	int i, ret = 0;

	for (i = 0; !ret && i < count; i++)
		ret = panel->spec.cp2112 ? sim_i2c_cp2112(panel, &msgs[i]) :
					   sim_i2c_message(panel, &msgs[i]);

	return ret ?: count;
}

static int sim_i2c_smbus(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			 char direction, u8 command, int size, union i2c_smbus_data *data)
{
	struct sim_panel *panel = i2c_get_adapdata(adapter);
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg msg = { .addr = address, .len = 1, .buf = bytes };
	bool writing = direction == I2C_SMBUS_WRITE;

	if (size == I2C_SMBUS_BYTE && !writing) {
		msg.flags = I2C_M_RD;
		msg.buf = &data->byte;
	} else if (size == I2C_SMBUS_BYTE_DATA && !writing && panel->spec.smbus >= 2) {
		struct i2c_msg answer = { address, I2C_M_RD, 1, &data->byte };

		return sim_i2c_message(panel, &msg) ?: sim_i2c_message(panel, &answer);
	} else if (size == I2C_SMBUS_BYTE_DATA && writing && panel->spec.smbus >= 2) {
		bytes[msg.len++] = data->byte;
	} else if (size == I2C_SMBUS_I2C_BLOCK_DATA && writing && panel->spec.smbus > 2) {
		memcpy(bytes + 1, data->block + 1, data->block[0]);
		msg.len += data->block[0];
	} else if (size != I2C_SMBUS_BYTE) {
		return -EOPNOTSUPP;
	}

	return sim_i2c_message(panel, &msg);
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	const struct sim_panel *panel = i2c_get_adapdata(adapter);
	u32 longest = panel->spec.smbus;

	if (!longest)
		return I2C_FUNC_I2C | (I2C_FUNC_SMBUS_EMUL & ~I2C_FUNC_SMBUS_QUICK);

	return I2C_FUNC_SMBUS_BYTE | (longest >= 2 ? I2C_FUNC_SMBUS_BYTE_DATA : 0) |
	       (longest > 2 ? I2C_FUNC_SMBUS_WRITE_I2C_BLOCK : 0);
}

static const struct i2c_algorithm sim_i2c_plain = {
	.master_xfer = sim_i2c_transfer,
	.functionality = sim_i2c_functionality,
};

static const struct i2c_algorithm sim_i2c_smbus_only = {
	.smbus_xfer = sim_i2c_smbus,
	.functionality = sim_i2c_functionality,
};

int sim_i2c_register(struct sim_panel *panel)
{
	struct i2c_adapter_quirks *quirks = devm_kzalloc(panel->dev, sizeof(*quirks), GFP_KERNEL);
	struct i2c_adapter *adapter = devm_kzalloc(panel->dev, sizeof(*adapter), GFP_KERNEL);
	unsigned long flags;
	int ret;

	if (!quirks || !adapter)
		return -ENOMEM;

	spin_lock_irqsave(&panel->lock, flags);
	sim_panel_power_i2c(panel, ktime_get_ns());
	spin_unlock_irqrestore(&panel->lock, flags);

	quirks->flags = I2C_AQ_NO_ZERO_LEN;
	quirks->max_write_len = panel->spec.max_write;
	adapter->quirks = quirks;
	adapter->retries = RETRIES;
	adapter->owner = THIS_MODULE;
	adapter->algo = panel->spec.smbus ? &sim_i2c_smbus_only : &sim_i2c_plain;
	adapter->dev.parent = panel->dev;
	adapter->dev.of_node = panel->dev->of_node;
	strscpy(adapter->name, panel->spec.cp2112 ? "CP2112 SMBus Bridge on hidraw0" : panel->label,
		sizeof(adapter->name));
	i2c_set_adapdata(adapter, panel);

	ret = devm_i2c_add_adapter(panel->dev, adapter);
	if (!ret)
		panel->adapter = adapter;
	return ret;
}
