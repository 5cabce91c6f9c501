/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_INSTANCE_H
#define GPIOLCD_INSTANCE_H

struct device;
struct gpiolcd_instance;

struct gpiolcd_instance *gpiolcd_instance_start(const char *text);
void gpiolcd_instance_stop(struct gpiolcd_instance *instance);
struct device *gpiolcd_instance_device(const struct gpiolcd_instance *instance);

#endif
