/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_COMMANDS_PLACE_H
#define LCDCTL_COMMANDS_PLACE_H

#include "dialog/options.h"
#include "system/display.h"

int place_row(const struct request *place, const struct display *lcd, int height);
size_t place_room(const struct request *place, const struct display *lcd);
size_t place_width(const struct request *place, const struct display *lcd);
size_t place_height(const struct request *place, const struct display *lcd);
bool place_is_given(const struct request *place);

#endif
