// SPDX-License-Identifier: GPL-2.0
/* A display with no device tree: one that is made through new_device. */

#include <ctype.h>

#include "client.h"
#include "config/overlay.h"
#include "plan.h"
#include "setup.h"
#include "system/file.h"
#include "system/i2c.h"
#include "text/names.h"

#define ADD_CLIENT \
	"ACTION==\"add\", SUBSYSTEM==\"i2c\", KERNELS==\"%s\", ATTR{name}==\"%s\", ATTR{new_device}=\"%s 0x%02x\"\n"
#define SET_ATTRIBUTE \
	"ACTION==\"add\", SUBSYSTEM==\"gpiolcd\", DEVPATH==\"*/%s/*-%04x/*\", ATTR{%s}=\"%s\"\n"

/* Whether a parameter has a file of the same name in the display's sysfs directory. */
bool client_is_setting(const char *name)
{
	return is_among(name, "contrast delay_percent refresh_ms rom");
}

/* The name for new_device, or NULL if none gives what the plan says. */
const char *client_name(const struct setup *setup)
{
	const char *size = format("%ux%u", setup->columns, setup->rows);
	const struct boot_overlay *plan = &setup->plan;
	const char *name = setup->board->client;
	const struct boot_param *param;

	for (param = plan->params; param < plan->params + plan->count; param++)
		if (!client_is_setting(param->name) &&
		    !is_among(param->name, "addr display_height display_width i2c-path"))
			return NULL;

	if (name && name[strlen(name) - 1] == '-')
		return is_among(size, "16x2 20x4") ? format("%s%s", name, size) : NULL;

	return strcmp(size, "16x2") ? NULL : name;
}

/* USB adapters end their names with a device number, which changes. */
static const char *pattern_for(const char *name)
{
	char *pattern = (char *)format("%s", name), *at = strstr(pattern, " at bus ");

	if (at)
		*at = 0;
	for (at = pattern; *at; at++)
		if (!isalnum((unsigned char)*at) && !strchr(" .:-_@", *at))
			*at = '?';

	return strlen(pattern) < strlen(name) ? format("%s*", pattern) : pattern;
}

/* The number of a bus can change at the next boot, so it is known by its name and its parent. */
const char *client_udev_rule(const struct setup *setup)
{
	const char *adapter = format(I2C_DEVICES "i2c-%d", setup->bus), *rule;
	const char *parent = pattern_for(basename(file_resolve(format("%s/..", adapter))));
	const struct boot_overlay *plan = &setup->plan;
	const struct boot_param *param;

	rule = format(ADD_CLIENT, parent, pattern_for(file_line(adapter, "name")),
		      client_name(setup), plan_address(setup));

	for (param = plan->params; param < plan->params + plan->count; param++)
		if (client_is_setting(param->name))
			rule = format("%s" SET_ATTRIBUTE, rule, parent, plan_address(setup),
				      param->name, param->value);

	return rule;
}
