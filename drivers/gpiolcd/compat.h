/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The newest kernel's interfaces, for older kernels. Stable and vendor kernels
 * take changes early, so the version says little. The HAVE_ names come from the
 * top Kbuild, which looks for each interface in the kernel's headers.
 */
#ifndef GPIOLCD_COMPAT_H
#define GPIOLCD_COMPAT_H

#include <linux/version.h>

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 1, 0)
#error "gpiolcd needs Linux 6.1 or later"
#endif

#ifdef HAVE_HEX_H
#include <linux/hex.h>
#else
#include <linux/kernel.h>
#endif

/* The member of an i2c_driver for a probe that takes only the client. */
#ifdef HAVE_I2C_PROBE_NEW
#define I2C_PROBE probe_new
#else
#define I2C_PROBE probe
#endif

/* How the dev_uevent() of a class takes its device. */
#ifdef HAVE_UEVENT_CONST
#define UEVENT_CONST const
#else
#define UEVENT_CONST
#endif

#ifdef CONFIG_LEDS_TRIGGERS
#define led_has_trigger(led)	(!!READ_ONCE((led)->trigger))
#else
#define led_has_trigger(led)	((void)(led), false)
#endif

/* What the set() of a gpio_chip returns. */
#ifdef HAVE_GPIO_SET_RESULT
#define GPIO_SET_RESULT int
#else
#define GPIO_SET_RESULT void
#endif

/* The device that gpiolib has made for a line's chip. It lasts as long as the line is held. */
#ifdef HAVE_GPIO_DEVICE
#define gpiod_chip_device(desc)	gpio_device_to_device(gpiod_to_gpio_device(desc))
#else
#define gpiod_chip_device(desc)	((void)(desc), NULL)
#endif

#ifndef HAVE_PWM_APPLY_MIGHT_SLEEP
#define pwm_apply_might_sleep pwm_apply_state
#endif

#endif
