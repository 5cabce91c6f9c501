/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The newest kernel's interfaces for GPIO and PWM chips, for older kernels. These
 * are apart from the driver's, which has to build even where they do not.
 */
#ifndef SIM_COMPAT_H
#define SIM_COMPAT_H

#include <linux/device.h>
#include <linux/pwm.h>

#ifndef HAVE_DEVM_PWMCHIP_ALLOC
static inline struct pwm_chip *devm_pwmchip_alloc(struct device *parent, unsigned int npwm,
						  size_t sizeof_priv)
{
	struct pwm_chip *chip = devm_kzalloc(parent, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);

	chip->dev = parent;
	chip->npwm = npwm;
	return chip;
}
#endif

#ifndef HAVE_PWMCHIP_PARENT
#define pwmchip_parent(chip)	((chip)->dev)
#endif

/* The setters of a gpio_chip used to return nothing. */
#ifdef HAVE_GPIO_SET_RESULT
#define GPIO_SET_RESULT	int
#define GPIO_SET_OK	0
#else
#define GPIO_SET_RESULT	void
#define GPIO_SET_OK
#endif

#endif
