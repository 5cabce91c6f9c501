// SPDX-License-Identifier: GPL-2.0
/* Turns a line of config.txt into the properties of a display, as its overlay does. */

#include "config.h"

/* Returns NULL if the node lacks that property. */
struct property *node_find(const struct node *node, const char *name)
{
	size_t i;

	for (i = 0; i < node->count; i++)
		if (!strcmp(node->properties[i].name, name))
			return &node->properties[i];

	return NULL;
}

static void add_value(struct node *node, const struct parameter *parameter,
		      const struct boot_param *param)
{
	struct property *property = node_find(node, parameter->property);

	if (!property) {
		node->properties = grow(node->properties, node->count, sizeof(*property));
		property = &node->properties[node->count++];
		*property = (struct property){
			parameter->property, parameter->kind, .skipped = parameter->index,
		};
	}

	if (parameter->kind == PARAMETER_TEXT)
		property->text = param->value ?: "true";
	else if (parameter->kind != PARAMETER_SWITCH)
		property->values[property->count++] = overlay_param_number(param);
}

/* Returns the overlay's default parameters, followed by those of the line, which override them. */
static struct boot_overlay with_defaults(const struct boot_overlay *overlay)
{
	const struct board *board = boards_find(overlay->name);
	struct boot_overlay all = {}, pins = pins_of(overlay);
	size_t i;

	overlay_add(&all, "display_width=16,display_height=2", overlay->where, false);
	/*
	 * A backpack's overlay has defaults only for the data pins. The driver knows those of the
	 * others.
	 */
	for (i = 0; i < pins.count; i++)
		if (!boards_is_backpack(board) || strstr(pins.params[i].name, "pin_d"))
			overlay_append(&all, &pins.params[i]);
	for (i = 0; i < overlay->count; i++)
		overlay_append(&all, &overlay->params[i]);

	return all;
}

/* @overlay must be one of ours. Parameters that it does not have are left out. */
struct node node_of(const struct boot_overlay *overlay)
{
	const struct board *board = boards_find(overlay->name);
	struct boot_overlay all = with_defaults(overlay);
	const struct parameter *parameter;
	struct node node = {};

	for (parameter = parameters; parameter->name; parameter++) {
		const struct boot_param *param = overlay_param(&all, parameter->name);
		struct property *line;

		if (!param || !parameter->property || !parameters_belongs(parameter, board))
			continue;

		if (parameter->kind == PARAMETER_INVERT) {
			line = node_find(&node, parameter->property);
			if (line)
				line->active_low = overlay_is_on(param);
		} else if (parameter->kind != PARAMETER_SWITCH || overlay_is_on(param)) {
			add_value(&node, parameter, param);
		}
	}

	return node;
}
