/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SETUP_BUS_H
#define LCDCTL_SETUP_BUS_H

#include "setup.h"

bool bus_is_on(const struct setup *setup);
void bus_choose_chip(struct setup *setup);
void bus_choose(struct setup *setup);
const char *bus_path_param(const struct setup *setup);
const char *bus_client(const struct setup *setup, unsigned int address);

#endif
