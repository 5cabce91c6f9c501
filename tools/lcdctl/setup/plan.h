/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SETUP_PLAN_H
#define LCDCTL_SETUP_PLAN_H

#include "config/boards.h"
#include "config/edit.h"
#include "setup.h"

void plan_unset(struct setup *setup, const char *name);
void plan_set(struct setup *setup, const char *params);
void plan_begin(struct setup *setup, const struct board *board, unsigned int address);
bool plan_can_use(const struct setup *setup, const struct variant *variant);
void plan_use_variant(struct setup *setup, const struct variant *variant);
unsigned int plan_address(const struct setup *setup);
struct edit plan_edit(const struct setup *setup);

#endif
