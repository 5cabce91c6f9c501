// SPDX-License-Identifier: GPL-2.0
/* Hands out the N of /dev/lcdN. */

#include <linux/bitmap.h>
#include <linux/device.h>
#include <linux/of.h>

#include "number.h"

static DECLARE_BITMAP(number_taken, GPIOLCD_MAX_DISPLAYS);

/* The device that had each number last, by number_identify(). */
static u64 number_owners[GPIOLCD_MAX_DISPLAYS];

/*
 * Returns an id that no other device will ever have: that of its node in sysfs. Unlike a
 * pointer, it can be kept with no reference.
 */
static u64 number_identify(const struct device *dev)
{
	return dev->kobj.sd ? dev->kobj.sd->id : 0;
}

/* Whether some node asks for this number, even if it has not been probed yet. */
static bool number_is_reserved(u32 number)
{
	struct device_node *np;
	u32 wanted;

	for_each_node_with_property(np, "gpiolcd,id") {
		if (of_device_is_available(np) &&
		    !of_property_read_u32(np, "gpiolcd,id", &wanted) && wanted == number) {
			of_node_put(np);
			return true;
		}
	}

	return false;
}

static int number_take(struct device *dev, int wanted)
{
	int number;

	if (wanted >= 0 && test_and_set_bit(wanted, number_taken))
		return dev_err_probe(dev, -EBUSY, "gpiolcd,id must be unique, and lcd%d exists\n",
				     wanted);
	if (wanted >= 0)
		return wanted;

	for (number = 0; number < GPIOLCD_MAX_DISPLAYS; number++)
		if (number_owners[number] == number_identify(dev) &&
		    !test_and_set_bit(number, number_taken))
			return number;

	for (number = 0; number < GPIOLCD_MAX_DISPLAYS; number++)
		if (!number_is_reserved(number) && !test_and_set_bit(number, number_taken))
			return number;

	return dev_err_probe(dev, -ENOSPC, "no more than %d displays\n", GPIOLCD_MAX_DISPLAYS);
}

/**
 * gpiolcd_number_claim() - get a number for a display
 * @dev: the device being probed
 * @wanted: the number that it asks for, or -1 for the lowest that is free
 *
 * A device that is bound again gets its old number, even if a lower one is free by then.
 *
 * Return: the number, or an error.
 */
int gpiolcd_number_claim(struct device *dev, int wanted)
{
	int number = number_take(dev, wanted);

	if (number >= 0)
		number_owners[number] = number_identify(dev);
	return number;
}

void gpiolcd_number_release(unsigned int number)
{
	clear_bit(number, number_taken);
}
