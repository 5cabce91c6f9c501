// SPDX-License-Identifier: GPL-2.0
/* Reads the device tree that the kernel is running with. */

#include <ftw.h>
#include <limits.h>
#include <unistd.h>

#include "machine.h"

#define OPEN_DIRS	16

/* The nodes that have a compatible. The tree is large, so it is walked only once. */
static struct node {
	char compatible[256];
	size_t size;
	__u32 phandle;
} *nodes;
static size_t node_count;

/* Returns the size that was read, which is 0 if there is no such property. */
size_t tree_property(const char *node, const char *name, void *value, size_t size)
{
	char path[PATH_MAX];
	FILE *file;

	snprintf(path, sizeof(path), "%s/%s", node, name);
	file = fopen(path, "r");
	if (!file)
		return 0;

	size = fread(value, 1, size, file);
	fclose(file);
	return size;
}

/* A property or a file in sysfs, up to its first line end. Empty if there is none. */
const char *tree_text(const char *node, const char *name)
{
	char text[PATH_MAX];

	text[tree_property(node, name, text, sizeof(text) - 1)] = 0;
	return format("%.*s", (int)strcspn(text, "\n"), text);
}

static int visit(const char *path, const struct stat *stat, int type, struct FTW *walk)
{
	struct node node = {};

	if (type == FTW_D)
		node.size = tree_property(path, "compatible", node.compatible,
					  sizeof(node.compatible));
	if (!node.size)
		return 0;

	tree_property(path, "phandle", &node.phandle, sizeof(node.phandle));
	nodes = grow(nodes, node_count, sizeof(node));
	nodes[node_count++] = node;
	return 0;
}

/* Those with that text in their compatible and, unless it is 0, with that phandle. */
static unsigned int count_nodes(__u32 phandle, const char *compatible)
{
	unsigned int count = 0;
	size_t i;

	if (!node_count)
		nftw(TREE, visit, OPEN_DIRS, FTW_PHYS);

	for (i = 0; i < node_count; i++)
		count += (!phandle || nodes[i].phandle == phandle) &&
			 memmem(nodes[i].compatible, nodes[i].size, compatible, strlen(compatible));

	return count;
}

/* @phandle is big-endian, as it stands in a property. */
bool tree_node_is(__u32 phandle, const char *compatible)
{
	return count_nodes(phandle, compatible);
}

unsigned int tree_count(const char *compatible)
{
	return count_nodes(0, compatible);
}

unsigned int tree_count_displays(void)
{
	return tree_count("gpiolcd,hd44780") + tree_count("gpiolcd,pcf8574") +
	       tree_count("gpiolcd,aip31068") + tree_count("gpiolcd,st7032") +
	       tree_count("gpiolcd,mcp23008");
}

/* Returns whether there is a config.txt. The one in /boot has been a stub since bookworm. */
bool tree_read_config(struct boot_config *config)
{
	const char *model = tree_text(TREE, "model");

	return bootconfig_read(config, BOOT_DIR, model) ||
	       bootconfig_read(config, OLD_BOOT_DIR, model);
}

/* Whether the machine's own tree takes a parameter of this name, such as "i2c_arm". */
bool tree_has_parameter(const char *name)
{
	return !access(format(TREE "/__overrides__/%s", name), F_OK);
}
