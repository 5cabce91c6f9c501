/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_CONFIG_PINS_H
#define LCDCTL_CONFIG_PINS_H

#include "overlay.h"

struct boot_overlay pins_of(const struct boot_overlay *overlay);

#endif
