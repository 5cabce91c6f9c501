/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_RECOVER_H
#define GPIOLCD_RECOVER_H

#include "mirror.h"

int gpiolcd_recover_by_init(struct gpiolcd_mirror *mirror);
int gpiolcd_recover_by_resync(struct gpiolcd_mirror *mirror);
int gpiolcd_recover_by_reading(struct gpiolcd_mirror *mirror, const struct gpiolcd_image *image,
			       bool *wrong);

#endif
