// SPDX-License-Identifier: GPL-2.0
/* Reads the device tree that the kernel is running with. */

#include <ftw.h>

#include "system.h"

#define OPEN_DIRS	16
#define MAX_ALIAS	16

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
	const struct board *board;
	unsigned int count = 0;

	for_each_board(board)
		count += tree_count(board->schema->compatible);

	return count;
}

bool tree_is_pi(void)
{
	return strstr(file_line(TREE, "model"), "Raspberry Pi");
}

static const char *alias_of(int bus)
{
	return file_line(TREE "/aliases", format("i2c%d", bus));
}

/* Returns the number of the bus on a Pi's header pins 3 and 5. It is 1 on all but the first Pis. */
int tree_header_bus(void)
{
	const char *path = file_line(TREE "/__symbols__", "i2c_arm");
	int bus;

	for (bus = 0; *path && bus < MAX_ALIAS; bus++)
		if (!strcmp(path, alias_of(bus)))
			return bus;

	return 1;
}

/* Returns whether a running bus belongs to another node than the one at @path in the tree. */
static bool is_another(int bus, const char *path)
{
	const char *node = file_resolve(format(I2C_DEVICES "i2c-%d/of_node", bus));

	return *node && *path && strcmp(node, file_resolve(format(TREE "%s", path)));
}

/*
 * Returns whether config.txt can name that bus. An alias may stand for a controller that is off,
 * while an overlay such as i2c-gpio has given its number to another bus.
 */
bool tree_names_bus(int bus)
{
	return (bus == tree_header_bus() || *alias_of(bus)) && !is_another(bus, alias_of(bus));
}

/* Returns the bus that an i2c-path in config.txt leads to, or UNSET. NULL is the header's. */
int tree_find_bus(const char *name)
{
	int bus = tree_header_bus();

	if (name && sscanf(name, "i2c%d", &bus) != 1)
		return UNSET;

	return is_another(bus, alias_of(bus)) ? UNSET : bus;
}
