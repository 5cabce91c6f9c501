/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_UEVENT_H
#define GPIOLCD_UEVENT_H

#include "display/display.h"

struct kobj_uevent_env;

int gpiolcd_uevent_describe(const struct gpiolcd_display *display, struct kobj_uevent_env *env);

#endif
