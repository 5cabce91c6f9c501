/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_OPTIONS_H
#define LCDCTL_OPTIONS_H

#include "dialog/dialog.h"

const char *options_parse(struct request *request, int argc, char **argv);
void options_check(const struct request *request, const char *command);

#endif
