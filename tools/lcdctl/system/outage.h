/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SYSTEM_OUTAGE_H
#define LCDCTL_SYSTEM_OUTAGE_H

#include <stdbool.h>

void outage_carry_on(const char *path);
bool outage_excuses(int error);
void outage_over(void);
bool outage_was_seen(void);
void outage_watch(const char *path, const char *away);

#endif
