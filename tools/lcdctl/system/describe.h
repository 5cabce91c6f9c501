/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SYSTEM_DESCRIBE_H
#define LCDCTL_SYSTEM_DESCRIBE_H

#include "text/basics.h"

const char *describe_prepare(void);
bool describe_hold(unsigned int id, bool wait);
const char *describe_device(unsigned int id);
const char *describe_text(unsigned int id);
const char *describe_start(unsigned int id, const char *text);
void describe_stop(unsigned int id);
void describe_remove(unsigned int id);
bool describe_has_made(const char *device);

#endif
