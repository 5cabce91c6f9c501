/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SYSTEM_PROGRAM_H
#define LCDCTL_SYSTEM_PROGRAM_H

#include "text/basics.h"

bool program_exists(const char *command);
[[gnu::sentinel]] bool program_run(const char *command, ...);
void program_await_udev(void);
void program_guard_streams(void);
int program_run_for_caller(char * const *words, const char *node);
void program_become(char * const *words);

#endif
