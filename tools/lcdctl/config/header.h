/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_CONFIG_HEADER_H
#define LCDCTL_CONFIG_HEADER_H

#include "bootconfig.h"
#include "overlay.h"

#define HEADER_GPIOS	28

extern const __u8 header_pins[HEADER_GPIOS];

const char *header_user(const struct boot_overlay *overlay, unsigned int gpio);
const char *header_user_by_setting(const struct boot_config *config, unsigned int gpio);

#endif
