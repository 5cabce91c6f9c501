// SPDX-License-Identifier: GPL-2.0
/* A PWM that dims the backlight of a panel, for device trees that ask for one. */

#include <linux/pwm.h>

#include "compat.h"
#include "sim.h"

static int apply(struct pwm_chip *chip, struct pwm_device *pwm, const struct pwm_state *state)
{
	struct sim_panel *panel = dev_get_drvdata(pwmchip_parent(chip));
	u8 level = state->enabled ? pwm_get_relative_duty_cycle(state, U8_MAX) : 0;
	unsigned long flags;

	spin_lock_irqsave(&panel->lock, flags);
	sim_board_light(&panel->board, state->polarity == PWM_POLARITY_NORMAL ? level : ~level);
	spin_unlock_irqrestore(&panel->lock, flags);

	return 0;
}

static const struct pwm_ops ops = {
	.apply = apply,
};

int sim_pwm_register(struct sim_panel *panel)
{
	struct pwm_chip *chip = devm_pwmchip_alloc(panel->dev, 1, 0);

	if (IS_ERR(chip))
		return PTR_ERR(chip);

	chip->ops = &ops;
	return devm_pwmchip_add(panel->dev, chip);
}
