// SPDX-License-Identifier: GPL-2.0
/*
 * The LED chips beside an AiP31068. The kernel has a driver for only one of them, which
 * Debian does not build, and which would not notice that its chip had lost power.
 *
 * Each is given all its settings every time, in an order that shows no glitch. So none
 * needs a reset, and one that has lost its power unnoticed is right again afterwards.
 */

#include <linux/i2c.h>

#include "kinds.h"

#define SN3193_SHUTDOWN		0x00
#define SN3193_RUN		0x20
#define SN3193_MODE		0x02
#define SN3193_STEADY		0x00
#define SN3193_CURRENT		0x03
#define SN3193_10_MA		0x04	/* as DFRobot sets; Waveshare's board takes more */
#define SN3193_PWM1		0x04
#define SN3193_UPDATE		0x07
#define SN3193_OUTPUTS		0x1d

#define SGM31323_MODES		0x04
#define SGM31323_ON(led)	BIT(2 * (led))
#define SGM31323_CURRENT(led)	(0x06 + (led))
#define SGM31323_STEPS		192

#define DFROBOT_PWM(led)	(0x01 + (led))

#define PCA9633_MODE1		0x00
#define PCA9633_AWAKE		0x00
#define PCA9633_MODE2		0x01
#define PCA9633_OPEN_DRAIN	0x00
#define PCA9633_PWM0		0x02
#define PCA9633_OUTPUTS		0x08
#define PCA9633_DIM(led)	(0x02 << 2 * (led))

/*
 * Returns the level of the red, green or blue LED, from 0 to @steps. It is rounded up, so that
 * an LED which is wanted at all is lit.
 */
static u8 chips_steps(const struct gpiolcd_backlight_output *output, unsigned int led, u8 steps)
{
	return DIV_ROUND_UP(gpiolcd_hardware_part(output, led) * output->level * steps,
			    U8_MAX * GPIOLCD_BACKLIGHT_MAX);
}

static int chips_set_sn3193(void *client, const struct gpiolcd_backlight_output *output)
{
	return i2c_smbus_write_byte_data(client, SN3193_CURRENT, SN3193_10_MA) ?:
	       i2c_smbus_write_byte_data(client, SN3193_SHUTDOWN, SN3193_RUN) ?:
	       i2c_smbus_write_byte_data(client, SN3193_MODE, SN3193_STEADY) ?:
	       i2c_smbus_write_byte_data(client, SN3193_OUTPUTS, BIT(0)) ?:
	       i2c_smbus_write_byte_data(client, SN3193_PWM1, output->level) ?:
	       i2c_smbus_write_byte_data(client, SN3193_UPDATE, 0);
}

/* An LED still glows at a current of 0, so one that is to be dark is switched off by its mode. */
static int chips_set_sgm31323(void *client, const struct gpiolcd_backlight_output *output)
{
	unsigned int led;
	u8 modes = 0;
	int ret = 0;

	for (led = 0; !ret && led < GPIOLCD_BACKLIGHT_COLORS; led++) {
		u8 steps = chips_steps(output, led, SGM31323_STEPS);

		if (steps) {
			modes |= SGM31323_ON(led);
			ret = i2c_smbus_write_byte_data(client, SGM31323_CURRENT(led), steps - 1);
		}
	}

	return ret ?: i2c_smbus_write_byte_data(client, SGM31323_MODES, modes);
}

static int chips_set_dfrobot(void *client, const struct gpiolcd_backlight_output *output)
{
	unsigned int led;
	int ret = 0;

	for (led = 0; !ret && led < GPIOLCD_BACKLIGHT_COLORS; led++)
		ret = i2c_smbus_write_byte_data(client, DFROBOT_PWM(led),
						chips_steps(output, led, U8_MAX));

	return ret;
}

static int chips_set_pca9633(void *client, const struct gpiolcd_backlight_output *output)
{
	return i2c_smbus_write_byte_data(client, PCA9633_MODE2, PCA9633_OPEN_DRAIN) ?:
	       i2c_smbus_write_byte_data(client, PCA9633_MODE1, PCA9633_AWAKE) ?:
	       i2c_smbus_write_byte_data(client, PCA9633_PWM0, output->level) ?:
	       i2c_smbus_write_byte_data(client, PCA9633_OUTPUTS, PCA9633_DIM(0));
}

/* Blue is on LED0, green on LED1 and red on LED2. */
static int chips_set_rgb(void *client, const struct gpiolcd_backlight_output *output)
{
	unsigned int led;
	int ret;

	ret = i2c_smbus_write_byte_data(client, PCA9633_MODE2, PCA9633_OPEN_DRAIN) ?:
	      i2c_smbus_write_byte_data(client, PCA9633_MODE1, PCA9633_AWAKE);
	for (led = 0; !ret && led < GPIOLCD_BACKLIGHT_COLORS; led++)
		ret = i2c_smbus_write_byte_data(client, PCA9633_PWM0 + 2 - led,
						chips_steps(output, led, U8_MAX));

	return ret ?: i2c_smbus_write_byte_data(client, PCA9633_OUTPUTS,
						PCA9633_DIM(0) | PCA9633_DIM(1) | PCA9633_DIM(2));
}

static const struct chips_kind {
	u8 address;
	u32 color;
	struct gpiolcd_backlight_ops ops;
} chips_kinds[] = {
	[GPIOLCD_LIGHT_SN3193] = { 0x6b, 0, { chips_set_sn3193, true } },
	[GPIOLCD_LIGHT_SGM31323] = { 0x30, GPIOLCD_CAP_COLOR, { chips_set_sgm31323, true } },
	[GPIOLCD_LIGHT_DFROBOT] = { 0x2d, GPIOLCD_CAP_COLOR, { chips_set_dfrobot, true } },
	[GPIOLCD_LIGHT_PCA9633] = { 0x60, 0, { chips_set_pca9633, true } },
	[GPIOLCD_LIGHT_RGB] = { 0x62, GPIOLCD_CAP_COLOR, { chips_set_rgb, true } },
};

/* The display's device has to be an I2C client. The chip need not answer yet. */
int gpiolcd_chips_add(struct gpiolcd_backlight *backlight)
{
	const struct chips_kind *kind = &chips_kinds[backlight->config.light];
	const char *name = backlight->config.chip_name;
	u8 address = backlight->config.address ?: kind->address;
	struct gpiolcd_backlight_hardware hardware;
	struct device *dev = backlight->dev;

	backlight->config.address = address;
	hardware = (struct gpiolcd_backlight_hardware){
		.ops = &kind->ops,
		.data = devm_i2c_new_dummy_device(dev, to_i2c_client(dev)->adapter, address),
		.capabilities = GPIOLCD_CAP_BACKLIGHT | GPIOLCD_CAP_DIMMING | kind->color,
		.chip = devm_kasprintf(dev, GFP_KERNEL, "%s at 0x%02x", name, address),
	};
	if (IS_ERR(hardware.data))
		return dev_err_probe(dev, PTR_ERR(hardware.data), "cannot claim the %s at 0x%02x\n",
				     name, address);
	if (!hardware.chip)
		return -ENOMEM;

	return gpiolcd_backlight_register(backlight, &hardware);
}
