// SPDX-License-Identifier: GPL-2.0
/* Prints how lcdctl describes a line of config.txt to the kernel: OVERLAY [PARAMETERS] */

#include <stdio.h>

#include "config/config.h"

int main(int argc, char **argv)
{
	struct boot_overlay overlay = { "the command line", argv[1] };

	overlay_add(&overlay, argc > 2 ? argv[2] : "", overlay.where, false);
	return fputs(description_of(&overlay, 1, "gpio"), stdout) < 0;
}
