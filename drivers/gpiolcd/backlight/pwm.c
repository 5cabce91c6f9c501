// SPDX-License-Identifier: GPL-2.0
/* A backlight that a PWM dims. */

#include <linux/property.h>
#include <linux/pwm.h>

#include "compat.h"
#include "kinds.h"
#include "lib/device.h"

/* A disabled PWM may rest at either level, so it is disabled only to suspend. */
static int pwm_set(void *pwm, const struct gpiolcd_backlight_output *output)
{
	struct pwm_state state;

	pwm_init_state(pwm, &state);
	pwm_set_relative_duty_cycle(&state, output->level, GPIOLCD_BACKLIGHT_MAX);
	state.enabled = !output->asleep;
	return pwm_apply_might_sleep(pwm, &state);
}

static const struct gpiolcd_backlight_ops pwm_backlight_ops = {
	.set = pwm_set,
};

/*
 * The Raspberry Pi's PWM had only two cells until 2023, channel and period. With
 * such a tree the PWM core drops the third cell of our overlay, the polarity.
 */
static void pwm_restore_polarity(struct fwnode_handle *node, struct pwm_device *pwm)
{
	u32 cells[4];	/* with the phandle */

	if (fwnode_property_count_u32(node, "pwms") == ARRAY_SIZE(cells) &&
	    !fwnode_property_read_u32_array(node, "pwms", cells, ARRAY_SIZE(cells)) &&
	    cells[3] == PWM_POLARITY_INVERSED)
		pwm->args.polarity = PWM_POLARITY_INVERSED;
}

int gpiolcd_pwm_add(struct gpiolcd_backlight *backlight)
{
	struct device *dev = backlight->dev;
	struct fwnode_handle *child = gpiolcd_option_child(dev, "pwms");
	struct pwm_device *pwm = child ? devm_fwnode_pwm_get(dev, child, NULL) :
					 devm_pwm_get(dev, NULL);
	const struct gpiolcd_backlight_hardware hardware = {
		.ops = &pwm_backlight_ops,
		.data = pwm,
		.capabilities = GPIOLCD_CAP_BACKLIGHT | GPIOLCD_CAP_DIMMING,
	};

	if (!IS_ERR(pwm))
		pwm_restore_polarity(child ?: dev_fwnode(dev), pwm);
	fwnode_handle_put(child);
	if (IS_ERR(pwm))
		return dev_err_probe(dev, PTR_ERR(pwm), "cannot get pwms\n");

	return gpiolcd_backlight_register(backlight, &hardware);
}
