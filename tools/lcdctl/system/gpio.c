// SPDX-License-Identifier: GPL-2.0
/* Asks the kernel about its GPIO chips, and their lines. */

#include <fcntl.h>
#include <linux/gpio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "system.h"

#define NODES	"/dev/gpiochip*"

/* Returns the label of a GPIO chip, or an empty string if its node cannot be read. */
static const char *label_of(const char *node)
{
	struct gpiochip_info chip = {};
	int fd = file_open(node, O_RDONLY);

	ioctl(fd, GPIO_GET_CHIPINFO_IOCTL, &chip);
	close(fd);
	return format("%s", chip.label);
}

/* @name is a node such as gpiochip0, or a label. Returns the label, or NULL if there is none. */
const char *gpio_find_chip(const char *name)
{
	const char **node, *label;

	for (node = file_list(NODES); *node; node++) {
		label = label_of(*node);
		if (*label && (!strcmp(names_plain(label), names_plain(name)) ||
			       !strcmp(*node, name) || !strcmp(basename(*node), name)))
			return label;
	}

	return NULL;
}

/* Returns the node of the chip with that label, or NULL. */
const char *gpio_node_of(const char *label)
{
	const char **node = file_list(NODES);

	while (*node && strcmp(label_of(*node), label))
		node++;

	return *node;
}

/* Returns the label of the chip behind a Raspberry Pi's header, or NULL. */
const char *gpio_header_chip(void)
{
	const char **node;

	for (node = file_list(NODES); *node; node++)
		if (strstr(label_of(*node), "pinctrl-"))
			return label_of(*node);

	return NULL;
}

/* Returns the names and labels of all chips for a message, each after a space. */
const char *gpio_list_chips(void)
{
	const char **node, *list = "";

	for (node = file_list(NODES); *node; node++)
		list = format("%s %s (%s)", list, basename(*node), label_of(*node));

	return *list ? list : " none";
}

/* Returns who holds a line of the chip with that @label now, or NULL. @label may be NULL too. */
const char *gpio_holder(const char *label, unsigned int gpio)
{
	struct gpio_v2_line_info line = { .offset = gpio };
	const char **node;

	for (node = file_list(NODES); label && *node && !line.flags; node++) {
		int fd = file_open(*node, O_RDONLY);

		if (!strcmp(label_of(*node), label))
			ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, &line);
		close(fd);
	}

	if (!(line.flags & GPIO_V2_LINE_FLAG_USED))
		return NULL;
	return *line.consumer ? format("'%s'", line.consumer) : "a driver of the kernel";
}
