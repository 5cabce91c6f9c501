/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEST_PI_H
#define TEST_PI_H

#include <stdbool.h>

#define CONFIG	"/boot/firmware/config.txt"
#define TREE	"/sys/firmware/devicetree/base"
#define LINE(n)	"line " #n " of " CONFIG

bool become_a_pi(void);
int hold_gpio(unsigned int gpio, const char *consumer);

#endif
