/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_CHARLCD_NODE_H
#define GPIOLCD_CHARLCD_NODE_H

#include "display/display.h"

int gpiolcd_charlcd_node_add(struct gpiolcd_display *display);

#endif
