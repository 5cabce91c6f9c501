/* SPDX-License-Identifier: GPL-2.0 */
/* For the suites whose guest has Debian's own programs. */
#ifndef TEST_DEBIAN_H
#define TEST_DEBIAN_H

#include "display.h"

#define EXAMPLES	"/examples/"

/* Runs the Exec lines of a unit in turn. For these, a shell's quoting is that of systemd. */
#define START(unit)	"sed -n 's/^ExecStart\\(Pre\\)\\?=//p' " EXAMPLES unit " >/tmp/unit\n" \
			"exec sh -e /tmp/unit 2>/tmp/unit.log"

struct display *attach_with_debian(const char *words);
int start(const char *command);
void stop(int pid);
const char *await(struct display *lcd, const char *text);
const char *python(const char *code);

#endif
