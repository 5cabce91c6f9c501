/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_CONFIG_DESCRIPTION_H
#define LCDCTL_CONFIG_DESCRIPTION_H

#include "overlay.h"

const char *description_of(const struct boot_overlay *overlay, int bus, const char *gpio_chip);

#endif
