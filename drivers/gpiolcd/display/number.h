/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_NUMBER_H
#define GPIOLCD_NUMBER_H

#define GPIOLCD_MAX_DISPLAYS	32

struct device;

int gpiolcd_number_claim(struct device *dev, int wanted);
void gpiolcd_number_release(unsigned int number);

#endif
