// SPDX-License-Identifier: GPL-2.0
/* Asks the kernel about its GPIO chips, and their lines. */

#include <linux/gpio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "system.h"

/* Returns the label of a GPIO chip, or an empty string if its node cannot be read. */
const char *gpio_label(const char *node)
{
	struct gpiochip_info chip = {};
	int fd = file_open(node, O_RDONLY);

	ioctl(fd, GPIO_GET_CHIPINFO_IOCTL, &chip);
	close(fd);
	return format("%s", chip.label);
}

const char **gpio_nodes(void)
{
	return file_list("/dev/gpiochip*");
}

unsigned int gpio_count_chips(const char *label)
{
	unsigned int count = 0;
	const char **node;

	for (node = gpio_nodes(); *node; node++)
		count += !strcmp(gpio_label(*node), label);

	return count;
}

/* Returns the node of the chip with that label, or NULL. */
const char *gpio_node_of(const char *label)
{
	const char **node = gpio_nodes();

	while (*node && strcmp(gpio_label(*node), label))
		node++;

	return *node;
}

/* Returns the label of the chip behind a Raspberry Pi's header, or NULL. */
const char *gpio_header_chip(void)
{
	const char **node;

	for (node = gpio_nodes(); *node; node++)
		if (strstr(gpio_label(*node), "pinctrl-"))
			return gpio_label(*node);

	return NULL;
}

/* Returns the names and labels of all chips for a message, each after a space. */
const char *gpio_list_chips(void)
{
	const char **node, *list = "";

	for (node = gpio_nodes(); *node; node++)
		list = format("%s %s (%s)", list, file_name(*node), gpio_label(*node));

	return *list ? list : " none";
}

/* Returns who holds a line of the chip with that @label now, or NULL. @label may be NULL too. */
const char *gpio_holder(const char *label, unsigned int gpio)
{
	struct gpio_v2_line_info line = { .offset = gpio };
	const char **node;

	for (node = gpio_nodes(); label && *node && !line.flags; node++) {
		int fd = file_open(*node, O_RDONLY);

		if (!strcmp(gpio_label(*node), label))
			ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, &line);
		close(fd);
	}

	if (!(line.flags & GPIO_V2_LINE_FLAG_USED))
		return NULL;
	return *line.consumer ? format("'%s'", line.consumer) : "a driver of the kernel";
}
