/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SETUP_TUNE_H
#define LCDCTL_SETUP_TUNE_H

#include "setup.h"

void tune_display(struct setup *setup);

#endif
