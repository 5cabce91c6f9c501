// SPDX-License-Identifier: GPL-2.0
/* Asks the kernel about the GPIO lines of a Raspberry Pi's header. */

#include <linux/gpio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "file.h"
#include "gpio.h"

/* Returns who holds the GPIO now, or NULL. The header's chip has "pinctrl-" in its label. */
const char *gpio_holder(unsigned int gpio)
{
	struct gpio_v2_line_info line = { .offset = gpio };
	struct gpiochip_info chip;
	const char **node;

	for (node = file_list("/dev/gpiochip*"); *node && !line.flags; node++) {
		int fd = file_open(*node, O_RDONLY);

		if (!ioctl(fd, GPIO_GET_CHIPINFO_IOCTL, &chip) && strstr(chip.label, "pinctrl-"))
			ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, &line);
		close(fd);
	}

	if (!(line.flags & GPIO_V2_LINE_FLAG_USED))
		return NULL;
	return *line.consumer ? format("'%s'", line.consumer) : "a driver of the kernel";
}
