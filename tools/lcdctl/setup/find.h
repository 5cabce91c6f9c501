/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SETUP_FIND_H
#define LCDCTL_SETUP_FIND_H

#include "config/boards.h"
#include "setup.h"

void find_board(struct setup *setup, const struct board *named);

#endif
