// SPDX-License-Identifier: GPL-2.0
/* Finds config.txt, and gives its reader what that needs to know of the machine. */

#include <errno.h>

#include "system.h"

static bool has_parameter(const char *name)
{
	return file_exists(format(TREE "/__overrides__/%s", name));
}

struct boot_machine *boot_machine(void)
{
	static struct boot_machine machine = {
		.read = file_read, .exists = file_exists, .has_parameter = has_parameter,
	};

	machine.model = machine.model ?: file_line(TREE, "model");
	machine.serial = machine.serial ?: file_line(TREE, "serial-number");
	return &machine;
}

/* Returns whether there is such a file. If it cannot be read, @config is empty, and says why. */
bool boot_read_file(struct boot_config *config, const char *path)
{
	size_t size;
	const char *bytes = file_read(path, &size);
	int error = bytes ? 0 : errno;

	bootconfig_parse(config, boot_machine(), path, bytes ?: "", bytes ? size : 0);
	if (error == ENOENT || error == ENOTDIR)
		return false;

	if (error == EFBIG)
		config->fault = "is over 1 MiB, so it has probably been overwritten or damaged";
	else if (error)
		config->fault = format("cannot be read: %s", strerror(error));
	return true;
}

/* Returns whether there is a config.txt. The one in /boot has been a stub since bookworm. */
bool boot_read(struct boot_config *config)
{
	return boot_read_file(config, BOOT_CONFIG) || boot_read_file(config, OLD_BOOT_CONFIG);
}
