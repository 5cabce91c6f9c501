// SPDX-License-Identifier: GPL-2.0
/* Reads the device tree that the kernel is running with. */

#include <ftw.h>

#include "system.h"

#define OPEN_DIRS	16

/* The nodes that have a compatible. The tree is large, so it is walked only once. */
static struct compatible {
	char compatible[256];
	size_t size;
} *nodes;
static size_t node_count;

static int visit(const char *path, const struct stat *stat, int type, struct FTW *walk)
{
	struct compatible node = {};

	path = root_strip(path);
	if (type == FTW_D)
		node.size = file_peek(path, "compatible", node.compatible,
				      sizeof(node.compatible));
	if (!node.size)
		return 0;

	nodes = grow(nodes, node_count, sizeof(node));
	nodes[node_count++] = node;
	return 0;
}

/* Counts the nodes with that text in their compatible. */
unsigned int tree_count(const char *compatible)
{
	unsigned int count = 0;
	size_t i;

	if (!node_count)
		nftw(root_path(TREE), visit, OPEN_DIRS, FTW_PHYS);

	for (i = 0; i < node_count; i++)
		count += !!memmem(nodes[i].compatible, nodes[i].size, compatible,
				  strlen(compatible));

	return count;
}

unsigned int tree_count_displays(void)
{
	return tree_count("gpiolcd,hd44780") + tree_count("gpiolcd,pcf8574") +
	       tree_count("gpiolcd,aip31068") + tree_count("gpiolcd,st7032") +
	       tree_count("gpiolcd,mcp230");
}
