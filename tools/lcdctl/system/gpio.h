/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SYSTEM_GPIO_H
#define LCDCTL_SYSTEM_GPIO_H

#include "text/basics.h"

const char *gpio_find_chip(const char *name);
const char *gpio_node_of(const char *label);
const char *gpio_header_chip(void);
const char *gpio_list_chips(void);
const char *gpio_holder(const char *label, unsigned int gpio);

#endif
