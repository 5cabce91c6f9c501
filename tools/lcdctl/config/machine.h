/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_CONFIG_MACHINE_H
#define LCDCTL_CONFIG_MACHINE_H

#include "text/basics.h"

/**
 * struct boot_machine - all that the files in this folder know of the machine
 * @model: the name of this Pi in its device tree, or an empty string
 * @serial: its serial number in hex, or an empty string
 * @passes: filters that cannot be judged from here, and that the user says this Pi passes
 * @fails: likewise, those that it fails
 * @read: returns a file's bytes, followed by a 0; or NULL
 * @exists: returns whether there is such a file
 * @has_parameter: returns whether the Pi's own device tree takes a parameter, such as i2c_arm
 */
struct boot_machine {
	const char *model;
	const char *serial;
	const char *passes, *fails;
	const char *(*read)(const char *path, size_t *size);
	bool (*exists)(const char *path);
	bool (*has_parameter)(const char *name);
};

#endif
