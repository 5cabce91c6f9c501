// SPDX-License-Identifier: GPL-2.0
/* Makes the guest look like a Raspberry Pi to lcdctl. */

#include <err.h>
#include <glob.h>
#include <linux/gpio.h>
#include <sched.h>
#include <sys/mount.h>

#include "display.h"
#include "pi.h"

/* A boot partition and the tree of a Pi 5, which only this test sees. */
bool become_a_pi(void)
{
	shell("mkdir -p /boot");
	return !unshare(CLONE_NEWNS) && !mount("none", "/boot", "tmpfs", 0, NULL) &&
	       !mount("none", TREE, "tmpfs", 0, NULL) &&
	       !shell("mkdir -p /boot/firmware/overlays " TREE "/__overrides__") &&
	       !shell("cp /tests/gpiolcd*.dtbo /boot/firmware/overlays") &&
	       !shell("touch " TREE "/__overrides__/audio " TREE "/__overrides__/spi") &&
	       !shell("touch " TREE "/__overrides__/i2c_arm") &&
	       !shell("printf 'Raspberry Pi 5 Model B Rev 1.0\\0' >" TREE "/model");
}

/* On a panel that stands in for the header. Close the result before that panel goes. */
int hold_gpio(unsigned int gpio, const char *consumer)
{
	struct gpio_v2_line_request request = { .offsets = { gpio }, .num_lines = 1 };
	glob_t found;

	snprintf(request.consumer, sizeof(request.consumer), "%s", consumer);
	if (glob(format(SIM_DEVICE "%u/gpiochip*", add_panel("header driver=none")->id), 0, NULL,
		 &found) ||
	    ioctl(must_open(format("/dev/%s", basename(found.gl_pathv[0])), O_RDONLY),
		  GPIO_V2_GET_LINE_IOCTL, &request))
		err(1, "# cannot hold GPIO %u", gpio);
	return request.fd;
}
