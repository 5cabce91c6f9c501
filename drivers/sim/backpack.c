// SPDX-License-Identifier: GPL-2.0
/* An I2C bus at 100 kHz with a PCF8574 on it, whose port is the connector of a panel. */

#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/ktime.h>
#include <linux/module.h>

#include "sim.h"

#define PORT_PINS	8
#define BIT_US		10
#define BYTE_US		(9 * BIT_US)

/* The wire on each pin of the port. */
static const u8 common_board[PORT_PINS] = {
	SIM_RS, SIM_RW, SIM_E1, SIM_LIGHT, SIM_DB4, SIM_DB4 + 1, SIM_DB4 + 2, SIM_DB4 + 3,
};

static const u8 mjkdz_board[PORT_PINS] = {
	SIM_DB4, SIM_DB4 + 1, SIM_DB4 + 2, SIM_DB4 + 3, SIM_E1, SIM_RW, SIM_RS, SIM_LIGHT,
};

static const u8 *wires_of(const struct sim_spec *spec)
{
	return spec->mjkdz ? mjkdz_board : common_board;
}

/* The pin of the port that has @wire, or one that does not exist. */
unsigned int sim_backpack_pin(const struct sim_spec *spec, unsigned int wire)
{
	const u8 *found = memchr(wires_of(spec), wire, PORT_PINS);

	return found ? found - wires_of(spec) : PORT_PINS;
}

/* A pin that is high is only pulled up, so the chip may pull a data line down. */
void sim_backpack_output(struct sim_panel *panel, u8 port, u64 now)
{
	const u8 *wires = wires_of(&panel->spec);
	u32 driven = 0, levels = 0;
	unsigned int pin;

	for (pin = 0; pin < PORT_PINS; pin++) {
		if (port & BIT(pin))
			levels |= BIT(wires[pin]);
		if (!(port & BIT(pin)) || wires[pin] >= SIM_RS)
			driven |= BIT(wires[pin]);
	}

	if (panel->spec.mjkdz)
		levels ^= BIT(SIM_LIGHT);
	sim_panel_drive(panel, driven, levels, now);
}

static u8 input(struct sim_panel *panel, u64 now)
{
	u32 levels = sim_board_sense(&panel->board, GENMASK(SIM_WIRES - 1, 0), now);
	const u8 *wires = wires_of(&panel->spec);
	unsigned int pin;
	u8 port = 0;

	if (panel->spec.mjkdz)
		levels ^= BIT(SIM_LIGHT);
	for (pin = 0; pin < PORT_PINS; pin++)
		if (levels & BIT(wires[pin]))
			port |= BIT(pin);

	return port;
}

static int exchange(struct sim_panel *panel, const struct i2c_msg *msg, unsigned int index)
{
	unsigned long flags;
	int ret = 0;

	spin_lock_irqsave(&panel->lock, flags);
	if (!index)
		panel->board.counts.transfers++;

	if (msg->addr != panel->spec.address || panel->unplugged)
		ret = -ENXIO;
	else if (msg->flags & I2C_M_RD)
		msg->buf[index] = input(panel, ktime_get_ns());
	else
		sim_backpack_output(panel, msg->buf[index], ktime_get_ns());
	spin_unlock_irqrestore(&panel->lock, flags);

	return ret;
}

static int transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	unsigned int index, us;
	int i, ret;

	for (i = 0; i < count; i++) {
		for (index = 0; index < msgs[i].len; index++) {
			/* The first byte also pays for the start, the address and the stop. */
			us = index ? BYTE_US : 2 * BYTE_US + 2 * BIT_US;
			usleep_range(us, us + 1);

			ret = exchange(i2c_get_adapdata(adapter), &msgs[i], index);
			if (ret)
				return ret;
		}
	}

	return count;
}

static u32 functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_BYTE;
}

static const struct i2c_algorithm algorithm = {
	.master_xfer = transfer,
	.functionality = functionality,
};

static const struct i2c_adapter_quirks quirks = {
	.flags = I2C_AQ_NO_ZERO_LEN,
};

int sim_backpack_register(struct sim_panel *panel)
{
	const struct i2c_board_info expander = { I2C_BOARD_INFO(SIM_EXPANDER, SIM_USUAL_ADDRESS) };
	struct i2c_adapter *adapter;
	unsigned long flags;
	int ret;

	adapter = devm_kzalloc(panel->dev, sizeof(*adapter), GFP_KERNEL);
	if (!adapter)
		return -ENOMEM;

	spin_lock_irqsave(&panel->lock, flags);
	sim_backpack_output(panel, SIM_PORT_AT_POWER_ON, ktime_get_ns());
	spin_unlock_irqrestore(&panel->lock, flags);

	adapter->owner = THIS_MODULE;
	adapter->algo = &algorithm;
	adapter->quirks = &quirks;
	adapter->dev.parent = panel->dev;
	adapter->dev.of_node = panel->dev->of_node;
	strscpy(adapter->name, panel->label, sizeof(adapter->name));
	i2c_set_adapdata(adapter, panel);

	/* A device tree names the expander itself. Either way it goes with the adapter. */
	ret = devm_i2c_add_adapter(panel->dev, adapter);
	if (ret || panel->dev->of_node)
		return ret;

	return PTR_ERR_OR_ZERO(i2c_new_client_device(adapter, &expander));
}
