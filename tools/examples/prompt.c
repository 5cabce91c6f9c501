// SPDX-License-Identifier: GPL-2.0
/* Clears the screen, asks a question, and leaves a blinking cursor on the last row. */

#include <err.h>
#include <fcntl.h>
#include <linux/gpiolcd.h>
#include <stdio.h>
#include <sys/ioctl.h>

int main(int argc, char **argv)
{
	const __u32 blinking = GPIOLCD_DISPLAY_ON | GPIOLCD_DISPLAY_BLINK;
	const char *path = argc > 1 ? argv[1] : "/dev/lcd0";
	struct gpiolcd_position answer = { .column = 5 };
	int fd = open(path, O_WRONLY);
	struct gpiolcd_info info;

	if (fd < 0 || ioctl(fd, GPIOLCD_GET_INFO, &info))
		err(1, "%s", path);

	answer.row = info.rows - 1;
	if (ioctl(fd, GPIOLCD_CLEAR) || dprintf(fd, "PIN?") < 0 ||
	    ioctl(fd, GPIOLCD_SET_CURSOR, &answer) || ioctl(fd, GPIOLCD_SET_DISPLAY, &blinking))
		err(1, "%s", path);

	return 0;
}
