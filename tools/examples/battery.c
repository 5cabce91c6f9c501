// SPDX-License-Identifier: GPL-2.0
/* Defines a glyph, and shows it in the top right corner. The rest of the screen stays. */

#include <err.h>
#include <fcntl.h>
#include <linux/gpiolcd.h>
#include <sys/ioctl.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	const struct gpiolcd_glyph battery = {
		.index = 1,
		.rows = { 0x0e, 0x11, 0x11, 0x11, 0x1f, 0x1f, 0x1f },
	};
	const char *path = argc > 1 ? argv[1] : "/dev/lcd0";
	struct gpiolcd_position corner = { .row = 0 };
	int fd = open(path, O_WRONLY);
	struct gpiolcd_info info;

	if (fd < 0 || ioctl(fd, GPIOLCD_GET_INFO, &info))
		err(1, "%s", path);

	corner.column = info.columns - 1;
	if (ioctl(fd, GPIOLCD_SET_GLYPH, &battery) || ioctl(fd, GPIOLCD_SET_CURSOR, &corner) ||
	    write(fd, "\1", 1) != 1)
		err(1, "%s", path);

	return 0;
}
