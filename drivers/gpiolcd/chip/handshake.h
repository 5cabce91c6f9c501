/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_HANDSHAKE_H
#define GPIOLCD_HANDSHAKE_H

#include "chip.h"

int gpiolcd_handshake_start(struct gpiolcd_chip *chip);
int gpiolcd_handshake_resync(struct gpiolcd_chip *chip);

#endif
