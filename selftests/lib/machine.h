/* SPDX-License-Identifier: GPL-2.0 */
/* The machine as a test sees it. What returns no error ends the test if it fails. */
#ifndef TEST_MACHINE_H
#define TEST_MACHINE_H

#include <stdbool.h>

#include "kselftest.h"

#include "common.h"

#define MS	1000000LL

__printf(1, 2) const char *format(const char *fmt, ...);
int must_open(const char *path, int flags);
int try_store(const char *path, const char *text);
void store(const char *path, const char *text);
const char *slurp(const char *path);
bool exists(const char *path);
int shell(const char *command);
const char *shell_output(void);
bool shell_says(const char *command, int status, const char *text);
void skip_for_want_of(const char *what);
bool try_load(const char *module, const char *parameters);
void load(const char *module, const char *parameters);
bool try_unload(const char *module);
void unload(const char *module);
void log_mark(void);
int log_count(const char *text);
long long now(void);
void sleep_ms(unsigned int ms);
void suspend_devices(void);
int reap(int pid);
unsigned int rounds(unsigned int full);

#endif
