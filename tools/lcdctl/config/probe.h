/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_CONFIG_PROBE_H
#define LCDCTL_CONFIG_PROBE_H

#include "overlay.h"

const char *probe_refusal(const struct boot_overlay *overlay);

#endif
