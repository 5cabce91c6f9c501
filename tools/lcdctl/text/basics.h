/* SPDX-License-Identifier: GPL-2.0 */
/* What all of lcdctl needs. A function that returns no error exits on one, with a message. */
#ifndef LCDCTL_TEXT_BASICS_H
#define LCDCTL_TEXT_BASICS_H

#include <err.h>
#include <fcntl.h>
#include <linux/gpiolcd.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define EXIT_USAGE	2
#define UNSET		(-1)
#define MAX_DISPLAYS	32
#define MAX_COLUMNS	40
#define MAX_ROWS	4

[[gnu::format(printf, 1, 2)]] const char *format(const char *fmt, ...);
void *grow(void *array, size_t count, size_t size);

#endif
