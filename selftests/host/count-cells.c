// SPDX-License-Identifier: GPL-2.0
/* Prints how many cells lcdctl makes of each line of a file. */

#include "system/system.h"

static u32 *count(struct cutter *cutter, u32 ch)
{
	if (ch == '\n')
		printf("%zu\n", cutter->column);
	return NULL;
}

int main(int argc, char **argv)
{
	struct cutter cutter = { .put = count };

	input_read_cells(&cutter, argv[1], NULL, 0);
	return 0;
}
