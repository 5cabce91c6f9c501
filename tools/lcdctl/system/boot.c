// SPDX-License-Identifier: GPL-2.0
/* Finds config.txt, and gives its reader what that needs to know of the machine. */

#include "boot.h"
#include "config/bootconfig.h"
#include "file.h"
#include "tree.h"

static bool has_parameter(const char *name)
{
	return file_exists(format(TREE "/__overrides__/%s", name));
}

const struct boot_machine *boot_machine(void)
{
	static struct boot_machine machine = {
		.read = file_read, .exists = file_exists, .has_parameter = has_parameter,
	};

	machine.model = machine.model ?: file_line(TREE, "model");
	return &machine;
}

/* Returns whether @dir has a config.txt that can be read. If not, @config is an empty one. */
bool boot_read_from(struct boot_config *config, const char *dir)
{
	const char *path = format("%s/config.txt", dir);
	size_t size;
	const char *bytes = file_read(path, &size);

	bootconfig_parse(config, boot_machine(), path, bytes ?: "", bytes ? size : 0);
	return bytes;
}

/* Returns whether there is a config.txt. The one in /boot has been a stub since bookworm. */
bool boot_read(struct boot_config *config)
{
	return boot_read_from(config, BOOT_DIR) || boot_read_from(config, OLD_BOOT_DIR);
}
