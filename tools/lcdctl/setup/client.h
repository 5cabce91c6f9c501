/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SETUP_CLIENT_H
#define LCDCTL_SETUP_CLIENT_H

#include "setup.h"

bool client_is_setting(const char *name);
const char *client_name(const struct setup *setup);
const char *client_udev_rule(const struct setup *setup);

#endif
