/* SPDX-License-Identifier: GPL-2.0 */
/* The keys of a display, for lcdctl and for LCDproc's driver. */
#ifndef GPIOLCD_KEYS_H
#define GPIOLCD_KEYS_H

#define KEYS_PATH_MAX	80

int keys_open(int display_fd, int flags, char path[KEYS_PATH_MAX]);
const char *keys_next(int fd);

#endif
