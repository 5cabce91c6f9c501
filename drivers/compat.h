/* SPDX-License-Identifier: GPL-2.0 */
/* The newest kernel's interfaces, for older kernels. Version tests live here only. */
#ifndef GPIOLCD_COMPAT_H
#define GPIOLCD_COMPAT_H

#include <linux/device.h>
#include <linux/pwm.h>
#include <linux/version.h>

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 1, 0)
#error "gpiolcd needs Linux 6.1 or later"
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 4, 0)
#include <linux/kernel.h>
#else
#include <linux/hex.h>
#endif

/* Stable kernels that got the new name early have kept the old one. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 8, 0)
#define pwm_apply_might_sleep pwm_apply_state
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 9, 0)
static inline struct pwm_chip *compat_pwmchip_alloc(struct device *parent, unsigned int npwm,
						    size_t sizeof_priv)
{
	struct pwm_chip *chip = devm_kzalloc(parent, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);

	chip->dev = parent;
	chip->npwm = npwm;
	return chip;
}

#define devm_pwmchip_alloc	compat_pwmchip_alloc
#define pwmchip_parent(chip)	((chip)->dev)
#endif

/* The setters of a gpio_chip used to return nothing. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 17, 0)
#define GPIO_SET_RESULT	void
#define GPIO_SET_OK
#else
#define GPIO_SET_RESULT	int
#define GPIO_SET_OK	0
#endif

#endif
