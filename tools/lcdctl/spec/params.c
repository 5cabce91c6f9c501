// SPDX-License-Identifier: GPL-2.0
/* Lists of NAME=VALUE, read as the firmware of a Raspberry Pi reads them. */

#include "spec.h"

void params_append(struct params *params, const struct param *param)
{
	params->list = grow(params->list, params->count, sizeof(*param));
	params->list[params->count++] = *param;
}

/*
 * Adds those in @text, which have commas between them. As in the firmware, a comment at the end
 * becomes part of the last one.
 */
void params_add(struct params *params, const char *text, const char *where, bool from_dtparam)
{
	struct param param = { where, .from_dtparam = from_dtparam };
	char *rest = (char *)format("%s", text), *value;

	while ((value = strsep(&rest, ","))) {
		param.name = strsep(&value, "=");
		param.value = value;
		if (!*param.name)
			continue;

		params_append(params, &param);
		param.before = param_spell(&param);
	}
}

/* Returns the parameter of that name, or NULL. If it is given twice, the last one counts. */
const struct param *params_find(const struct params *params, const char *name)
{
	size_t i = params->count;

	while (i--)
		if (!strcmp(params->list[i].name, name))
			return &params->list[i];

	return NULL;
}

/* Returns the value of a parameter, or NULL if it is absent. A name with no value is "true". */
const char *params_text(const struct params *params, const char *name)
{
	const struct param *param = params_find(params, name);

	return param ? param->value ?: "true" : NULL;
}

unsigned long params_number(const struct params *params, const char *name, unsigned long otherwise)
{
	const struct param *param = params_find(params, name);

	return param ? param_number(param) : otherwise;
}

const char *param_spell(const struct param *param)
{
	return param->value ? format("%s=%s", param->name, param->value) : param->name;
}

/* The firmware reads numbers as C does. It takes yes, or a name with no value, for 1. */
unsigned long param_number(const struct param *param)
{
	if (!param->value || is_among(param->value, "y yes on true"))
		return 1;

	return strtoul(param->value, NULL, 0);
}

/* Returns whether a switch is on. NULL stands for one that is not given, and is off. */
bool param_is_on(const struct param *param)
{
	return param && !is_among(param->value ?: "1", "0 n no off false");
}
