/* SPDX-License-Identifier: GPL-2.0 */
/* Processes that use a display all at once. */
#ifndef TEST_CROWD_H
#define TEST_CROWD_H

#include "display.h"

/* One turn of a member, whose number is @index. Returns 0 or an errno. */
#define TURN(name)	int name(int fd, unsigned int index, unsigned long long *seed)

TURN(write_row);
TURN(read_rows);
TURN(call_any);
TURN(use_any);

void crowd_add(const char *node, unsigned int members, unsigned int turns, TURN(turn));
void crowd_kill(void);
unsigned int crowd_wait(int error);

#endif
