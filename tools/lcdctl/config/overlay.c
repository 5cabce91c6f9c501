// SPDX-License-Identifier: GPL-2.0
/* Looks up the parameters of one overlay, as the firmware reads them. */

#include "config.h"

void overlay_append(struct boot_overlay *overlay, const struct boot_param *param)
{
	overlay->params = grow(overlay->params, overlay->count, sizeof(*param));
	overlay->params[overlay->count++] = *param;
}

/*
 * Adds @params, which have commas between them. As in the firmware, a comment at the end
 * becomes part of the last one.
 */
void overlay_add(struct boot_overlay *overlay, const char *params, const char *where,
		 bool from_dtparam)
{
	char *rest = (char *)format("%s", params), *value;

	while ((value = strsep(&rest, ","))) {
		const char *name = strsep(&value, "=");

		if (*name)
			overlay_append(overlay,
				       &(struct boot_param){ where, name, value, from_dtparam });
	}
}

const char *overlay_spell(const struct boot_param *param)
{
	return param->value ? format("%s=%s", param->name, param->value) : param->name;
}

/* Returns the parameter of that name, or NULL. If it is given twice, the last one counts. */
const struct boot_param *overlay_param(const struct boot_overlay *overlay, const char *name)
{
	size_t i = overlay->count;

	while (i--)
		if (!strcmp(overlay->params[i].name, name))
			return &overlay->params[i];

	return NULL;
}

/* Returns the value of a parameter, or @otherwise if it is absent. A name with no value is 1. */
const char *overlay_value(const struct boot_overlay *overlay, const char *name,
			  const char *otherwise)
{
	const struct boot_param *param = overlay_param(overlay, name);

	return param ? param->value ?: "1" : otherwise;
}

/* The firmware reads numbers as C does. It takes yes, or a name with no value, for 1. */
unsigned long overlay_param_number(const struct boot_param *param)
{
	if (!param->value || is_among(param->value, "y yes on true"))
		return 1;

	return strtoul(param->value, NULL, 0);
}

unsigned long overlay_number(const struct boot_overlay *overlay, const char *name,
			     unsigned long otherwise)
{
	const struct boot_param *param = overlay_param(overlay, name);

	return param ? overlay_param_number(param) : otherwise;
}

/* Returns whether a switch is on. NULL stands for one that is not given, and is off. */
bool overlay_is_on(const struct boot_param *param)
{
	return param && !is_among(param->value ?: "1", "0 n no off false");
}
