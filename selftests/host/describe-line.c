// SPDX-License-Identifier: GPL-2.0
/* Prints how lcdctl describes a line of config.txt to the kernel: OVERLAY [PARAMETERS] */

#include <stdio.h>

#include "spec/spec.h"

int main(int argc, char **argv)
{
	struct display_spec *spec = spec_new(SPEC_FIRMWARE, "the command line",
					     boards_find(argv[1]), (struct params){});

	spec_set(spec, argc > 2 ? argv[2] : "");
	spec->site = (struct site){ 1, "gpio" };
	return fputs(description_of(spec), stdout) < 0;
}
