// SPDX-License-Identifier: GPL-2.0
/* Makes a display depend on the device whose GPIO lines or LEDs it borrows. */

#include <linux/delay.h>
#include <linux/device.h>

#include "device.h"

#define LOCK_TRIES	100
#define LOCK_PAUSE_MS	20

/**
 * gpiolcd_provider_link() - have the driver core unbind a device before its provider
 * @dev: a device that is being probed
 * @provider: the device that it borrows from
 *
 * The provider's lock is held meanwhile, so that its driver is neither half-way through a probe
 * that may still fail, nor through an unbind that would miss the link. The lock is only tried,
 * since an unbind that holds it may be waiting for the caller's probe.
 *
 * Return: 0; -ENXIO if the provider has no driver; -EBUSY if its driver is coming or going; or
 * -EINVAL if the driver core refuses the link.
 */
int gpiolcd_provider_link(struct device *dev, struct device *provider)
{
	int tries = 0, ret = 0;

	while (!device_trylock(provider)) {
		if (++tries == LOCK_TRIES || READ_ONCE(provider->links.status) == DL_DEV_UNBINDING)
			return -EBUSY;
		msleep(LOCK_PAUSE_MS);
	}

	if (!provider->driver)
		ret = -ENXIO;
	else if (provider->links.status != DL_DEV_DRIVER_BOUND)
		ret = -EBUSY;
	else if (!device_link_add(dev, provider, DL_FLAG_AUTOREMOVE_CONSUMER))
		ret = -EINVAL;
	device_unlock(provider);

	return ret;
}
