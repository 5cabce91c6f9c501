/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_CLAIM_H
#define GPIOLCD_CLAIM_H

#include <linux/gpio/consumer.h>

#include "bus/bus.h"

/* Room for the label of a GPIO chip, as the character device gives it. */
#define GPIOLCD_LABEL_SIZE	32

int gpiolcd_claim_count(struct device *dev, const char *name);
struct gpio_desc *gpiolcd_claim_line(struct device *dev, const char *name, unsigned int index,
				     enum gpiod_flags flags);
int gpiolcd_claim_backlight(struct gpiolcd_bus *bus, struct gpio_desc **desc);
void gpiolcd_claim_record(struct gpiolcd_pins *pins, char *label, enum gpiolcd_line line,
			  struct gpio_desc *desc);

#endif
