/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_COMMANDS_DRAW_H
#define LCDCTL_COMMANDS_DRAW_H

#include "dialog/options.h"
#include "system/display.h"
#include "text/frame.h"

void draw_begin(struct frame *frame, const struct request *request, const struct display *lcd,
		bool new_page);
void draw_send(const struct frame *frame, const struct request *request, const struct display *lcd);

#endif
