/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SYSTEM_GPIO_H
#define LCDCTL_SYSTEM_GPIO_H

#include "text/basics.h"

const char *gpio_holder(unsigned int gpio);

#endif
