/* SPDX-License-Identifier: GPL-2.0 */
/* For the suites whose guest has Debian's own programs. */
#ifndef TEST_DEBIAN_H
#define TEST_DEBIAN_H

#include "display.h"

#define EXAMPLES	"/examples/"

struct display *attach_with_debian(const char *words);
int start(const char *command);
void stop(int pid);
const char *await(struct display *lcd, const char *text);
const char *python(const char *code);

#endif
